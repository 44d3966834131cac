// Node 20 cannot run TypeScript, so Vite loads it.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

// So that the unpacked releases are removed.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const { module } = await runnerImport(fileURLToPath(new URL('main.ts', import.meta.url)));
try {
  process.exitCode = (await module.main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
