import { waitUntil } from 'cloudflare:workers';
import { handle } from './handle.ts';
import { subjects } from './subjects.ts';

// workerd refuses to start a worker that sets a timer or draws a random value outside a request.
for (const create of Object.values(subjects)) create({ waitUntil });

export default { fetch: (request: Request) => handle(request, { waitUntil }) };
