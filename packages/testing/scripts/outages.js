// Prints the manual's table of drawn outages. Build the packages first.
// `node outages.js [TEXT]` keeps to the troubles whose name has that text, and the variable `SEED` gives other draws.
import { play } from './outages/play.js';
import { compare, mean, plainRetry } from './outages/rivals.js';
import { draw, seeds, troubles } from './outages/troubles.js';

const DRAWS = 8;

async function measure(scenario) {
  return { ...(await compare(scenario)), plain: (await play(scenario, plainRetry)).succeeded };
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

function printMeans(title, results) {
  const shares = ['none', 'plain', 'byHand', 'succeeded'].map((key) => `${mean(results, key).toFixed(0)}%`);
  printRow([title, ...shares, mean(results, 'attempts').toFixed(2), mean(results, 'median').toFixed(2)]);
}

const headings = ['Trouble', 'No retry', '`retry()`', 'Best by hand', '`resilient`', 'Attempts', 'Time'];
printRow(headings);
printRow(headings.map(() => '---'));

const all = [];
for (const name of Object.keys(troubles).filter((name) => name.includes(process.argv[2] ?? ''))) {
  const results = [];
  for (const seed of seeds(DRAWS)) results.push(await measure(draw([name], seed)));
  printMeans(name[0].toUpperCase() + name.slice(1), results);
  all.push(...results);
}
printMeans('**Mean**', all);

const worstLoss = Math.max(0, ...all.map(({ none, succeeded }) => none - succeeded));
console.log(`\nIn the worst of ${all.length} scenarios, resilient is ${worstLoss.toFixed(1)} points under no retry.`);
