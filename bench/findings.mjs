// npm run findings [-- --update]: checks the pinned packages, and shows how the findings differ from findings.tsv.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { report, timeCheck } from './measuring.mjs';
import { pinnedCode } from './packages.mjs';

const LIST = new URL('findings.tsv', import.meta.url);
const LEVELS = ['hint', 'information', 'warning', 'error'];
const MAX_CODE_LENGTH = 160;

/** A message quotes other people's code, so the list keeps only enough of it to tell that it has changed. */
const digestOf = (message) => createHash('sha256').update(message).digest('hex').slice(0, 4);
const keyOf = ({ place, rule }) => `${place}\t${rule}`;

function check(folder) {
  const { files } = timeCheck(folder, { runs: 1 });
  const findings = files.flatMap((file) =>
    file.findings.map(({ rule, severity, message, range: { start } }) => ({
      place: `${path.relative(folder, file.path).replaceAll(path.sep, '/')}:${start.line}:${start.column}`,
      rule,
      severity,
      digest: digestOf(message),
      message,
    })),
  );
  for (const [language, isIn] of Object.entries({
    Python: (name) => /\.py\b/.test(name),
    others: (name) => !/\.py\b/.test(name),
  })) {
    const regexCount = files.filter((file) => isIn(file.path)).flatMap(({ regexes }) => regexes).length;
    const visible = findings.filter(({ place, severity }) => isIn(place) && severity !== 'hint').length;
    report(
      `${language}: visible findings for 100 regexes`,
      `${((100 * visible) / regexCount).toFixed(2)} (${visible} in ${regexCount})`,
    );
  }
  return findings.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

function stored() {
  const lines = fs.existsSync(LIST) ? fs.readFileSync(LIST, 'utf8').split('\n').filter(Boolean) : [];
  return lines
    .map((line) => line.split('\t'))
    .map(([place, rule, severity, digest]) => ({ place, rule, severity, digest }));
}

/** What came, went, or changed its level or its words. */
function changesBetween(before, after) {
  const [old, now] = [before, after].map((list) => new Map(list.map((each) => [keyOf(each), each])));
  return [...new Map([...old, ...now])].flatMap(([key, finding]) => {
    const [from, to] = [old.get(key), now.get(key)];
    if (!from || !to) return { finding, what: `${to ? 'came' : 'went'} (${finding.severity})` };
    if (from.severity === to.severity) return from.digest === to.digest ? [] : { finding, what: 'reworded' };
    const isLouder = LEVELS.indexOf(to.severity) > LEVELS.indexOf(from.severity);
    return { finding, what: `${isLouder ? 'rose' : 'fell'} (${from.severity} to ${to.severity})` };
  });
}

function codeAt(place, folder) {
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/.exec(place);
  const text = fs.readFileSync(path.join(folder, file), 'utf8').split(/\r\n?|\n/)[line - 1] ?? '';
  const start = Math.max(0, column - MAX_CODE_LENGTH / 2);
  return text.slice(start, start + MAX_CODE_LENGTH).trim();
}

const folder = pinnedCode();
const findings = check(folder);
const changes = changesBetween(stored(), findings);
const counts = new Map();
for (const { finding, what } of changes) {
  const label = `${finding.rule} ${what}`;
  counts.set(label, (counts.get(label) ?? 0) + 1);
  console.log(`\n${label} ${finding.place}\n    ${codeAt(finding.place, folder)}`);
  if (finding.message) console.log(`    ${finding.message}`);
}
console.log();
for (const [label, count] of [...counts].sort()) report(label, count);
if (process.argv.includes('--update'))
  fs.writeFileSync(LIST, findings.map((each) => `${keyOf(each)}\t${each.severity}\t${each.digest}\n`).join(''));
else if (changes.length > 0) process.exitCode = 1;
console.log(`${changes.length} of ${findings.length} findings differ from the list.`);
