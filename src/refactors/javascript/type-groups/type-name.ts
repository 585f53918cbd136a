import { functionName, nameGivenTo } from '../../../languages/javascript/given-names';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { enclosingFunction } from '../../../languages/javascript/syntax';
import type { Valid } from '../../../site/regex-site';
import { MEANINGLESS, PLUMBING, subjectIn } from '../../group-names/code-words';
import { joined, wordsOf } from '../../group-names/words';

const MAX_WORDS = 4;

/** After the regex, its match, its function or its first group. It is no word that the file has already. */
export function typeNameFor({ usage, node, regex, script }: Valid<JavaScriptSite>, ending: string): string {
  const fn = node && enclosingFunction(node);
  const ofMatches = usage.calls.flatMap(({ call }) => nameGivenTo(call) ?? []);
  const stems = [
    ...[...usage.names, ...ofMatches].filter((name) => !MEANINGLESS.test(name)),
    subjectIn([(fn && functionName(fn)) ?? '']),
    ...regex.groups.map(({ name }) => name),
  ]
    .map((name) => wordsOf(name ?? '').filter((word) => !PLUMBING.test(word) && !/^(?:of|from|to|for|in)$/.test(word)))
    .filter(({ length }) => length > 0 && length <= MAX_WORDS)
    .map((words) => joined(...words))
    .filter(({ length }) => length > 1);
  const names = [...stems, 'regex'].map((stem) => stem.charAt(0).toUpperCase() + stem.slice(1) + ending);
  const taken = new Set(script.text.match(/[\p{ID_Continue}$]+/gu));
  const [best = ending] = names;
  let name = names.slice(0, 2).find((each) => !taken.has(each)) ?? best;
  for (let number = 2; taken.has(name); number++) name = `${best}${number}`;
  return name;
}
