import { utf8Bytes } from '../chars/utf8';
import type * as AST from './ast';

export interface Width {
  readonly min: number;
  readonly max: number;
}

const NONE: Width = { min: 0, max: 0 };
const ANY: Width = { min: 0, max: Infinity };
const groupWidths = new WeakMap<AST.CapturingGroup, Width>();

/** How many characters the alternatives can match, as an engine reckons it for a lookbehind of fixed width. */
export function widthOfAlternatives(alternatives: readonly AST.Alternative[]): Width {
  const widths = alternatives.map(({ elements }) =>
    elements.map(widthOf).reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), NONE),
  );
  return widths.reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
}

export function widthOf(node: AST.Element): Width {
  switch (node.type) {
    case 'Assertion':
      return NONE;
    case 'Special':
      return ANY;
    case 'Backreference':
      return node.ambiguous ? NONE : widthOf(node.resolved);
    case 'CapturingGroup': {
      const known = groupWidths.get(node);
      if (known) return known;
      // JavaScript lets a backreference stand inside its own group, or two groups refer to each other.
      groupWidths.set(node, ANY);
      const width = widthOfAlternatives(node.alternatives);
      groupWidths.set(node, width);
      return width;
    }
    case 'Group':
    case 'AtomicGroup':
      return widthOfAlternatives(node.alternatives);
    case 'Conditional': {
      const width = widthOfAlternatives(node.alternatives);
      return node.alternatives.length === 1 ? { ...width, min: 0 } : width;
    }
    case 'Quantifier': {
      const { min, max } = widthOf(node.element);
      return { min: min * node.min, max: max && node.max && max * node.max };
    }
    case 'Character': {
      const length = node.isEncoded ? utf8Bytes(String.fromCodePoint(node.value)).length : 1;
      return { min: length, max: length };
    }
    default:
      return { min: 1, max: 1 };
  }
}
