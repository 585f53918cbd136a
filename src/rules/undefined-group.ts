import { matchingExamples } from '../regex/examples/sample-text';
import { capturesIn, isOptional } from '../regex/inspections/unset-groups';
import type { Regex } from '../regex/regex';
import type { StringUse } from '../site/group-reads';
import { quote } from '../text/quoting';
import { regexAsRun } from './reports/as-run';
import { type Fix, fix, type Report, type Rule } from './rule';

const EXAMPLE_COUNT = 20;

export const undefinedGroup: Rule = {
  id: 'undefined-group',
  level: 'warning',
  summary: 'A group that may not take part in the match is used as a string.',
  description:
    'A group under `?` or `*`, or in one of several alternatives, is `undefined` where the match goes around it. Its ' +
    'methods then throw, and `+` or a template writes "undefined". `split` puts it among its pieces. TypeScript types it as a string all the same. A ' +
    'use is left alone behind a check of the group, of a group that comes with it, or of the text, and in a `try` of its own. So is "undefined" in what is thrown, compared or looked up as a key.',
  examples: {
    wrong: ['const unit = /^(\\d+)(px|em)?$/.exec(size)[2].toUpperCase();'],
    right: ['const unit = /^(\\d+)(px|em)?$/.exec(size)[2]?.toUpperCase();'],
  },
  needs: ['no-holes'],
  judgesUses: true,
  check(site) {
    const optional = site.regex.groups.flatMap((group, index) => (isOptional(group) ? index + 1 : []));
    const uses = optional.length > 0 ? site.stringUses : [];
    const risky = uses.filter(({ groups }) => groups.every((group) => optional.includes(group)));
    if (risky.length === 0) return [];
    const regex = regexAsRun(site);
    const examples = matchingExamples(regex, EXAMPLE_COUNT);
    // White space at an end is often trimmed away before the regex sees it.
    const samples = [...examples.map((input) => input.trim()), ...examples].filter((input) => input !== '');
    const matches = matchesAmong(samples, regex);
    const failures = risky
      .flatMap((use) => failureOf(use, use.subject === undefined ? matches : matchesAmong([use.subject], regex)) ?? [])
      .sort((a, b) => a.use.span.start - b.use.span.start);
    const isAlike = (a: StringUse, b: StringUse): boolean =>
      a.match === b.match && (a.isPiece === true || a.groups[0] === b.groups[0]);
    return failures.flatMap((failure) => {
      const alike = failures.map(({ use }) => use).filter((other) => isAlike(other, failure.use));
      return alike[0] === failure.use ? reportOf(failure, alike) : [];
    });
  },
};

interface Match {
  readonly input: string;
  readonly captures: readonly (string | undefined)[];
}

interface Failure {
  readonly input: string;
  readonly use: StringUse;
}

function matchesAmong(inputs: readonly string[], regex: Regex): Match[] {
  return [...new Set(inputs)].flatMap((input) => {
    const captures = capturesIn(input, regex);
    return captures ? { input, captures } : [];
  });
}

function failureOf(use: StringUse, matches: readonly Match[]): Failure | undefined {
  const match = matches.find(({ captures }) => {
    const isMissing = (group: number): boolean => captures[group] === undefined;
    return use.groups.every(isMissing) && !use.addend?.every(isMissing) && use.runsWith(captures);
  });
  return match && { use, input: match.input };
}

function reportOf({ use, input }: Failure, alike: readonly StringUse[]): Report {
  const { span, name, missing, effect } = use;
  const group = name === undefined ? `group ${use.groups[0]}` : `the group ${quote(name)}`;
  const cause = `On ${quote(input)}, ${group} takes no part in the match`;
  if (use.isPiece)
    return {
      span,
      message: `${cause}, and split() puts ${missing} among the pieces, so ${effect}. A group written (?:…) adds no piece.`,
      input,
    };
  return {
    span,
    level: use.isUnread ? 'hint' : undefined,
    message: `${cause} and is ${missing}, so ${effect}.`,
    input,
    fixes: () => [fallbackFor(alike)],
  };
}

function fallbackFor(uses: readonly StringUse[]): Fix | undefined {
  const fallbacks = uses.flatMap((use) => use.fallback() ?? []);
  if (fallbacks.length < uses.length) return undefined;
  const title = fallbacks[0]?.title ?? 'Use an empty string where the group is missing';
  return fix(
    title,
    fallbacks.flatMap(({ edits }) => edits),
  );
}
