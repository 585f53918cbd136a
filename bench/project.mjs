// The whole `check` process beside ESLint with eslint-plugin-regexp, and how its time grows.
import fs from 'node:fs';
import path from 'node:path';
import { besideESLint, ratioText, sizeText } from './beside-eslint.mjs';
import { report, scratchFolder, timeCheck } from './measuring.mjs';
import { copyRealCode } from './packages.mjs';

const seconds = ({ ms }) => `${(ms / 1000).toFixed(2)} s`;

function onRealCode() {
  const { files, first, later } = besideESLint(copyRealCode(scratchFolder()));
  report('real packages', sizeText(files));
  report('ESLint with eslint-plugin-regexp / check', `${ratioText(later)}, first run ${ratioText(first)}`);
  const loud = files
    .flatMap(({ findings }) => findings)
    .filter(({ severity }) => severity === 'warning' || severity === 'error');
  for (const rule of new Set(loud.map((finding) => finding.rule)))
    report(`warnings and errors: ${rule}`, loud.filter((finding) => finding.rule === rule).length);
}

/** Every regex differs, so that no cache helps, and each has a use to follow. */
function generated(fileCount, regexesPerFile) {
  const folder = scratchFolder();
  for (let file = 0; file < fileCount; file++) {
    const code = (id) =>
      `const r${id} = /k${id}=(\\w+),(\\d+)\\s*;/;\nexport function f${id}(s) { const m = r${id}.exec(s); return m && [m[1], m[2]]; }\n`;
    fs.writeFileSync(
      path.join(folder, `${file}.js`),
      Array.from({ length: regexesPerFile }, (_, index) => code(file * regexesPerFile + index)).join(''),
    );
  }
  return timeCheck(folder);
}

/** Files in which many regexes share one holder, or many calls share one regex. */
const SHARING = {
  'an object of regexes, each read once': [
    'table.js',
    (ids) =>
      `const P = {\n${ids.map((id) => `  r${id}: /k${id}=(\\w+),(\\d+)\\s*;/,\n`).join('')}};\n` +
      ids.map((id) => `export const f${id} = (s) => P.r${id}.exec(s)?.[1];\n`).join(''),
  ],
  'calls on one Python constant': [
    'calls.py',
    (ids) =>
      'import re\nP = r"k=(\\w+),(\\d+)\\s*;"\n' +
      ids.map((id) => `def f${id}(s):\n    m = re.match(P, s)\n    return m.group(1), m.group(2)\n`).join(''),
  ],
};

function sharing([name, codeOf], count) {
  const folder = scratchFolder();
  fs.writeFileSync(path.join(folder, name), codeOf(Array.from({ length: count }, (_, id) => id)));
  return timeCheck(folder);
}

export function run() {
  onRealCode();
  const growth = (small, large) => `${(large.ms / small.ms).toFixed(1)}x (${seconds(small)} to ${seconds(large)})`;
  report('10 times the files (300 to 3,000)', growth(generated(300, 5), generated(3000, 5)));
  report('10 times the regexes in a file (1,000 to 10,000)', growth(generated(1, 1000), generated(1, 10_000)));
  for (const [title, shape] of Object.entries(SHARING)) {
    const [small, large] = [sharing(shape, 400), sharing(shape, 4000)];
    report(`${title} (400 to 4,000)`, `${growth(small, large)}, ${large.megabytes.toFixed(0)} MB`);
  }
}
