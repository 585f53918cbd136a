// Lets the installed go, java and php judge fresh cases. See test/support/real-engines.ts.
import { spawnSync } from 'node:child_process';

const ids = process.argv.length > 2 ? process.argv.slice(2) : ['go', 'java', 'php'];
const tests = ids.map((id) => `test/regex/${id}/*.test.ts`);
const mocha = ['node_modules/mocha/bin/mocha.js', '--no-config', '-r', 'tsx/cjs', '-g', 'agrees with the real engine'];
const env = { LIVE_CASES: '5000', ...process.env };
process.exitCode = spawnSync(process.execPath, [...mocha, ...tests], { env, stdio: 'inherit' }).status ?? 1;
