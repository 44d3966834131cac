// Plays one drawn outage again, as `node replay-outage.js 7 'a stall' 'random 500s'`. Build the packages first.
import { compare } from './outages/rivals.js';
import { draw, troubles } from './outages/troubles.js';

const [seed, ...names] = process.argv.slice(2);
if (!/^\d+$/.test(seed) || !names.length || !names.every((name) => Object.hasOwn(troubles, name))) {
  console.error(`Give a seed, and one or more of these:\n${Object.keys(troubles).join('\n')}`);
  process.exit(1);
}

const scenario = draw(names, Number(seed));
console.log(scenario, await compare(scenario));
