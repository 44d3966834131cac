// Runs autocannon for each message, and answers with its result. The process stays, so that autocannon stays warm.
import autocannon, { type Options } from 'autocannon';

process.on('message', async (options: Options) => process.send?.(await autocannon(options)));
