// npm run bench [-- NAME… CORPUS.ndjson]: the named benchmarks, or all. A corpus file alone means backtracking.
import os from 'node:os';

const BENCHMARKS = ['held-out', 'backtracking', 'examples', 'project', 'server', 'imports', 'editor'];

const args = process.argv.slice(2);
const named = args.filter((arg) => BENCHMARKS.includes(arg));
const [corpus] = args.filter((arg) => !BENCHMARKS.includes(arg));

console.log(`${os.availableParallelism()} cores (${os.cpus()[0]?.model}), Node ${process.version}`);
if (!process.version.startsWith('v24.')) console.log('The figures in docs/performance.md are from Node 24.');
for (const name of named.length > 0 ? named : corpus ? ['backtracking'] : BENCHMARKS) {
  console.log(`\n${name}`);
  await (await import(`./${name}.mjs`)).run({ corpus });
}
// recheck leaves its native process running.
process.exit();
