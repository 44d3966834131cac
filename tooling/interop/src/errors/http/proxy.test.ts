import { createServer } from 'node:http';
import * as undici7 from 'undici';
import * as undici6 from 'undici6';
import { closedPort, HOST, listen } from '../support/loopback.ts';
import { lasting, unsent } from '../support/readings.ts';
import { testErrors } from '../support/table.ts';

const refusing = (status: number) => () =>
  listen(createServer().on('connect', (_request, socket) => socket.end(`HTTP/1.1 ${status} No\r\n\r\n`)));

for (const [version, undici] of Object.entries({ 6: undici6, 7: undici7 })) {
  for (const send of ['fetch', 'request']) {
    const row = (startProxy, reads) => ({
      async fail() {
        const dispatcher = new undici.ProxyAgent({ uri: `http://${HOST}:${await startProxy()}`, proxyTunnel: true });
        return undici[send](`http://${HOST}:${await closedPort()}`, { dispatcher });
      },
      reads,
    });

    // With no tunnel nothing was sent, and the proxy's status is not the service's.
    testErrors(`undici ${version}'s ${send}, through a proxy`, {
      'a proxy that is down': row(closedPort, unsent),
      'a 429 to CONNECT': row(refusing(429), unsent),
      'a 502 to CONNECT': row(refusing(502), unsent),
      'a 503 to CONNECT': row(refusing(503), unsent),
      'a 403 to CONNECT': row(refusing(403), { ...lasting, neverSent: true }),
      'a 407 to CONNECT': row(refusing(407), { ...lasting, neverSent: true }),
    });
  }
}
