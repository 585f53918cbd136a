import type { UncheckedRead } from '../../flow/checks/unchecked-reads';
import type { Node } from '../../languages/python/syntax';
import { writtenSubjectsOf } from '../../languages/python/texts/written-subjects';
import { matchCodeOf } from '../../languages/python/uses/match-code';
import { reportOnMatch } from '../unchecked-match';
import type { PythonRule } from './python-rule';

export const uncheckedMatch: PythonRule = {
  id: 'unchecked-match',
  description: 'It is about `search`, `match` and `fullmatch`, which give `None`, and has no fix.',
  examples: {
    wrong: ['def number(name):\n    return re.search(r"\\d+", name).group()'],
    right: ['def number(name):\n    found = re.search(r"\\d+", name)\n    return found and found.group()'],
  },
  needs: ['known-flags'],
  check(site) {
    return site.calls.flatMap((run) => {
      const { node: call, subject, method, isCertain, resultUse } = run;
      const writtenSubjects = (): string[] =>
        writtenSubjectsOf({ ...site.usage, calls: [run], escapes: [] }, site.module);
      const regex =
        isCertain &&
        !run.hiddenRun &&
        resultUse === 'value' &&
        site.variants.find(({ flags }) => flags.call === method);
      return regex
        ? reportOnMatch({ call, subject, regex, writtenSubjects, failure }, site, matchCodeOf(site.module))
        : [];
    });
  },
};

function failure({ taker }: UncheckedRead<Node>): string {
  return taker.type === 'subscript' ? 'raises a TypeError' : 'raises an AttributeError';
}
