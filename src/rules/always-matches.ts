import { lastCharacter, WHITESPACE } from '../regex/chars/char-set';
import type * as AST from '../regex/syntax/ast';
import { charactersOf } from '../regex/syntax/class-contents';
import { edited } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { anchoringEdits, hasSplitAnchors, isAnchored } from '../regex/inspections/anchoring';
import { holdsLayout } from '../regex/inspections/layout';
import { spellingsOf, textOf } from '../regex/inspections/spellings';
import { matchesEveryText } from '../regex/inspections/universality';
import { accepts } from '../regex/matcher/match';
import { endAnchor } from '../regex/syntax/flags';
import { isGroup, isLookaround } from '../regex/syntax/tree';
import { allTerms, termOf } from '../regex/terms/term';
import type { YesNoUse } from '../site/use-facts';
import { excerpt, quote } from '../text/quoting';
import { type Edit, insert, replace } from '../text/span';
import { regexAsRun } from './reports/as-run';
import { fix, forUsesInView, type Rule } from './rule';

interface Remedy {
  readonly title: string;
  readonly edits: readonly Edit[];
}

interface Diagnosis {
  readonly cause: string;
  /** Best first. */
  readonly remedies: readonly Remedy[];
}

const SUBJECTS: Readonly<Record<YesNoUse, string>> = {
  condition: 'check',
  validator: 'validator',
  assertion: 'assertion',
  'file-rule': 'rule',
};
const UNLIKELY_TEXTS = ['?!', 'abc', '123', ' ', ''];

export const alwaysMatches: Rule = {
  id: 'always-matches',
  level: 'warning',
  summary: 'A yes-or-no check, a validator or an assertion cannot fail.',
  description:
    'An empty match counts as a match, so a pattern whose every part is optional accepts any text unless it is tied ' +
    'to both ends. So does one with an empty alternative, or a negative lookahead that is free to move. That no text ' +
    'fails is proved on the automaton. Patterns that plainly say "anything", such as `/.*/` and `/(?:)/`, are left ' +
    'alone, as is a regex whose match is read.',
  examples: {
    wrong: ['const hasSpace = (s) => /\\s*/.test(s);', 'expect(output).toMatch(/saved|updated|/);'],
    right: ['const hasSpace = (s) => /\\s/.test(s);', 'const indent = (s) => /^\\s*/.exec(s)[0];'],
  },
  supersedes: ['unanchored-validator', 'likely-typo'],
  needs: ['no-holes', 'known-flags', 'no-conditionals'],
  check(site) {
    const { facts } = site;
    const regex = regexAsRun(site);
    const { sticky, global, call } = regex.flags;
    if ((sticky && !call) || !site.variants.every(matchesEveryText) || saysAnything(regex)) return [];
    const use = facts.yesNoUse;
    // A `g` regex that is kept between calls can fail, by starting past the end of a shorter text.
    if (!use || (global && !call && facts.isReused)) return [];
    const { cause, remedies } = diagnose(regex, facts.validation !== undefined);
    const mending = remedies.flatMap((remedy) => {
      const mended = edited(regex, remedy.edits);
      return mended && !matchesEveryText(mended) ? [{ ...remedy, mended }] : [];
    });
    const texts = [...forbiddenWords(regex), ...UNLIKELY_TEXTS].filter((text) => accepts(regex, text));
    const input = texts.find((text) => mending.every(({ mended }) => accepts(mended, text) === false)) ?? texts[0];
    if (input === undefined) return [];
    return [
      {
        span: site.span,
        message: `This ${SUBJECTS[use]} cannot fail: it accepts ${quote(input)} and any other text, because ${cause}.`,
        // `/^#?/` says, if to no effect, that a colour may come with its sign or without.
        level: /^\^\\?\W\?$/.test(regex.source) ? 'hint' : undefined,
        input,
        fixes: () =>
          mending
            .filter(({ mended }) => accepts(mended, input) === false)
            .map(({ title, edits }) => forUsesInView('runs', fix(title, site.edit(edits)))),
      },
    ];
  },
};

/** Whether the pattern asks for no character in particular, as `.*`, `^` and `[\s\S]*` do. */
function saysAnything(regex: Regex): boolean {
  const root = termOf(regex);
  const isWildcard = ({ size }: { size: number }): boolean =>
    size >= (regex.flags.dialect.semantics.textUnit === 'utf-16' ? 0x10000 : lastCharacter(regex.flags)) - 4;
  return !root || allTerms(root).every((term) => term.kind !== 'chars' || isWildcard(term.set));
}

function negativeLookaheads({ pattern }: Regex): AST.LookaroundAssertion[] {
  return pattern.alternatives
    .flatMap(({ elements }) => elements.filter(isLookaround))
    .filter(({ kind, negate }) => kind === 'lookahead' && negate);
}

/** What the negative lookaheads were meant to keep out. */
function forbiddenWords(regex: Regex): string[] {
  return negativeLookaheads(regex)
    .flatMap(({ alternatives }) => alternatives.slice(0, 1))
    .flatMap((each) => spellingsOf(each, regex.flags).slice(0, 1).map(textOf));
}

function diagnose(regex: Regex, isValidator: boolean): Diagnosis {
  const { pattern, flags } = regex;
  const list = listIn(pattern);
  if (list.length > 1 && list.some(({ elements }) => elements.length === 0)) return ofEmptyAlternative(list, regex);
  const anchoring = { title: `Anchor with ^ and ${endAnchor(flags)}`, edits: anchoringEdits(regex) };
  if (hasSplitAnchors(regex))
    return {
      cause: '^ applies only to the first alternative and $ only to the last, and an empty match counts',
      remedies: [{ ...anchoring, title: `Group the alternatives between ^ and ${endAnchor(flags)}` }],
    };
  const [lookahead] = negativeLookaheads(regex);
  if (lookahead?.parent.type === 'Alternative' && !flags.sticky && !isAnchored(lookahead.parent, 'start', flags))
    return {
      cause: `the search moves on to a place where ${excerpt(lookahead.raw)} holds`,
      remedies: [{ title: 'Anchor with ^', edits: [insert(lookahead.parent.start, '^')] }],
    };

  const culprit = list.find((each) => list.length === 1 || isEnough(each, regex));
  const [only, another] = culprit?.elements.filter(({ type }) => type !== 'Assertion') ?? [];
  if (only?.type !== 'Quantifier' || only.min > 0 || another) {
    const part = culprit && list.length > 1 ? `the alternative ${excerpt(culprit.raw)}` : 'the pattern';
    return { cause: `${part} can match an empty stretch of the text`, remedies: [anchoring] };
  }
  const count = only.max === 1 ? '' : only.max === Infinity ? '+' : `{1,${only.max}}`;
  const requiring = {
    title: `Require ${excerpt(only.element.raw)} at least once`,
    edits: [replace({ start: only.element.end, end: only.end }, count)],
  };
  const isAlphabet = only.max > 1 && charactersOf(only.element, flags)?.isSubsetOf(WHITESPACE) === false;
  const isHalfAnchored = regex.nodes.some(({ raw }) => raw === '^' || raw === '$');
  return {
    cause: `${excerpt(only.raw)} can match zero characters`,
    remedies: isValidator || (isAlphabet && isHalfAnchored) ? [anchoring, requiring] : [requiring, anchoring],
  };
}

/** The alternatives of the pattern, or of a group that is all of it. */
function listIn({ alternatives }: AST.Pattern | AST.AnyGroup): readonly AST.Alternative[] {
  const [only, another] = alternatives[0]?.elements.filter(({ type }) => type !== 'Assertion') ?? [];
  return alternatives.length === 1 && only && !another && isGroup(only) ? listIn(only) : alternatives;
}

function isEnough(alternative: AST.Alternative, regex: Regex): boolean {
  const alone = edited(regex, [replace(regex.pattern, alternative.raw)]);
  return alone !== undefined && matchesEveryText(alone);
}

function ofEmptyAlternative(list: readonly AST.Alternative[], regex: Regex): Diagnosis {
  const { flags } = regex;
  const bars = list.slice(1).map(({ start }) => ({ start: start - 1, end: start }));
  const filled = list.filter(({ elements }) => elements.length > 0);
  const removing = {
    title: 'Remove the empty alternative',
    edits: bars
      .filter((_, index) => list[index + 1]?.raw === '' || list[index + 1] === filled[0])
      .map((bar) => replace(bar, '')),
  };
  const escaping = {
    title: 'Escape each | to match it literally',
    edits: bars.map(({ start }) => insert(start, '\\')),
  };
  // `a || b` and `| cell |` are text.
  const isText = filled.length === 0 || filled.some(({ raw }) => /^(?: |\\s)|(?: |\\s[*+]?)$/.test(raw));
  const isOptionalValue = filled.every((each) => isAnchored(each, 'end', flags));
  const allowingEmpty = {
    title: 'Let the empty alternative match only an empty text',
    edits: list.filter(({ raw }) => raw === '').map(({ start }) => insert(start, '^$')),
  };
  return {
    cause: 'a | with nothing on one side makes an empty alternative',
    // The edits take each bar to be just before its alternative.
    remedies: holdsLayout(regex, regex.pattern)
      ? []
      : isText
        ? [escaping]
        : [removing, ...(isOptionalValue ? [allowingEmpty] : [])],
  };
}
