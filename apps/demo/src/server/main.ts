import { printComparison } from './comparison.ts';
import { readSettings } from './settings.ts';
import { startShop } from './shop.ts';
import { StartError } from './start-error.ts';

// The service and the API live in this one process, so Ctrl-C has nothing else to stop.
try {
  const settings = readSettings(process.env);
  const shop = await startShop(settings);
  await printComparison();
  console.log(`\nThe shop is open at ${shop.url}`);
  console.log(`Try its API with: curl ${shop.url}/api/products/7`);
  console.log(`Its metrics are at ${shop.url}/metrics`);
  if (settings.redisUrl) console.log('It shares its memo, breaker and idempotency keys through Redis.');
  console.log('Ctrl-C stops it.');
} catch (error) {
  if (!(error instanceof StartError)) throw error;
  console.error(error.message);
  process.exit(1);
}
