import ts from 'typescript';
import { type Entry, UNKNOWN, type Value } from '../../schema/value';
import type { Script } from '../script';
import { keyText, spanOf, unwrapped } from '../syntax';

/** Spreads of spreads can multiply an object's entries without end. */
const MAX_SPREAD_ENTRIES = 1000;

/** Object literals as data, with constants and spreads filled in. */
export class LiteralValues {
  private readonly known = new Map<ts.Node, Value<ts.Expression>>();

  constructor(private readonly script: Script) {}

  of(expression: ts.Expression): Value<ts.Expression> {
    const node = unwrapped(expression);
    let value = this.known.get(node);
    if (!value) {
      // For constants that hold each other.
      this.known.set(node, UNKNOWN);
      this.known.set(node, (value = this.read(node)));
    }
    return value;
  }

  private read(node: ts.Expression): Value<ts.Expression> {
    if (ts.isObjectLiteralExpression(node))
      return { kind: 'mapping', entries: node.properties.flatMap((each) => this.entriesOf(each)) };
    if (ts.isArrayLiteralExpression(node)) return { kind: 'list', items: node.elements.map((each) => this.of(each)) };
    if (ts.isNumericLiteral(node)) return { kind: 'scalar', value: Number(node.text) };
    if (node.kind === ts.SyntaxKind.FalseKeyword) return { kind: 'scalar', value: false };
    if (ts.isStringLiteralLike(node)) return { kind: 'scalar', value: node.text, text: node };
    const constant = ts.isIdentifier(node) ? this.script.scopes.constantValueOf(node) : undefined;
    const value = constant ? this.of(constant) : UNKNOWN;
    return value.kind === 'scalar' ? { ...value, text: node } : value;
  }

  private entriesOf(property: ts.ObjectLiteralElementLike): readonly Entry<ts.Expression>[] {
    const span = spanOf(property);
    if (ts.isSpreadAssignment(property)) {
      const spread = this.of(property.expression);
      return spread.kind === 'mapping' && spread.entries.length <= MAX_SPREAD_ENTRIES
        ? spread.entries
        : [{ key: undefined, value: UNKNOWN, span }];
    }
    const { name } = property;
    const initializer = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : undefined;
    const written = ts.isComputedPropertyName(name) ? name.expression : ts.isStringLiteral(name) ? name : undefined;
    return [{ key: keyText(name), keyText: written, value: initializer ? this.of(initializer) : UNKNOWN, span }];
  }
}
