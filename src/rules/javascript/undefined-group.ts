import ts from 'typescript';
import { stringLiteral } from '../../languages/javascript/hosts';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { foldString } from '../../languages/javascript/sites/folding';
import { needsSemicolonBefore } from '../../languages/javascript/statement-starts';
import { isBinary, isMemberAccess, spanOf } from '../../languages/javascript/syntax';
import { mayReadGroups } from '../../languages/javascript/groups/group-reads';
import { type GroupValue, groupValuesOf, runsWith } from '../../languages/javascript/groups/group-values';
import { failureAt } from '../../languages/javascript/groups/undefined-uses';
import type { Regex } from '../../regex/regex';
import { matchingExamples } from '../../regex/examples/sample-text';
import { capturesIn, isOptional } from '../../regex/inspections/unset-groups';
import { allTerms, minLength, termOf } from '../../regex/terms/term';
import type { Valid } from '../../site/regex-site';
import { excerpt, quote } from '../../text/quoting';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../text/span';
import { fix, type Report } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

const EXAMPLE_COUNT = 20;

export const undefinedGroup: JavaScriptRule = {
  id: 'undefined-group',
  language: 'javascript',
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
    const { regex } = site;
    if (!regex.groups.some(isOptional) || !(mayReadGroups(site) || site.script.scopes.mentionsAny('split'))) return [];
    const values = groupValuesOf(site, regex);
    const risky = values.filter(
      ({ groups, uses }) =>
        uses.some(failureAt) &&
        groups.map((group) => regex.groups[group - 1]).every((each) => each && isOptional(each)),
    );
    const examples = risky.length > 0 ? matchingExamples(regex, EXAMPLE_COUNT) : [];
    const failures = risky.flatMap((value) => failuresOf(value, values, examples, site));
    failures.sort((a, b) => a.use.pos - b.use.pos);
    const isAlike = (a: FailingUse, b: FailingUse): boolean =>
      a.value.call === b.value.call && (a.value.call.method === 'split' || a.value.groups[0] === b.value.groups[0]);
    return failures.flatMap((failure) => {
      const alike = failures.filter((other) => isAlike(other, failure));
      return alike[0] === failure ? reportOf(failure, alike, site) : [];
    });
  },
};

interface FailingUse {
  readonly value: GroupValue;
  readonly use: ts.Expression;
  readonly input: string;
  /** Whether the code has asked for a later group first, and so takes a text without this one for malformed. */
  readonly needsLaterGroup: boolean;
}

function failuresOf(
  value: GroupValue,
  all: readonly GroupValue[],
  examples: readonly string[],
  site: Valid<JavaScriptSite>,
): FailingUse[] {
  const { subject } = value.call;
  const known = subject && foldString(subject, site.script);
  // White space at an end is often trimmed away before the regex sees it.
  const samples = [...examples.map((input) => input.trim()), ...examples].filter((input) => input !== '');
  const inputs = known?.holes.length === 0 ? [known.text] : samples;
  const unset = inputs.flatMap((input) => {
    const captures = capturesIn(input, site.regex);
    return captures && value.groups.every((group) => captures[group] === undefined) ? { input, captures } : [];
  });
  if (unset.length === 0) return [];
  return value.uses.filter(failureAt).flatMap((use) => {
    const runs = runsWith(use, value, all, site);
    // Two missing groups add up to NaN, which the code may well expect.
    const addend = all.find(({ uses }) => uses.some((other) => other !== use && other.parent === use.parent));
    const found = unset.find(
      ({ captures }) =>
        runs(captures) &&
        runs(withLeadsFilled(captures, site.regex)) &&
        !addend?.groups.every((group) => captures[group] === undefined),
    );
    if (!found) return [];
    const withoutLater = found.captures.map((text, group) => (group > Math.max(...value.groups) ? undefined : text));
    return { value, use, input: found.input, needsLaterGroup: !runs(withoutLater) };
  });
}

/** With `(\w*) \{`, a use that is reached only where that group is empty needs a text that is malformed. */
function withLeadsFilled(captures: readonly (string | undefined)[], { groups }: Regex): (string | undefined)[] {
  return captures.map((text, number) => {
    const group = groups[number - 1];
    return text === '' &&
      group &&
      group.parent.start === group.start &&
      group.parent.type === 'Alternative' &&
      group.parent.end > group.end
      ? 'a'
      : text;
  });
}

function reportOf(failure: FailingUse, alike: readonly FailingUse[], site: JavaScriptSite): Report {
  const { value, use, input } = failure;
  const group = value.name === undefined ? `group ${value.groups[0]}` : `the group ${quote(value.name)}`;
  const effect =
    failureAt(use) === 'throws'
      ? `${excerpt(use.parent.getText())} throws a TypeError`
      : 'the result holds "undefined"';
  if (value.call.method === 'split')
    return {
      span: spanOf(use),
      message: `On ${quote(input)}, ${group} takes no part in the match, and split() puts undefined among the pieces, so ${effect}. A group written (?:…) adds no piece.`,
      input,
    };
  return {
    span: spanOf(use),
    level: failureAt(use) === 'joins' && mayBeHarmless(failure, site) ? 'hint' : undefined,
    message: `On ${quote(input)}, ${group} takes no part in the match and is undefined, so ${effect}.`,
    input,
    fixes: () => [
      fix(
        isInChain(use) ? 'Use ?. on the group too' : 'Use an empty string where the group is missing',
        alike.flatMap((each) => withFallback(each.use, site)),
      ),
    ],
  };
}

/** Unlike an error, a text with "undefined" in it does no harm if it is dropped or replaced, or comes only from malformed input. */
function mayBeHarmless({ value, use, needsLaterGroup }: FailingUse, site: JavaScriptSite): boolean {
  const isDropped = value.call.method.startsWith('replace') && ts.isExpressionStatement(value.call.call.parent);
  const isResult = ts.findAncestor(use, (outer) => ts.isStatement(outer))?.kind === ts.SyntaxKind.ReturnStatement;
  return (
    (isDropped && isResult) ||
    needsLaterGroup ||
    value.groups.every((each) => isUnsetForEmpty(each, site)) ||
    isOverwritten(use, site)
  );
}

/** Whether the text is only a variable's first value, and a later one takes its place before anything reads it. */
function isOverwritten(use: ts.Expression, { script }: JavaScriptSite): boolean {
  const holder = ts.findAncestor(use, (outer) => !ts.isExpression(outer) && !ts.isTemplateSpan(outer));
  const name = holder && ts.isVariableDeclaration(holder) ? holder.name : undefined;
  const variable = name && ts.isIdentifier(name) ? script.scopes.variableOf(name) : undefined;
  const write = variable?.writes[0]?.parent;
  return !!write && isBinary(write, ts.SyntaxKind.EqualsToken) && variable.reads.every(({ pos }) => pos >= write.end);
}

/** `(.*)?` and `(\w+)*` are undefined just where they would have been empty, and a text that is built from nothing is no better. */
function isUnsetForEmpty(group: number, { regex }: JavaScriptSite): boolean {
  const root = regex && termOf(regex);
  return (root ? allTerms(root) : []).some(
    (term) =>
      term.kind === 'repeat' &&
      term.body.kind === 'capture' &&
      term.body.group === group &&
      (minLength(term.body) === 0 || (term.max > 1 && term.body.body.kind === 'repeat')),
  );
}

function isInChain({ parent }: ts.Expression): boolean {
  return isMemberAccess(parent) && ts.isOptionalChain(parent);
}

function withFallback(use: ts.Expression, site: JavaScriptSite): FileEdit[] {
  const empty = stringLiteral('', site.quotes);
  const span = spanOf(use);
  const closing = (text: string): FileEdit =>
    ts.isNonNullExpression(use) ? replace({ ...span, start: span.end - 1 }, text) : insertAfter(span, text);
  // Parentheses would end the chain of `match?.[2].trim()`, whose undefined stands for no match.
  if (isInChain(use)) return [closing(ts.isPropertyAccessExpression(use.parent) ? '?' : '?.')];
  if (ts.isTemplateSpan(use.parent) || ts.isCallExpression(use.parent)) return [closing(` ?? ${empty}`)];
  return [insertBefore(span, needsSemicolonBefore(use) ? ';(' : '('), closing(` ?? ${empty})`)];
}
