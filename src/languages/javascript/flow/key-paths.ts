// Which mentions of an object may lead to one of its members. A table of a thousand regexes is mentioned a thousand
// times, and to follow each regex through all of those would take time by the square.
import type ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import { isMemberAccess, memberKey } from '../syntax';

/** Fewer are followed faster than they are sorted. */
const MIN_MENTIONS = 8;

class KeyTree {
  /** All that take the keys on the way here. */
  readonly all: ts.Expression[] = [];
  /** Those that take no further known key. */
  readonly ending: ts.Expression[] = [];
  readonly branches = new Map<string, KeyTree>();

  add(mention: ts.Expression, at: ts.Expression): void {
    const { parent } = at;
    const key = isMemberAccess(parent) && parent.expression === at ? memberKey(parent) : undefined;
    this.all.push(mention);
    if (key === undefined || !isMemberAccess(parent)) {
      this.ending.push(mention);
      return;
    }
    const branch = this.branches.get(key) ?? new KeyTree();
    this.branches.set(key, branch);
    branch.add(mention, parent);
  }

  toward([key, ...rest]: readonly string[]): ts.Expression[] {
    // An array gives its items to methods of any name.
    if (key === undefined || /^(?:\*|\d+)$/.test(key)) return this.all;
    return [...this.ending, ...(this.branches.get(key)?.toward(rest) ?? [])];
  }
}

const treeOf = remembered((mentions: readonly ts.Expression[]): KeyTree => {
  const tree = new KeyTree();
  for (const mention of mentions) tree.add(mention, mention);
  return tree;
});

/** Without those that turn off to another member, as `table.other` does. */
export function mentionsToward<Mention extends ts.Expression>(
  path: readonly string[],
  mentions: readonly Mention[],
): readonly Mention[] {
  if (path.length === 0 || mentions.length < MIN_MENTIONS) return mentions;
  return treeOf(mentions)
    .toward(path)
    .toSorted((a, b) => a.pos - b.pos) as Mention[];
}
