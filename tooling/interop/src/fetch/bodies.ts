import { Readable } from 'node:stream';

const bytes = (text: string) => new TextEncoder().encode(text);

function form({ FormData }) {
  const fields = new FormData();
  fields.append('item', 'hät');
  // The `form-data` package, which node-fetch 2 takes, is a stream and knows no Blob.
  fields.append(
    'photo',
    'pipe' in fields ? Buffer.from('pixels') : new Blob(['pixels'], { type: 'image/png' }),
    'a.png',
  );
  return fields;
}

/** Each makes a new body for a client. */
export const bodies = {
  none: () => undefined,
  null: () => null,
  'an empty string': () => '',
  'a string': () => 'hät',
  'a Buffer': () => Buffer.from('hät'),
  'an empty Buffer': () => Buffer.alloc(0),
  'part of a Uint8Array': () => bytes('one hat, please').subarray(4, 7),
  'a DataView': () => new DataView(bytes('one hat, please').buffer, 4, 3),
  'an ArrayBuffer': () => bytes('hät').buffer,
  URLSearchParams: () => new URLSearchParams({ item: 'a hät' }),
  'a Blob': () => new Blob(['hät'], { type: 'text/x-order' }),
  'a form': form,
  'an object that is no body': () => ({ toString: () => 'hät' }),
  'a web stream': () => ReadableStream.from([bytes('one '), bytes('hat')]),
  'a Node stream': () => Readable.from([Buffer.from('one '), Buffer.from('hat')]),
  'an async iterator': async function* () {
    yield bytes('hat');
  },
};
