import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { keyText } from '@retry/core/kit';
import type { Request } from 'express';
import { digest } from './state-machine.ts';

/** A file as multer, express-fileupload, formidable or multiparty describe it. */
type Upload = Record<string, unknown>;

type Parsed = Request & { file?: unknown; files?: unknown; fields?: unknown };

// Field names such as `a[b][c]` may nest. This is an end to any cycle.
const DEEPEST_FIELD = 32;

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const namesOf = (file: Upload) => [file.originalname, file.originalFilename, file.name];

/** The files in a value, each with the keys that lead to it. Not its place in a list, which parsers do not all keep. */
function* uploadsIn(value: unknown, keys: string[] = []): Generator<[string[], Upload]> {
  if (typeof value !== 'object' || !value || keys.length > DEEPEST_FIELD) return;
  const found = value as Upload;
  if (typeof found.size === 'number' || namesOf(found).some(isText)) yield [keys, found];
  else
    for (const [key, item] of Object.entries(found)) yield* uploadsIn(item, [...keys, Array.isArray(found) ? '' : key]);
}

/** A hash of the file's content, if that is in memory or on disk. */
async function contentOf(file: Upload): Promise<string | undefined> {
  const bytes = file.buffer ?? file.data;
  if (bytes instanceof Uint8Array && bytes.length) return digest(bytes);
  const path = [file.path, file.filepath, file.tempFilePath].find(isText);
  if (!path) return;
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk);
  } catch (error) {
    // Engines that upload to a cloud give its URL or key as the path.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    throw error;
  }
  return hash.digest('base64url');
}

/** Whether a multipart parser has left parts of the body elsewhere on the request than in `body`. */
export function hasUploads(req: Parsed): boolean {
  // For any other request, these names are the app's own.
  return !!(req.file ?? req.files ?? req.fields) && !!req.is('multipart');
}

/** Those parts as plain data, the same for the same form whatever its boundary and temporary paths. */
export async function uploadsOf({ file, files, fields }: Parsed): Promise<unknown> {
  const described: string[] = [];
  for (const [keys, upload] of uploadsIn({ file, files })) {
    const { fieldname, mimetype, type, size } = upload;
    const facts = [fieldname, namesOf(upload).find(isText), mimetype ?? type, size];
    described.push(keyText([keys, facts.map(String), await contentOf(upload)]));
  }
  return { fields, files: described.sort() };
}
