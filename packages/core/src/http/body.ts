import { isObject } from '../basics/objects.ts';
import { abandon } from '../basics/promises.ts';

/** The most bytes of a body that are held in memory so that it can be sent again. */
export const MOST_BUFFERED = 8 * 2 ** 20;

export const isStream = (body: unknown) =>
  isObject(body) && ('getReader' in body || 'pipe' in body || Symbol.asyncIterator in body);

/** The body that a `Request` of node-fetch was made with. Version 3 shows even a string as a stream. */
export function nodeFetchBodyOf(request: Request | undefined): unknown {
  if (!isObject(request?.body) || 'getReader' in request.body) return;
  const internals = Object.getOwnPropertySymbols(request).find(({ description }) => description === 'Body internals');
  return internals ? Reflect.get(request, internals).body : request.body;
}

/** A copy of a body that its owner may change between attempts. It is of the same kind, which any `fetch` can send. */
export function copyOf(body: BodyInit): BodyInit {
  if (body instanceof URLSearchParams) return new URLSearchParams(body);
  if (body instanceof ArrayBuffer) return body.slice(0);
  // Not its own `slice`, which for a Buffer makes no copy.
  if (body instanceof Uint8Array) return Uint8Array.prototype.slice.call(body);
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  if (!isForm(body)) return body;
  const form = new FormData();
  body.forEach((value, name) => void form.append(name, value));
  return form;
}

// React Native's cannot be read.
const isForm = (body: unknown): body is FormData => body instanceof FormData && !('getParts' in body);

/** Whether it is a form that fits the buffer. A form gets a new boundary each time that it is encoded. */
export function isSmallForm(body: unknown): body is FormData {
  if (!isForm(body)) return false;
  let size = 0;
  body.forEach((value) => {
    size += typeof value === 'string' ? value.length : value.size;
  });
  return size <= MOST_BUFFERED;
}

/** Node's `fetch` cannot send bytes a second time after a 307, as it can a `Blob`. */
export function forNodesFetch(body: BodyInit): BodyInit {
  const isNode = !!(globalThis as { process?: { versions?: { undici?: string } } }).process?.versions?.undici;
  return isNode && (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) ? new Blob([body]) : body;
}

/** The body of a `Request`, recorded while the first attempt sends it. */
export class Recording {
  /** The whole body, once it has ended within the limit. */
  bytes: Uint8Array<ArrayBuffer> | undefined;
  /** Resolves when that is so, or never will be. */
  readonly ended: Promise<void>;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  #isStopped = false;

  constructor(stream: ReadableStream<Uint8Array>) {
    this.#reader = stream.getReader();
    // The attempt itself reports a stream that fails.
    this.ended = this.#record().catch(() => this.stop());
  }

  stop(): void {
    this.#isStopped = true;
    abandon(this.#reader.cancel());
  }

  async #record(): Promise<void> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let step = await this.#reader.read(); !step.done; step = await this.#reader.read()) {
      size += step.value.byteLength;
      if (size > MOST_BUFFERED) return this.stop();
      chunks.push(new Uint8Array(step.value));
    }
    if (this.#isStopped) return;
    this.bytes = new Uint8Array(size);
    let offset = 0;
    for (const chunk of chunks) {
      this.bytes.set(chunk, offset);
      offset += chunk.byteLength;
    }
  }
}
