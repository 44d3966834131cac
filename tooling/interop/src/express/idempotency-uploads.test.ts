import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { idempotency } from '@retry/express';
import express from 'express';
import fileUpload from 'express-fileupload';
import expressFormidable from 'express-formidable';
import formidable from 'formidable';
import multer from 'multer';
import { afterAll, describe, expect, it } from 'vitest';
import { listen } from './server.test-support.ts';

const folder = mkdtempSync(join(tmpdir(), 'retry-uploads-'));
afterAll(() => rmSync(folder, { recursive: true }));

const parsers = {
  "multer's single, in memory": multer().single('file'),
  "multer's any, on disk": multer({ dest: folder }).any(),
  "multer's fields": multer().fields([{ name: 'file' }]),
  'express-fileupload': fileUpload(),
  'express-fileupload, on disk': fileUpload({ useTempFiles: true, tempFileDir: folder }),
  'express-formidable': expressFormidable({ uploadDir: folder }),
  async formidable(req, _res, next) {
    [req.body, req.files] = await formidable({ uploadDir: folder }).parse(req);
    next();
  },
};

/** Resolves with a function that posts a form under one key, and gives the status and the number of the run. */
async function siteWith(parser, options) {
  let runs = 0;
  const once = idempotency({ scope: () => 'ann', ...options });
  const { url } = await listen(express().post('/', parser, once, (_req, res) => res.json(++runs)));
  return async ({ content = 'tea', name = 'a.txt', type = 'text/plain', note = 'hot' } = {}) => {
    const body = new FormData();
    if (note) body.append('note', note);
    if (content) body.append('file', new Blob([content], { type }), name);
    const response = await fetch(url, { method: 'POST', body, headers: { 'Idempotency-Key': 'k' } });
    return response.ok ? `run ${await response.text()}` : response.status;
  };
}

describe.each(Object.entries(parsers))('idempotency behind %s', (_, parser) => {
  it.each([{}, { note: '' }])('replays the same upload (%j)', async (form) => {
    const post = await siteWith(parser);
    expect([await post(form), await post(form)]).toEqual(['run 1', 'run 1']);
  });

  it.each([
    ['content of the same size', {}, { content: 'pea' }],
    ['name', {}, { name: 'b.txt' }],
    ['type', {}, { type: 'text/csv' }],
    ['field beside it', {}, { note: 'cold' }],
    ['file, after none', { content: '' }, {}],
    ['lack of a file', {}, { content: '' }],
  ])('answers 422 to another %s', async (_, first, second) => {
    const post = await siteWith(parser);
    expect([await post(first), await post(second)]).toEqual(['run 1', 422]);
  });
});

it('compares the name and size of a file that has gone to a cloud', async () => {
  let uploads = 0;
  const storage = {
    _handleFile(_req, { stream }, done) {
      let size = 0;
      stream.on('data', ({ length }) => (size += length));
      stream.on('end', () => done(null, { path: `https://cloud.test/${++uploads}`, size }));
    },
  };
  const post = await siteWith(multer({ storage }).any());
  expect([await post(), await post(), await post({ content: 'coffee' })]).toEqual(['run 1', 'run 1', 422]);
});

it('leaves files to `fingerprint`, if there is one', async () => {
  const post = await siteWith(multer().single('file'), { fingerprint: (req) => req.file.buffer });
  expect([await post(), await post({ name: 'b.txt' })]).toEqual(['run 1', 'run 1']);
});

it("takes no notice of a req.file that is the app's own", async () => {
  let views = 0;
  const loadFile = (req, _res, next) => next(void Object.assign(req, { file: { name: 'a.txt', size: ++views } }));
  const app = express().post('/', loadFile, idempotency({ scope: () => 'ann' }), (_req, res) => res.json(views));
  const { url } = await listen(app);
  const post = async () => (await fetch(url, { method: 'POST', headers: { 'Idempotency-Key': 'k' } })).text();
  expect([await post(), await post()]).toEqual(['1', '1']);
});
