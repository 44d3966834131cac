import { expect, test } from 'vitest';
import { eventually, start } from './support/program.ts';
import { scripted, serving } from './support/servers.ts';

const headers = { 'content-type': 'text/event-stream' };
const data = (value) => `data: ${JSON.stringify(value)}\n\n`;
const chunk = (content) => data({ choices: [{ index: 0, delta: { content } }] });
const event = (value) => `event: ${value.type}\n${data(value)}`;
const delta = (text) => event({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text } });

function openaiAnswer(tokens = 20) {
  const usage = data({ choices: [], usage: { total_tokens: tokens } });
  return { headers, body: `${chunk('')}${chunk('From ')}${chunk('OpenAI')}${usage}data: [DONE]\n\n` };
}
const anthropicAnswer = { headers, body: delta('From ') + delta('Anthropic') + event({ type: 'message_stop' }) };

async function ask(openai, prompts = ['Hello'], anthropicScript = [anthropicAnswer]) {
  const anthropic = await scripted(...anthropicScript);
  const env = {
    OPENAI_BASE_URL: openai.url,
    OPENAI_API_KEY: 'dummy',
    ANTHROPIC_BASE_URL: anthropic.url,
    ANTHROPIC_API_KEY: 'dummy',
  };
  return { ...start('model-client', { args: prompts, env }), anthropic };
}

test('prints each word as it comes', async () => {
  const openai = await serving((response) => response.writeHead(200, headers).write(chunk('One ')));
  const { prints, ended, anthropic } = await ask(openai);

  await prints('stdout', /One /);
  openai.responses[0].end(`${chunk('two')}data: [DONE]\n\n`);

  expect(await ended).toEqual({ code: 0, stdout: 'One two\n', stderr: '', waits: [] });
  expect(anthropic.requests).toEqual([]);
});

test.each([
  ['a 503', 503, 50],
  ['a reset', 'reset', 50],
  ['a 429 with a short wait', { status: 429, headers: { 'retry-after': '1' } }, 1050],
  ['an error before the first word', { headers, body: chunk('') + data({ error: { type: 'server_error' } }) }, 50],
])('asks OpenAI again after %s', async (_, fault, wait) => {
  const openai = await scripted(fault, openaiAnswer());
  const { ended } = await ask(openai);

  expect(await ended).toEqual({ code: 0, stdout: 'From OpenAI\n', stderr: '', waits: [wait] });
  expect(JSON.parse(openai.requests[1].body)).toMatchObject({
    messages: [{ content: 'Hello' }],
    stream_options: { include_usage: true },
  });
});

test.each([
  ['an outage', 503, 2],
  ['a 429 with a long wait', { status: 429, headers: { 'retry-after': '20' } }, 1],
  ['an unpaid bill', { status: 429, body: { error: { type: 'insufficient_quota', code: 'insufficient_quota' } } }, 1],
])('asks Anthropic after %s', async (_, fault, requests) => {
  const openai = await scripted(fault);
  const { ended, anthropic } = await ask(openai);

  expect(await ended).toMatchObject({ code: 0, stdout: 'From Anthropic\n' });
  expect(openai.requests).toHaveLength(requests);
  expect(anthropic.requests.map(({ body }) => JSON.parse(body).messages[0].content)).toEqual(['Hello']);
});

test('fails after two tries at each when both are down', async () => {
  const openai = await scripted(503);
  const { ended, anthropic } = await ask(openai, ['Hello'], [529]);

  expect(await ended).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('status: 529') });
  expect([openai.requests.length, anthropic.requests.length]).toEqual([2, 2]);
});

test('hangs up on a provider that stays silent', async () => {
  const openai = await serving((response) => response.writeHead(200, headers).write(chunk('')));
  const { ended, endWait } = await ask(openai);

  for (const count of [1, 2]) {
    await eventually(() => expect(openai.responses).toHaveLength(count));
    await endWait('30s');
  }
  expect(await ended).toMatchObject({ code: 0, stdout: 'From Anthropic\n', waits: [30_000, 50, 30_000] });
});

test.each([
  ['breaks', (openai) => openai.responses[0].destroy(), 'terminated'],
  ['stalls', (_, program) => program.endWait('30s'), 'TimeoutError'],
])('never starts again when an answer %s after its first word', async (_, interrupt, error) => {
  const openai = await serving((response) => response.writeHead(200, headers).write(chunk('One ')));
  const program = await ask(openai);

  await program.prints('stdout', /One /);
  await interrupt(openai, program);

  expect(await program.ended).toMatchObject({ code: 1, stdout: 'One ', stderr: expect.stringContaining(error) });
  expect([openai.responses.length, program.anthropic.requests.length]).toEqual([1, 0]);
});

test('spaces requests once the burst is spent, and gets back the tokens that were not used', async () => {
  const { ended } = await ask(await scripted(openaiAnswer()), Array(12).fill('Hello'));

  expect(await ended).toEqual({ code: 0, stdout: 'From OpenAI\n'.repeat(12), stderr: '', waits: [120, 120] });
});

test('waits for the tokens that an answer really used', async () => {
  const { ended } = await ask(await scripted(openaiAnswer(5499)), ['Hello', 'Hello']);

  // 500 past the burst, at 2 ms each.
  expect(await ended).toMatchObject({ code: 0, stdout: 'From OpenAI\n'.repeat(2), waits: [1000] });
});

test('asks Anthropic at once while the quota is used up', async () => {
  const openai = await scripted(openaiAnswer(30_000));
  const { ended } = await ask(openai, ['Hello', 'Hello']);

  expect(await ended).toMatchObject({ code: 0, stdout: 'From OpenAI\nFrom Anthropic\n', waits: [] });
  expect(openai.requests).toHaveLength(1);
});

test('keeps the estimate of a failed attempt charged', async () => {
  const openai = await scripted(503, openaiAnswer());
  const { ended } = await ask(openai, ['word'.repeat(10_000)]);

  expect(await ended).toMatchObject({ stdout: 'From Anthropic\n', stderr: expect.stringContaining('RateLimitError') });
  expect(openai.requests).toHaveLength(1);
});
