const compareEntries = require('./compare-entries.cjs');

console.log(compareEntries(require('@retry/core'), require('@retry/core/kit')));
