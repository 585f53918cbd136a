// Finds the regexes that a file imports. It starts from the places that take a regex, and so reads no other import.
import ts from 'typescript';
import type { JavaScriptSite } from '../javascript-site';
import { callsOfMethods } from '../method-calls';
import type { Script } from '../script';
import { callOf, withWrappers } from '../syntax';
import { possibleValues } from '../flow/possible-values';
import { moduleReferencesIn } from './module-references';
import { originOf } from './origins';

const TAKES_REGEX = ['match', 'matchAll', 'replace', 'replaceAll', 'split', 'search', 'pattern', 'regex'];
const HOLDS_REGEX = ['validate', 'validator'];

/** Keeps one site for each regex, as this file sees it. */
export class ImportedSites {
  private readonly byOwner = new Map<string, JavaScriptSite | undefined>();
  private cachedAll: readonly JavaScriptSite[] | undefined;

  constructor(private readonly script: Script) {}

  get all(): readonly JavaScriptSite[] {
    const { script } = this;
    if (!script.project || moduleReferencesIn(script).length === 0) return [];
    const values = (): ts.Expression[] => regexPlacesIn(script).flatMap((place) => possibleValues(place, script));
    return (this.cachedAll ??= [...new Set(values().flatMap((value) => this.of(value) ?? []))]);
  }

  /** The imported regex that an expression is. */
  of(expression: ts.Expression): JavaScriptSite | undefined {
    const { script } = this;
    const origin = originOf(expression, script);
    if (!origin || origin.script.file === script.file) return undefined;
    if (!ts.isRegularExpressionLiteral(origin.node) && !ts.isCallOrNewExpression(origin.node)) return undefined;
    const key = [origin.script.file, origin.node.pos, ...origin.imports.map(({ file }) => file)].join('\0');
    if (!this.byOwner.has(key)) {
      const sites = (script.project?.read(origin.script.file)?.sites ?? []) as readonly JavaScriptSite[];
      this.byOwner.set(key, sites.find((site) => site.value === origin.node)?.viewFrom(script, origin.imports));
    }
    return this.byOwner.get(key);
  }

  /** The imported regex that a name stands for, alone or as a member. */
  named(name: ts.MemberName): JavaScriptSite | undefined {
    const { parent } = name;
    if (ts.isPropertyAccessExpression(parent) && parent.name === name) return this.of(parent);
    return this.of(ts.isImportSpecifier(parent) ? parent.name : name);
  }
}

function regexPlacesIn(script: Script): ts.Expression[] {
  const { scopes } = script;
  const calls = TAKES_REGEX.flatMap((method) => scopes.occurrencesOf(method)).flatMap((name) => {
    const { parent } = name;
    return callOf(ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name) ?? [];
  });
  const options = HOLDS_REGEX.flatMap((key) => scopes.occurrencesOf(key)).flatMap(({ parent }) =>
    ts.isPropertyAssignment(parent) ? parent.initializer : [],
  );
  return [
    ...callsOfMethods(['test', 'exec'], script).map(({ object }) => object),
    ...calls.flatMap((call) => call.arguments[0] ?? []),
    ...options.flatMap((value) =>
      ts.isArrayLiteralExpression(value) ? (value.elements[0] ?? []) : withWrappers(value),
    ),
  ].filter((place) => !ts.isLiteralExpression(place));
}
