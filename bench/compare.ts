// How often compareRegexes cannot tell, on the regexes of real packages with one small edit each.
import { tryParse } from '../src/regex/parse';
import { compareRegexes } from '../src/regex/equivalence/compare-regexes';
import { seededRandom } from '../src/regex/examples/random';
import { realRegexes } from '../test/support/real-code';

const PAIRS = 500;
const random = seededRandom(1);
const pick = (items) => items[random(items.length)];

/** What a person might type in place of a node. */
function replacementsOf(node) {
  const { raw } = node;
  switch (node.type) {
    case 'Quantifier':
      return ['+', '*', '?', '{1,3}', '{2,20}', '+?', ''].map((count) => node.element.raw + count);
    case 'CharacterClass':
      return [`${raw.slice(0, -1)}_]`, `${raw.slice(0, -1)}\\d]`, '\\w', '.'];
    case 'CharacterSet':
      return ['\\w', '\\d', '\\S', '[^,]'];
    case 'Character':
      return ['', 'x', `${raw}?`];
    case 'Assertion':
      return [''];
    case 'Alternative':
      return [`${raw}|other`, `^${raw}`, `${raw}$`, `${raw}\\b`];
    default:
      return [];
  }
}

function editOf({ source, flags: { text: flags }, nodes }) {
  if (random(8) === 0) {
    const flag = pick(['i', 'm', 's', 'u']);
    return tryParse(source, flags.includes(flag) ? flags.replace(flag, '') : flags + flag);
  }
  const node = pick(nodes);
  const replacement = pick(replacementsOf(node)) ?? node.raw;
  if (replacement === node.raw) return undefined;
  return tryParse(source.slice(0, node.start) + replacement + source.slice(node.end), flags);
}

const regexes = [...new Map(realRegexes().map((regex) => [`${regex.source}/${regex.flags.text}`, regex])).values()];
const verdicts = {};
const times = [];
while (times.length < PAIRS) {
  const before = pick(regexes);
  const after = editOf(before);
  if (!after) continue;
  const start = process.cpuUsage();
  const result = compareRegexes(before, after);
  times.push(process.cpuUsage(start).user / 1000);
  const verdict =
    result.kind === 'same'
      ? `same, matches: ${result.matches.kind}`
      : result.kind === 'different'
        ? `different${result.isComplete ? '' : ', one direction open'}`
        : `cannot tell: ${result.reason}`;
  verdicts[verdict] = (verdicts[verdict] ?? 0) + 1;
}
times.sort((a, b) => a - b);
const percentile = (share) => times[Math.ceil(share * times.length) - 1].toFixed(0);
console.log(`${PAIRS} edits, drawn from ${regexes.length} distinct regexes`);
console.table(verdicts);
console.log(`CPU ms: median ${percentile(0.5)}, 99th percentile ${percentile(0.99)}, most ${percentile(1)}`);
