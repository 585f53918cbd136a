// The reads of a regex's groups as the plain facts that shared code takes.
import ts from 'typescript';
import type { Substitution } from '../../../regex/dialects/javascript/replacement';
import type { Regex } from '../../../regex/regex';
import type { EmbeddedText } from '../../../site/embedded-text';
import type { GroupRead, Miss, Respelling } from '../../../site/group-reads';
import { excerpt } from '../../../text/quoting';
import { type FileEdit, insertBefore, replace } from '../../../text/span';
import { elementsOf, isShorthand } from '../flow/destructuring';
import type { Script } from '../script';
import { spanOf } from '../syntax';
import { ignoresValue } from '../uses/regex-uses';
import type { GroupReads, NamedRead, NumberedRead, Replacement } from './group-reads';

export function plainReadsOf(reads: GroupReads, regex: Regex, script: Script): GroupRead[] {
  return [
    ...reads.numbered.map((read) => byNumber(read, reads, script)),
    ...reads.named.map((read) => byName(read, regex)),
    ...reads.replacements.flatMap((replacement) =>
      replacement.substitutions.flatMap((each) => inReplacement(each, replacement, regex) ?? []),
    ),
  ];
}

function byNumber(read: NumberedRead, reads: GroupReads, script: Script): GroupRead {
  const { group, node, isCertain } = read;
  const label = keyNodeOf(node);
  return {
    key: group,
    span: spanOf(node),
    label: spanOf(label),
    form: ts.isLiteralExpression(label) ? 'key' : 'variable',
    isCertain,
    isIdle: () => isIdle(ts.isBindingElement(node) || ts.isParameter(node) ? node.name : node, script),
    miss: () => ({ effect: `group ${group} is always undefined` }),
    respelt: (name) => (canReadByName(group, reads, script) ? throughGroups(read, name, script) : undefined),
  };
}

function isIdle(read: ts.Node, { scopes }: Script): boolean {
  const variable = ts.isIdentifier(read) ? scopes.variableOf(read) : undefined;
  const uses = variable?.reads ?? (ts.isExpression(read) ? [read] : undefined);
  const isCompared = ({ parent }: ts.Node): boolean =>
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.getText().endsWith('=') &&
    [parent.left, parent.right].some(ts.isStringLiteralLike);
  return !variable?.isExported && !!uses?.every((use) => ignoresValue(use) && !isCompared(use));
}

function keyNodeOf(read: NumberedRead['node']): ts.Node {
  if (ts.isCallExpression(read)) return read.arguments[0] ?? read;
  return ts.isElementAccessExpression(read) ? read.argumentExpression : read.name;
}

/** Checked JavaScript has no way to say that `groups` is there, and TypeScript's older libraries do not declare it. */
export function canReadByName(group: number, reads: GroupReads, script: Script): boolean {
  const { checksJavaScript, lacksGroups } = script.compilerOptions();
  return script.isTypeScript
    ? !lacksGroups && !isNarrowedByNumber(group, reads)
    : !script.isTypeChecked && !checksJavaScript;
}

/** TypeScript carries a test of `m[1]` over to a later `[, a] = m`. It does not do so through `m.groups!`. */
function isNarrowedByNumber(group: number, { numbered, arrays }: GroupReads): boolean {
  const reads = numbered.flatMap((read) => (read.group === group ? read.node : []));
  const elements = arrays.flatMap(({ pattern, copy }) => (copy ? [] : elementsOf(pattern)));
  const taken = [
    ...reads.filter(ts.isBindingElement),
    ...elements.flatMap(({ key, node }) => (Number(key) === group ? node : [])),
  ];
  return reads.filter(ts.isElementAccessExpression).some(({ end }) => taken.some(({ pos }) => pos >= end));
}

function throughGroups({ node, isRewritable }: NumberedRead, name: string, script: Script): FileEdit | undefined {
  if (!isRewritable || !ts.isElementAccessExpression(node)) return undefined;
  const key = { ...spanOf(node), start: node.questionDotToken?.end ?? node.expression.end };
  if (script.text.slice(key.start, key.end).includes('/')) return undefined;
  const member = script.isTypeScript && script.compilerOptions().needsBrackets ? `['${name}']` : `.${name}`;
  return replace(key, `${node.questionDotToken ? '' : '.'}groups${script.isTypeScript ? '!' : ''}${member}`);
}

function byName({ name, node, isCertain, isProbe }: NamedRead, { groups }: Regex): GroupRead {
  const span = spanOf(node);
  const label = ts.isStringLiteralLike(node) ? { ...span, start: span.start + 1, end: span.end - 1 } : span;
  const effect = groups.some((group) => group.name !== null) ? 'this is always undefined' : '"groups" is undefined';
  return {
    key: name,
    span,
    label,
    form: isShorthand(node) ? 'variable' : 'key',
    isCertain,
    miss: () => (isProbe || name === '' ? undefined : { effect }),
    respelt: (other) => (isShorthand(node) ? insertBefore(span, `${other}: `) : replace(label, other)),
  };
}

function inReplacement(each: Substitution, { text, isCertain }: Replacement, regex: Regex): GroupRead | undefined {
  const key = each.kind === 'number' ? each.group : each.name;
  if (key === undefined) return undefined;
  const label = each.kind === 'name' ? { start: each.start + 2, end: each.end - 1 } : each;
  // Digits from a hole could continue a number, and a `$` from one could escape the `$` after it.
  const touchesHole = text.holes.some(({ start, end }) => start === each.end || end === each.start);
  return {
    key,
    span: text.toFileSpan(each),
    label: text.toFileSpan(label),
    form: 'template',
    isCertain,
    isInert: each.kind === 'inert',
    miss: () => missOf(each, text, regex),
    respelt(name): Respelling | undefined {
      if (each.kind === 'name') return { ...replace(label, name), template: text };
      return touchesHole ? undefined : { ...replace(each, `$<${name}>`), template: text };
    },
  };
}

function missOf(each: Substitution, template: EmbeddedText, regex: Regex): Miss | undefined {
  const { text, holes } = template;
  const count = regex.groups.length;
  if (holes.some((hole) => hole.start <= each.end && each.start < hole.end)) return undefined;
  if (each.kind === 'name') return { effect: 'this inserts nothing' };
  if (each.kind === 'inert') {
    const { name = '' } = each;
    // `$<b>…</b>` is a dollar sign before a tag.
    const isText = !/^[a-z]\w*$/i.test(name) || count === 0 || text.includes(`</${name}>`);
    return isText ? undefined : { effect: 'this stays as plain text' };
  }
  const isPrice = /^(?:\d|[.,]\d)/.test(text.slice(each.end, each.end + 2)) || each.group > count + 2;
  if (isPrice || writesPlaceholders(text, regex)) return undefined;
  const wholeMatch = { edit: { ...replace(each, '$&'), template }, explanation: 'the whole match' };
  return {
    effect: `${excerpt(text.slice(each.start, each.end))} stays in the result as plain text`,
    cause: each.group === 0 ? 'JavaScript has no group 0 in a replacement' : undefined,
    meant: each.group <= 1 ? wholeMatch : undefined,
  };
}

/** Fixed text that gives way to `$1` alone, or to `$1` and `$2`, is a marker for a parameter of SQL or of a shell. */
function writesPlaceholders(replacement: string, { pattern }: Regex): boolean {
  const isFixedText = pattern.alternatives.every(({ elements }) => elements.every(({ type }) => type === 'Character'));
  return isFixedText && /^\$[1-9]$|\$2/.test(replacement);
}
