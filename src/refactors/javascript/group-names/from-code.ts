// Where JavaScript code gets the text of each group, for the names that it gives there.
import ts from 'typescript';
import { codeOf } from '../../../languages/javascript/code';
import type { Script } from '../../../languages/javascript/script';
import { isBinary, keyText, unwrapped } from '../../../languages/javascript/syntax';
import { elementsOf } from '../../../languages/javascript/flow/destructuring';
import { parametersOf, possibleCallees } from '../../../languages/javascript/flow/functions';
import { type GroupReads, groupReadsOf, type NumberedRead } from '../../../languages/javascript/groups/group-reads';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import type { Valid } from '../../../site/regex-site';
import type { CodeEvidence, CodeName } from '../../group-names/candidates';
import { DATE_PARTS, namesOfTarget, namesOfValue, type NamingCode } from '../../group-names/from-code';
import { qualifierOf, subjectOf, topicOf } from './from-regex-name';

const DATE_PARAMETERS = [...DATE_PARTS, 'millisecond'];
/** Of functions that no file declares. */
const KNOWN_PARAMETERS = new Map([
  ['Date', DATE_PARAMETERS],
  ['UTC', DATE_PARAMETERS],
  ['setFullYear', DATE_PARAMETERS],
  ['setUTCFullYear', DATE_PARAMETERS],
  ['setHours', DATE_PARAMETERS.slice(3)],
  ['setUTCHours', DATE_PARAMETERS.slice(3)],
  ['RegExp', ['source', 'flags']],
  ['set', ['key', 'value']],
  ['setAttribute', ['name', 'value']],
]);

export function codeEvidenceOf(site: Valid<JavaScriptSite>): CodeEvidence {
  const { regex } = site;
  const uses = site.views.map((view) => ({
    script: view.script,
    reads: groupReadsOf(view, regex, view.possibleUsage),
  }));
  return {
    regex,
    qualifier: qualifierOf(site),
    topic: topicOf(site),
    subject: subjectOf(site),
    namesOf: (number) => uses.flatMap(({ reads, script }) => namesFromCode(number, reads, script)),
    isRead: (number) => uses.some(({ reads }) => reads.numbered.some(({ group }) => group === number)),
  };
}

function namesFromCode(group: number, { numbered, arrays }: GroupReads, script: Script): CodeName[] {
  const reads = numbered
    .filter((read) => read.group === group && (read.isCertain || followsDirectly(read, script)))
    .map(({ node }) => node);
  const targets = arrays.flatMap(({ pattern, firstGroup }) =>
    elementsOf(pattern).flatMap(({ key, target }) => (firstGroup + Number(key) === group ? target : [])),
  );
  const code = namingCodeOf(script);
  return [
    ...targets.flatMap((target) => namesOfTarget(target, code)),
    ...reads.flatMap((node) =>
      ts.isExpression(node) ? namesOfValue<ts.Node>(node, code) : namesOfTarget<ts.Node>(node.name, code),
    ),
  ];
}

/** A lexer reuses one variable for the matches of many regexes. A read belongs to the assignment just above it. */
function followsDirectly({ node, call }: NumberedRead, { scopes }: Script): boolean {
  const declaration = ts.isBindingElement(node) ? node.parent.parent : undefined;
  const source = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const match = ts.isElementAccessExpression(node) ? node.expression : source;
  const object = match && unwrapped(match);
  const variable = object && ts.isIdentifier(object) ? scopes.variableOf(object) : undefined;
  if (!variable) return true;
  const { end } = call.call;
  return (
    end <= node.pos && ![...variable.writes, ...variable.declarations].some(({ pos }) => end < pos && pos < node.pos)
  );
}

function namingCodeOf(script: Script): NamingCode<ts.Node> {
  return {
    ...codeOf(script),
    knownParameters: KNOWN_PARAMETERS,
    parametersOf(call) {
      const [fn, another] = ts.isCallOrNewExpression(call) ? possibleCallees(call.expression, script) : [];
      return (
        fn && (another ? [] : parametersOf(fn).map((each) => (each.dotDotDotToken ? undefined : keyText(each.name))))
      );
    },
    keepsMeaning(parent, operand) {
      if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.PlusToken;
      // The month of a `Date` counts from 0.
      return isBinary(parent, ts.SyntaxKind.MinusToken) && parent.left === operand && parent.right.getText() === '1';
    },
  };
}
