import { ASCII, CharSet, WHITESPACE, WORD_CHARACTERS } from '../regex/chars/char-set';
import { matchingExamples } from '../regex/examples/sample-text';
import { capturesIn } from '../regex/inspections/unset-groups';
import { edited } from '../regex/parse';
import type { Regex } from '../regex/regex';
import type * as AST from '../regex/syntax/ast';
import { charactersOf } from '../regex/syntax/class-contents';
import { withEllipses } from '../regex/syntax/holes';
import { ancestorsOf, bodyStart, isAvoidable, isCharacterLike } from '../regex/syntax/tree';
import { widthOf } from '../regex/syntax/width';
import { numberOf } from '../site/group-reads';
import type { RegexSite, Valid } from '../site/regex-site';
import { quote, quotePlainly } from '../text/quoting';
import { type Edit, insert, replace } from '../text/span';
import { regexAsRun } from './reports/as-run';
import { fix, forUsesInView, type Report, type Rule } from './rule';

const EXAMPLE_COUNT = 8;
const MARKS = CharSet.unionOf([ASCII.subtract(WORD_CHARACTERS), CharSet.ofText('_'), WHITESPACE]);

export const repeatedCapture: Rule = {
  id: 'repeated-capture',
  level: 'hint',
  hasWarnings: true,
  summary: 'The code reads a repeated group, which holds only its last round.',
  description:
    'Each round overwrites what the group had, so `(\\d)+` gives "3" for "123". It is a warning where the group is ' +
    'one character and no choice of marks, outside tests. A group is left alone where the code only asks if it took part, where another group captures the ' +
    'whole repetition, and where a replacement squeezes a run into its last round. The fix moves the repetition into the group.',
  examples: {
    wrong: ['const id = /#(\\d)+/.exec(text)?.[1];'],
    right: ['const id = /#(\\d+)/.exec(text)?.[1];', "const calm = text.replace(/([!?])+/g, '$1');"],
  },
  needs: ['no-conditionals'],
  check(site) {
    return site.regex.groups.flatMap((group, index) => {
      const loop = loopAround(group);
      const hasKnownNumber = site.pattern.holes.every(
        ({ start, isLiteral }) => isLiteral === true || start > group.start,
      );
      return loop && hasKnownNumber && group.references.length === 0 ? reportOn(group, index + 1, loop, site) : [];
    });
  },
};

/** The repetition whose every round sets a group, unless some group captures all its rounds. */
function loopAround(group: AST.CapturingGroup): AST.Quantifier | undefined {
  const outers = ancestorsOf(group);
  const at = outers.findIndex((outer) => outer.type === 'Quantifier' && outer.max > 1);
  const loop = outers[at];
  if (loop?.type !== 'Quantifier' || outers.slice(0, at).some(isAvoidable)) return undefined;
  return outers.some(({ type }) => type === 'CapturingGroup') ? undefined : loop;
}

function reportOn(group: AST.CapturingGroup, number: number, loop: AST.Quantifier, site: Valid<RegexSite>): Report[] {
  const { facts, regex, views } = site;
  if (!facts.usedGroups.includes(number)) return [];
  const reads = views.flatMap((view) => view.reads).filter(({ key }) => numberOf(key, regex) === number);
  const needed = reads.filter((read) => !read.isIdle?.());
  if (reads.length > 0 && needed.length === 0) return [];
  const isOnlyInserted = needed.every(({ form }) => form === 'template');
  const isOneCharacter = loop.element === group && widthOf(group).max === 1;
  const isSign = isOneCharacter && isSeparator(group, regex);
  const isSqueezed = loop.raw === regex.source && /^(?:[$\\]1|(?:\$|\\g)<\w+>)+$/.test(facts.replacement ?? '');
  if (needed.length > 0 && isOnlyInserted && (isSign || isSqueezed)) return [];
  const evidence = evidenceOf(number, loop, regexAsRun(site));
  if (!evidence) return [];
  // A list of all groups may be taken for the others.
  const isMeant = needed.length > 0 || (regex.groups.length === 1 && !isSign);
  // Of a run that can be of several marks, the code often wants to know only which.
  const mayBeEnough = isOfMarks(group, regex);
  const label = group.name === null ? `Group ${number}` : `The group ${quote(group.name)}`;
  const [input, last] = [evidence.input, evidence.last].map((text) => quotePlainly(withEllipses(text)));
  return [
    {
      span: site.pattern.toFileSpan(loop),
      level: isOneCharacter && isMeant && !mayBeEnough && !facts.isInTest ? 'warning' : undefined,
      message: `${label} is repeated, and holds only its last round: in ${input} it is ${last}.`,
      input: site.pattern.holes.length === 0 ? evidence.input : undefined,
      fixes: () =>
        loop.element === group
          ? [
              forUsesInView(
                'groups',
                fix('Move the repetition into the group', site.edit(wrapping(group, loop, regex))),
              ),
            ]
          : [],
    },
  ];
}

/** Whether it is white space or one fixed character, where the last round is as good as any. */
function isSeparator({ alternatives }: AST.CapturingGroup, { flags }: Regex): boolean {
  const sets = alternatives.map(({ elements }) => charactersOf(elements[0], flags));
  const isSpace = sets.every((set) => set && (set.isSubsetOf(WHITESPACE) || (set.has(0x20) && set.size < 40)));
  return isSpace || (sets.length === 1 && sets[0]?.size === 1);
}

function isOfMarks({ alternatives }: AST.CapturingGroup, { flags }: Regex): boolean {
  const set = CharSet.unionOf(alternatives.flatMap(({ elements }) => charactersOf(elements[0], flags) ?? []));
  return set.size > 1 && set.isSubsetOf(MARKS);
}

/** An input that takes several rounds, since it goes otherwise with one at most. */
function evidenceOf(number: number, loop: AST.Quantifier, regex: Regex): { input: string; last: string } | undefined {
  const count = { start: loop.element.end, end: loop.end };
  const rounds = Math.min(loop.max, Math.max(loop.min, 3));
  const once = edited(regex, [replace(count, `${loop.min === 0 ? '?' : '{1}'}${loop.greedy ? '' : '?'}`)]);
  const several = edited(regex, [replace(count, `{${rounds}}`)]);
  for (const input of once && several ? matchingExamples(several, EXAMPLE_COUNT) : []) {
    const captures = capturesIn(input, regex);
    const last = captures?.[number];
    if (last && once && String(captures) !== String(capturesIn(input, once))) return { input, last };
  }
  return undefined;
}

function wrapping(group: AST.CapturingGroup, loop: AST.Quantifier, { source }: Regex): Edit[] {
  const [body, another] = group.alternatives;
  const [only, more] = body?.elements ?? [];
  const count = source.slice(group.end, loop.end);
  if (only && !more && !another && isCharacterLike(only))
    return [insert(only.end, count), replace({ start: group.end, end: loop.end }, '')];
  return [insert(bodyStart(group), '(?:'), insert(loop.end, ')')];
}
