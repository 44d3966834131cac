// Adds up the packages' test reports. The arguments name the scripts that failed.
import { readdirSync, readFileSync } from 'node:fs';

const reports = readdirSync('test-reports').map((file) => JSON.parse(readFileSync(`test-reports/${file}`, 'utf8')));
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);

const passed = total('numPassedTests');
// A skipped test counts as a failure: CI has everything that the tests need.
const notPassed = total('numTotalTests') - passed;
const failedScripts = process.argv.slice(2);
for (const script of failedScripts) console.log(`npm run ${script} failed`);

// A test script's failure is already counted if a report shows it.
const failed = notPassed + failedScripts.filter((script) => !script.startsWith('test') || notPassed === 0).length;
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
