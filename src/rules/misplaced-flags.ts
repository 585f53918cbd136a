import type { Rule } from './rule';

/** Its check is in the folder of its language, which loads only when it is needed. */
export const misplacedFlags: Rule = {
  id: 'misplaced-flags',
  language: 'python',
  level: 'warning',
  summary: 'Flags are given in the place of `count`, `maxsplit` or `pos`.',
  description:
    'A flag is a number, so Python takes it without complaint. `re.sub` and `re.split` have another parameter before ' +
    '`flags`, and the methods of a compiled pattern take no flags at all.',
  examples: {
    wrong: [
      'text = re.sub(r"cat", "dog", text, re.IGNORECASE)',
      'found = re.compile(r"^id").search(text, re.MULTILINE)',
    ],
    right: ['text = re.sub(r"cat", "dog", text, flags=re.IGNORECASE)'],
  },
};
