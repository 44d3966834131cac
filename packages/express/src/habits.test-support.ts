import { request } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import compression from 'compression';
import timeout from 'connect-timeout';
import cors from 'cors';
import session from 'express-session';
import helmet from 'helmet';
import createError from 'http-errors';
import httpProxy from 'http-proxy';
import responseTime from 'response-time';
import { envelopes } from './app.test-support.ts';

const file = fileURLToPath(import.meta.url);
const long = 'tea '.repeat(1000);

export const fault = () => new Error('it failed');

/** The service behind the handlers that are proxies. */
export function upstream(req, res) {
  if (req.url === '/moved') return res.writeHead(302, 'Elsewhere', { Location: '/new' }).end('moved');
  res.writeHead(200, { 'Content-Type': 'text/plain', 'X-Upstream': ['a', 'b'], 'Cache-Control': 'max-age=5' });
  res.write(long, () => res.end('.'));
}

const proxyTo = (path) => (req, res, next) => {
  const relay = (answer) => answer.pipe(res.writeHead(answer.statusCode, answer.statusMessage, answer.headers));
  req.pipe(request(req.get('x-upstream') + path, { agent: false }, relay).on('error', next));
};

function withTrailers(res) {
  res.set('Trailer', 'Server-Timing').type('text').write('tea');
  res.addTrailers({ 'Server-Timing': 'db;dur=53' });
  res.end();
}

/** Answers after a turn of the event loop, unless `stopOn` has heard that the client left. */
const cautious = (stopOn) => async (req, res) => {
  let stopped = false;
  stopOn(req, res, () => (stopped = true));
  await setImmediate();
  if (!stopped) res.send('report');
};

export const waysToAnswer = {
  'send a short text': (_req, res) => res.send('tea'),
  'send a long text': (_req, res) => res.send(long),
  'send JSON': (_req, res) => res.json({ tea: 'é' }),
  'send a status': (_req, res) => res.sendStatus(204),
  'end with nothing': (_req, res) => res.end(),
  'end with a text': (_req, res) => res.type('text').end('tea'),
  'end a 404 with a text': (_req, res) => res.status(404).type('text').end('no tea'),
  'write the head, then end': (_req, res) => res.writeHead(200, { 'Content-Type': 'text/plain' }).end('tea'),
  'write the head of a 202, and end later': async (_req, res) => res.writeHead(202).end(await setImmediate('tea')),
  'give a reason phrase': (_req, res) => res.writeHead(200, 'Brewed').end('tea'),
  'flush the head': (_req, res) => {
    res.type('text').flushHeaders();
    res.end('tea');
  },
  'pipe a stream': (_req, res) => Readable.from(['t', 'e', 'a']).pipe(res.type('text')),
  'use a pipeline': (_req, res) => pipeline(Readable.from([long, long]), res.type('text')),
  'stream events': (_req, res) => {
    res.type('text/event-stream').write('data: 1\n\n');
    res.end('data: 2\n\n');
  },
  'send what is zipped already': (_req, res) => res.type('text').set('Content-Encoding', 'gzip').send(gzipSync(long)),
  redirect: (_req, res) => res.redirect('/new'),
  'redirect for good': (_req, res) => res.redirect(308, '/new'),
  'negotiate a format': (_req, res) => res.format({ text: () => res.send('tea') }),
  'set cookies': (_req, res) => res.cookie('a', '1').cookie('b', '2').send('tea'),
  'set a header twice': (_req, res) => res.append('Link', '</a>').append('Link', '</b>').vary('Accept').send('tea'),
  'remove headers': (_req, res) => {
    for (const name of ['X-Powered-By', 'X-Frame-Options']) res.removeHeader(name);
    res.send('tea');
  },
  'send a file': (_req, res) => res.sendFile(file),
  'download a file with a Latin name': (_req, res) => res.download(file, 'résumé.txt'),
  'download a file with a Japanese name': (_req, res) => res.download(file, '報告書.txt'),
  'download a private file with a Latin name': (_req, res) =>
    res.set('Cache-Control', 'private').download(file, 'é.txt'),
  'attach a text with a Latin name': (_req, res) => res.attachment('résumé.txt').send('tea'),
  'attach a stream with a Latin name': (_req, res) => Readable.from(['t', 'ea']).pipe(res.attachment('résumé.txt')),
  'end with a text and a Latin header': (_req, res) => res.set('X-Name', 'Zoë').end('tea'),
  'end a 404 with a text and a Latin header': (_req, res) => res.status(404).set('X-Name', 'Zoë').end('tea'),
  'add trailers': (_req, res) => withTrailers(res),
  'add trailers to a 202': (_req, res) => withTrailers(res.status(202)),
  'send early hints': (_req, res) => res.writeEarlyHints({ link: '</a.css>; rel=preload' }, () => res.send('tea')),
  'read the address of the client': async (req, res) => res.json([await setImmediate(), req.ip, req.protocol]),
  'proxy by hand': proxyTo('/'),
  'proxy a redirect by hand': proxyTo('/moved'),
  'proxy with http-proxy': (req, res, next) =>
    httpProxy.createProxyServer().web(req, res, { target: req.get('x-upstream') }, next),
  "stop on req's close": cautious((req, _res, stop) => req.on('close', stop)),
  "stop on res's close": cautious((_req, res, stop) => res.on('close', stop)),
  "stop on the socket's close": cautious((req, _res, stop) => req.socket.once('close', stop)),
};

export const waysToLeave = {
  throw: () => {
    throw fault();
  },
  'set a 401, then throw': (_req, res) => {
    res.status(401).set('WWW-Authenticate', 'Bearer');
    throw fault();
  },
  'set a 503, then pass an error later': (_req, res, next) => {
    res.status(503).set('Retry-After', '7').cookie('seen', '1');
    setImmediate().then(() => next(fault()));
  },
  'describe a download of an error, then throw': (_req, res) => {
    res.status(410).attachment('report.csv').set('Cache-Control', 'max-age=60');
    throw fault();
  },
  'pass an error of http-errors': (_req, _res, next) => next(createError(405, { headers: { Allow: 'PUT' } })),
  'send a file that is missing': (_req, res) => res.sendFile(`${file}.missing`),
  'answer 500': (_req, res) => res.status(500).json({ error: 'it failed' }),
  'set a status, then pass on': (_req, res, next) => {
    res.status(202).set('X-Seen', 'yes');
    next();
  },
};

export const middleware = {
  nothing: () => [],
  compression: () => [compression()],
  'helmet and cors': () => [helmet(), cors({ origin: true })],
  'a session, a timer and an envelope': () => [
    session({ secret: 'test', resave: false, saveUninitialized: false }),
    responseTime((_req, res) => res.setHeader('X-Timed', 'yes')),
    envelopes[1][1],
  ],
  'connect-timeout, helmet and compression': () => [timeout('1h'), helmet(), compression({ threshold: 0 })],
};
