// ESLint's time over that of `check`, on each of the packages that nothing is tuned on.
import { besideESLint, ratioText, sizeText } from './beside-eslint.mjs';
import { percentile, report } from './measuring.mjs';
import { heldOutFolders } from './packages.mjs';

export function run() {
  const results = Object.entries(heldOutFolders()).map(([name, folder]) => {
    const result = besideESLint(folder);
    report(`${name}: ${sizeText(result.files)}`, `${ratioText(result.later)}, first run ${ratioText(result.first)}`);
    return result;
  });
  for (const [kind, label] of Object.entries({ later: 'later runs', first: 'first runs' })) {
    const runs = results.map((result) => result[kind]);
    const sum = (tool) => runs.reduce((total, each) => total + each[tool], 0);
    const ratios = runs.map(({ ours, eslint }) => eslint / ours);
    // Of an even number, the lower of the two in the middle.
    const median = percentile(ratios, 0.49);
    report(`all together, ${label}`, ratioText({ ours: sum('ours'), eslint: sum('eslint') }));
    report(`the median package, ${label}`, `${median.toFixed(1)}x`);
  }
}
