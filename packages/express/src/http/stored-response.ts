import { type ServerResponse, STATUS_CODES } from 'node:http';
import { type Delivery, deliver } from './delivery.ts';
import { applyChanges, type HeaderChanges, itemsOf } from './headers.ts';
import { reasonOf, setStatus } from './host.ts';

/** A response that can be sent again. */
export interface StoredResponse {
  readonly status: number;
  /** What the handler did to the headers, in order. Text replaces a header, a list adds to it, and `[]` removes it. */
  readonly headers: HeaderChanges;
  readonly body: Uint8Array;
}

/** What a `StoredResponse` has no field for. */
interface Note extends Delivery {
  statusMessage?: string;
  /** The `Trailer` header. */
  announced?: string;
}

// A note travels as a last header that is set and then removed. So every store keeps it, and no reader sends it.
const NOTE = 'Stored-Delivery';

// RFC 9110, section 7.6.1.
const HOP_BY_HOP = ['connection', 'keep-alive', 'proxy-connection', 'te', 'transfer-encoding', 'upgrade'];

/** The response that a handler has written to `res`, for the client that it was written for. */
export function toStored(
  res: ServerResponse,
  { status, changes }: { status: number; changes: HeaderChanges },
  chunks: readonly Uint8Array[],
  delivery: Delivery,
): StoredResponse {
  const note: Note = { ...delivery };
  const reason = reasonOf(res);
  if (reason && reason !== STATUS_CODES[status]) note.statusMessage = reason;
  if (res.hasHeader('trailer')) note.announced = String(res.getHeader('trailer'));
  const headers = changes.filter(([name]) => name.toLowerCase() !== 'trailer');
  if (Object.keys(note).length) headers.push([NOTE, JSON.stringify(note)], [NOTE, []]);
  // A small Buffer is a slice of a shared pool, all of which it would keep alive.
  return { status, headers, body: new Uint8Array(Buffer.concat(chunks)) };
}

/** Leaves out the headers that hold only for the connection of `res`, and any `others`. */
export function forOtherConnections(response: StoredResponse, res: ServerResponse, others: string[] = []) {
  const dropped = [...HOP_BY_HOP, ...itemsOf(res, 'connection'), ...others];
  return { ...response, headers: response.headers.filter(([name]) => !dropped.includes(name.toLowerCase())) };
}

function noteIn(headers: HeaderChanges): Note {
  const [set, removed] = headers.slice(-2);
  const isNote = set?.[0] === NOTE && removed?.[0] === NOTE && !removed[1].length;
  return isNote ? JSON.parse(String(set[1])) : {};
}

/** Puts a response's head on `res`. Returns a function that sends it, with its body. */
export function setStoredHead(res: ServerResponse, { status, headers, body }: StoredResponse): () => void {
  const note = noteIn(headers);
  setStatus(res, status, note.statusMessage);
  applyChanges(res, headers);
  if (note.announced) res.setHeader('Trailer', note.announced);
  // Middleware that wraps `res.end` expects a Buffer.
  return () => deliver(res, Buffer.from(body.buffer, body.byteOffset, body.byteLength), note);
}
