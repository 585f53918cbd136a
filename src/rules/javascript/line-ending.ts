import type ts from 'typescript';
import { spanOf } from '../../languages/javascript/syntax';
import { textCodeOf } from '../../languages/javascript/texts/text-code';
import { certainSubjectsOf } from '../../languages/javascript/uses/regex-uses';
import { replace } from '../../text/span';
import { LINE_ENDING, mayMindLineEnd, reportOnLines } from '../line-ending';
import { type Fix, fix } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

export const lineEnding: JavaScriptRule = {
  ...LINE_ENDING,
  language: 'javascript',
  check(site) {
    if (!site.script.scopes.mentionsAny('split') || !mayMindLineEnd(site)) return [];
    return reportOnLines(certainSubjectsOf(site.usage), splittingAtBoth, site, textCodeOf(site.script));
  },
};

function splittingAtBoth(_: ts.Node, separator: ts.Node): Fix | undefined {
  const regex = separator.getText().includes('+') ? '/[\\r\\n]+/' : '/\\r?\\n/';
  return fix(`Split at ${regex}`, [replace(spanOf(separator), regex)]);
}
