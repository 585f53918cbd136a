// The calls of a string's `replace` and `replaceAll` in a file, whatever they search for.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import type { EmbeddedText } from '../../../site/embedded-text';
import type { JavaScriptFile } from '../javascript-file';
import type { JavaScriptSite } from '../javascript-site';
import { callsOfMethods, type MethodCall } from '../method-calls';
import { constantMember } from '../sites/constant-members';
import { foldString } from '../sites/folding';
import { callOf, unwrapped } from '../syntax';
import { stringEvidence } from '../texts/string-evidence';

export interface ReplaceCall extends MethodCall {
  readonly search: ts.Expression;
  readonly replacement: ts.Expression;
  /** What it searches for, where that is known to be a regex. */
  readonly site: JavaScriptSite | undefined;
  /** What it searches for, where that is known to be a string. */
  readonly searchText: EmbeddedText | undefined;
}

const sitesByNode = remembered(
  ({ sites }: JavaScriptFile): ReadonlyMap<ts.Node | undefined, JavaScriptSite> =>
    new Map(sites.map((site) => [site.value, site])),
);

/** The object may be anything. `isOnString` costs more, so a rule asks it last. */
export const replaceCalls = remembered((file: JavaScriptFile): readonly ReplaceCall[] => {
  return callsOfMethods(['replace', 'replaceAll'], file.script).flatMap((found) => {
    const [search, replacement] = found.call.arguments;
    if (!search || !replacement || ts.isSpreadElement(search) || ts.isSpreadElement(replacement)) return [];
    const site = siteOfValue(search, file);
    return { ...found, search, replacement, site, searchText: site ? undefined : foldString(search, file.script) };
  });
});

/** `split('<').join('&lt;')`, as the `replaceAll` that it stands for. */
export function splitsAndJoins({ script }: JavaScriptFile): ReplaceCall[] {
  return callsOfMethods(['split'], script).flatMap(({ call: split, object, name }) => {
    const { parent } = split;
    const call = ts.isPropertyAccessExpression(parent) && parent.name.text === 'join' ? callOf(parent) : undefined;
    const [[search, limit], replacement] = [split.arguments, call?.arguments[0]];
    const searchText = search && replacement && !limit ? foldString(search, script) : undefined;
    return call && search && replacement && searchText
      ? { call, object, name, method: 'replaceAll', search, replacement, site: undefined, searchText }
      : [];
  });
}

/** Routers, histories, class lists and editors have a `replace` too. */
export function isOnString(call: MethodCall, { script }: JavaScriptFile): boolean {
  return stringEvidence(call, script) !== 'against';
}

export function replacesAll({ method, site }: ReplaceCall): boolean {
  return method === 'replaceAll' || (site !== undefined && (site.flags?.includes('g') ?? true));
}

/** The regex that an expression is, or that the constant or constant member it names holds. */
export function siteOfValue(expression: ts.Expression, file: JavaScriptFile): JavaScriptSite | undefined {
  const node = unwrapped(expression);
  const { script } = file;
  const value = ts.isIdentifier(node) ? script.scopes.constantValueOf(node) : constantMember(node, script)?.value;
  return sitesByNode(file).get(unwrapped(value ?? node));
}
