import { type Host, type Subject, subjects } from './subjects.ts';

/** Each test has an instance of its own, which its requests share. */
const instances = new Map<string, { subject: Subject; entered: number }>();

function instanceFor(query: URLSearchParams, host: Host) {
  const id = query.get('instance') as string;
  const instance = instances.get(id) ?? { subject: subjects[query.get('subject') as string](host), entered: 0 };
  instances.set(id, instance);
  return instance;
}

/** The one handler that every runtime serves. */
export async function handle(request: Request, host: Host = {}): Promise<Response> {
  const { pathname, searchParams: query } = new URL(request.url);
  const instance = instanceFor(query, host);
  if (pathname === '/entered') return Response.json(instance.entered);

  instance.entered++;
  try {
    const url = query.get('url') as string;
    const signal = query.has('withSignal') ? request.signal : undefined;
    return new Response(await instance.subject({ url, method: query.get('method') ?? 'GET', signal }));
  } catch (error) {
    return new Response(String(error), { status: 502 });
  }
}
