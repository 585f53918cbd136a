// The calls, schemas and CORS options of a regex, for the shared judgement of whether it checks an address.
import ts from 'typescript';
import { type AddressCheck, hostCheckIn } from '../../../flow/checks/host-checks';
import { resolved } from '../../../flow/code';
import type { HostCheck } from '../../../site/use-facts';
import { codeOf } from '../code';
import { nameGivenTo } from '../given-names';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { isMemberAccess, keyText, lastName, withWrappers } from '../syntax';
import type { RegexCall } from '../uses/regex-uses';
import { schemaUseAt } from './schemas';
import { searchOf } from './yes-no-checks';

const OWN_ADDRESS = /\b(?:location\.(?:host|origin|href)|process\.env|import\.meta)/;
/** What the other side says of itself, or asks for. A `Host` header is more often used to route. */
const SENDERS_ADDRESS =
  /^(?:e|ev|evt|\w*event|msg|message|sender)\??\.origin\b|\b(?:headers?|get)\W+(?:get\W+)?(?:origin|referr?er)\b|^(?:req|request|ctx)\.(?:query|body)\b/i;

export function hostCheckOf({ possibleUsage, script, pattern }: JavaScriptSite): HostCheck | undefined {
  const { calls, stops, names, isBuildingBlock } = possibleUsage;
  if (isBuildingBlock) return undefined;
  if (stops.flatMap((node) => placesOf(listAround(node), script)).some(isCorsOrigin))
    return { subject: 'origin', grantsTrust: true };
  const uses = {
    names: [...names, ...stops.flatMap((node) => nameGivenTo(listAround(node)) ?? [])],
    checks: calls.map((call) => checkOf(call, script)),
    field: stops.map((node) => schemaUseAt(node, script)).find(Boolean)?.field,
    pattern: pattern.text,
  };
  return hostCheckIn(uses, codeOf(script));
}

function checkOf(call: RegexCall, script: Script): AddressCheck<ts.Node> | undefined {
  const search = searchOf(call);
  const source = call.subject ? resolved<ts.Node>(call.subject, codeOf(script)).getText() : '';
  const whose = OWN_ADDRESS.test(source) ? 'own' : SENDERS_ADDRESS.test(source) ? 'sender' : undefined;
  return search && { ...search, whose, isParsedLater: isParsedLater(call, script) };
}

function isParsedLater({ call, subject }: RegexCall, { scopes }: Script): boolean {
  const reads = subject && ts.isIdentifier(subject) ? scopes.variableOf(subject)?.reads : undefined;
  const later = reads?.filter(({ pos }) => pos >= call.end) ?? [];
  const isParsing = ({ parent }: ts.Node): boolean =>
    isMemberAccess(parent)
      ? lastName(parent) === 'match'
      : ts.isCallExpression(parent) && lastName(parent.expression) === 'exec';
  return later.length > 0 && later.every(isParsing);
}

function listAround(node: ts.Expression): ts.Expression {
  return ts.isArrayLiteralExpression(node.parent) ? node.parent : node;
}

/** An expression, and the reads of the variable that it initialises. */
function placesOf(node: ts.Expression, { scopes }: Script): readonly ts.Expression[] {
  const { parent } = withWrappers(node);
  const variable =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? scopes.variableOf(parent.name) : undefined;
  return [node, ...(variable?.reads ?? [])];
}

/** The `origin` of the options that Express, Fastify, Nest, Socket.IO and Vite take for CORS. */
function isCorsOrigin(node: ts.Expression): boolean {
  const property = listAround(node).parent;
  const isProperty = ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property);
  if (!isProperty || keyText(property.name) !== 'origin') return false;
  const options = property.parent;
  const user = options.parent;
  const context = ts.isCallExpression(user)
    ? [user.expression, ...user.arguments.filter((each) => each !== options)].map((each) => each.getText()).join()
    : nameGivenTo(options);
  return (
    /cors/i.test(context ?? '') ||
    options.properties.some(({ name }) => /^(?:credentials|methods|allowedHeaders)$/.test(name?.getText() ?? ''))
  );
}
