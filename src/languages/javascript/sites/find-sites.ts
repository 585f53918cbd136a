import type ts from 'typescript';
import { JavaScriptSite, type SiteNode } from '../javascript-site';
import type { PatternAttribute } from '../markup/regions';
import type { Script } from '../script';
import { withWrappers } from '../syntax';
import { wrappedSites } from '../wrappers/find-wrapped';
import { htmlPatternSite, jsxPatternSites } from './attributes';
import { isRegExpCall, regExpCalls } from './constructors';
import { ConstantFolder } from './folding';
import { withIndirectSites } from './indirect-sites';
import { schemaSites } from './schema-literals';
import { stringArgumentSites } from './string-arguments';
import { limitPassedIn, startIn } from './trail';

/** Every regex of a script, in source order. */
export function findSites(script: Script, patternAttributes: readonly PatternAttribute[] = []): JavaScriptSite[] {
  const literals = script.regexLiterals.filter((literal) => !isOnlyAPattern(literal, script));
  const inCode = [...literals, ...regExpCalls(script)].flatMap((node) => siteAt(node, script) ?? []);
  const inAttributes = [
    ...jsxPatternSites(script),
    ...patternAttributes.map((attribute) => htmlPatternSite(attribute, script)),
  ];
  const direct = [...inCode, ...stringArgumentSites(script), ...schemaSites(script), ...inAttributes];
  // The project's own word on a string counts for more than a wrapper that leaves doubt.
  const wrapped = wrappedSites(script, direct);
  const sure = withIndirectSites([...direct, ...wrapped.filter(({ isDoubtful }) => !isDoubtful)], script);
  const taken = new Set(sure.map(({ expression }) => expression));
  return [...sure, ...wrapped.filter(({ isDoubtful, expression }) => isDoubtful && !taken.has(expression))].sort(
    (a, b) => a.span.start - b.span.start,
  );
}

/** In `new RegExp(/a/, 'g')` the call is the regex, and the literal only its pattern. */
function isOnlyAPattern(literal: ts.RegularExpressionLiteral, script: Script): boolean {
  const outer = withWrappers(literal);
  return isRegExpCall(outer.parent, script) && outer.parent.arguments?.[0] === outer;
}

function siteAt(node: SiteNode, script: Script): JavaScriptSite | undefined {
  try {
    const pieces = new ConstantFolder(script.file).regex(node, startIn(script));
    return pieces && new JavaScriptSite(script, node, pieces);
  } catch (error) {
    return new JavaScriptSite(script, node, { pattern: [], flags: [] }, limitPassedIn(error));
  }
}
