// Jest's configuration as an object literal.
import ts from 'typescript';
import {
  hasOwnJestOption,
  isNamedForJest,
  JEST_LIMITS,
  JEST_OPTIONS,
  type JestPattern,
  jestPatterns,
  mayHoldJestOptions,
  withRootHoles,
} from '../../schema/jest';
import type { UseFacts } from '../../../site/use-facts';
import { JEST_FACTS } from '../../schema/jest-site';
import { nameGivenTo } from '../given-names';
import type { Script } from '../script';
import { forEachNode, keyText } from '../syntax';
import { foldString, type RegexPieces } from './folding';
import { LiteralValues } from './literal-values';
import { StringSite } from './string-site';

class JestCodeSite extends StringSite {
  override readonly editLimits = JEST_LIMITS;
  override readonly facts: UseFacts = JEST_FACTS;

  constructor(
    script: Script,
    private readonly found: JestPattern<ts.Expression>,
    pieces: RegexPieces,
  ) {
    super(script, found.text, pieces);
  }

  protected canHold(wanted: string): boolean {
    return wanted === this.pattern.text || !this.found.otherKeys.includes(wanted);
  }
}

export function jestSites(script: Script): StringSite[] {
  const { file, tree } = script;
  if (!mayHoldJestOptions(file, tree.text)) return [];
  const values = new LiteralValues(script);
  const found: JestPattern<ts.Expression>[] = [];
  forEachNode(tree, (node) => {
    if (!ts.isObjectLiteralExpression(node)) return;
    if (!node.properties.some(({ name }) => Object.hasOwn(JEST_OPTIONS, keyText(name) ?? ''))) return;
    const config = values.of(node);
    // What is nested in the configuration is for another tool, such as the `transform` among SWC's options.
    const isOutermost = !ts.findAncestor(node.parent, ts.isObjectLiteralExpression);
    if ((isOutermost && isNamedForJest(file)) || nameGivenTo(node) === 'jest' || hasOwnJestOption(config))
      found.push(...jestPatterns(config));
  });
  return found.flatMap((each) => {
    const pieces = foldString(each.text, script)?.segments.map(({ piece }) => piece);
    if (!pieces) return [];
    return new JestCodeSite(script, each, {
      pattern: each.expandsRoot ? pieces.flatMap(withRootHoles) : pieces,
      flags: [],
    });
  });
}
