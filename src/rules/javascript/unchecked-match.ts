import ts from 'typescript';
import type { UncheckedRead } from '../../flow/checks/unchecked-reads';
import { checksNull, isVouchedFor, matchCodeOf } from '../../languages/javascript/checks/match-code';
import { needsSemicolonBefore } from '../../languages/javascript/statement-starts';
import { isMemberAccess, isWritten, spanOf } from '../../languages/javascript/syntax';
import { writtenSubjectsOf } from '../../languages/javascript/texts/written-subjects';
import { presumingStrings } from '../../languages/javascript/uses/regex-uses';
import { insertAfter, insertBefore } from '../../text/span';
import { type Fix, fix } from '../rule';
import { reportOnMatch, UNCHECKED_MATCH } from '../unchecked-match';
import type { JavaScriptRule } from './javascript-rule';

export const uncheckedMatch: JavaScriptRule = {
  ...UNCHECKED_MATCH,
  language: 'javascript',
  check(site) {
    const { script, regex } = site;
    if (!site.stringArgument && !script.scopes.mentionsAny('exec', 'match')) return [];
    const reports = presumingStrings(site.usage).calls.flatMap((run) => {
      const { method, call, subject, isCertain } = run;
      if (!isCertain || (method !== 'exec' && method !== 'match') || isVouchedFor(call)) return [];
      const isList = method === 'match' && regex.flags.global;
      const fallback = (read: UncheckedRead<ts.Node>): Fix | undefined =>
        isList ? withEmptyList(call, read) : withOptionalChain(call, read);
      const writtenSubjects = (): string[] => writtenSubjectsOf({ ...site.usage, calls: [run], stops: [] }, script);
      const search = { call, subject, regex, writtenSubjects, fallback, failure: () => 'throws a TypeError' };
      return reportOnMatch(search, site, matchCodeOf(script));
    });
    // The configuration is in other files, so it is read last.
    return reports.length > 0 && checksNull(script) ? [] : reports;
  },
};

function withEmptyList(call: ts.CallExpression, { value, taker }: UncheckedRead<ts.Node>): Fix | undefined {
  // Brackets would end an optional chain, and an empty list has no first item either.
  if (ts.isOptionalChain(call) || ts.isElementAccessExpression(taker)) return undefined;
  const span = spanOf(call);
  const edits =
    value === call && isMemberAccess(call.parent)
      ? [insertBefore(span, needsSemicolonBefore(call) ? ';(' : '('), insertAfter(span, ' || [])')]
      : [insertAfter(span, ' || []')];
  return fix('Use an empty list where nothing matches', edits);
}

/** A variable has further reads, and what they should do without a match is for the author to say. */
function withOptionalChain(call: ts.CallExpression, { value, taker }: UncheckedRead<ts.Node>): Fix | undefined {
  if (value !== call || !isMemberAccess(taker)) return undefined;
  let chain: ts.Expression = taker;
  while ((isMemberAccess(chain.parent) || ts.isCallExpression(chain.parent)) && chain.parent.expression === chain)
    chain = chain.parent;
  const { parent } = chain;
  const needsValue = ts.isNewExpression(parent) || ts.isTaggedTemplateExpression(parent) || isWritten(chain);
  if (needsValue || ts.isSpreadElement(parent) || (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)))
    return undefined;
  const isDotted = ts.isPropertyAccessExpression(taker);
  const dot = isDotted ? call.getSourceFile().text.lastIndexOf('.', taker.name.pos) : taker.expression.end;
  return fix('Use ?. to get undefined where nothing matches', [
    insertBefore({ ...spanOf(call), start: dot }, isDotted ? '?' : '?.'),
  ]);
}
