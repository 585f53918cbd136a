// Gives groups new names: in the pattern, and wherever code or a replacement certainly means them.
import type { Regex } from '../../regex/regex';
import { referencedGroups } from '../../regex/syntax/tree';
import { labelOf } from '../../site/group-mentions';
import { byTemplate, fileEditsOf, numberOf, type Respelling } from '../../site/group-reads';
import { distinctEdits, type Edit, insert, replace } from '../../text/span';
import { type Editable, type Names, type NameSyntax, reasonAt } from '../editable';
import { type RefactorResult, SHARED_TEXT } from '../refactor';

/** A group's own name among the `names` has its reads by number rewritten. Another name renames it, and leaves those. */
export function namingEdits(editable: Editable, names: Names): RefactorResult {
  const { site, syntax, changes } = editable;
  const { regex } = site;
  const isRename = regex.groups.some(({ name }, index) => name !== null && (names[index] ?? name) !== name);
  const { inPattern = [], elsewhere = [] } = (isRename ? undefined : editable.furtherEdits?.(names)) ?? {};
  const edits = editable.editPattern([...patternEdits(regex, names, syntax), ...inPattern]);
  if (!edits) return { declined: SHARED_TEXT };

  const needed = new Set(elsewhere);
  // A read by number still works where it cannot be rewritten.
  const optional: Respelling[] = [];
  for (const read of isRename ? editable.reads : editable.possibleReads) {
    const { key, span, isCertain } = read;
    const index = (numberOf(key, regex) ?? 0) - 1;
    const name = names[index];
    if (name === undefined || name === key) continue;
    const edit = isCertain ? read.respelt(name) : undefined;
    if (typeof key === 'number') {
      if (edit && !isRename && isOwnName(name, names, regex, syntax)) optional.push(edit);
    } else if (edit && fileEditsOf([edit])) needed.add(edit);
    else {
      const doubt = isCertain
        ? 'is in a constant that other code uses too'
        : 'may belong to another regex or to a changed match, or serve other code too';
      return { declined: reasonAt(span, site, (line) => `The use on ${line} ${doubt}.`) };
    }
  }
  for (const own of byTemplate([...needed, ...optional]).values()) {
    const made = fileEditsOf(own) ?? fileEditsOf(own.filter((each) => needed.has(each)));
    if (!made) return { declined: SHARED_TEXT };
    edits.push(...made);
  }
  return { edits: distinctEdits(edits), needs: 'groups', changes };
}

/** Two groups in different alternatives may share a name, which then does not say which of them it means. */
export function isOwnName(name: string, names: Names, regex: Regex, syntax: NameSyntax): boolean {
  const holders = regex.groups.filter((group, index) => (names[index] ?? group.name) === name);
  return holders.length === 1 && syntax.objectionTo(name, regex) === undefined;
}

function patternEdits({ nodes, groups }: Regex, names: Names, syntax: NameSyntax): Edit[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'CapturingGroup' && node.type !== 'Backreference') return [];
    const group = node.type === 'Backreference' ? referencedGroups(node)[0] : node;
    const name = group && names[groups.indexOf(group)];
    if (!group || name === undefined || name === group.name) return [];
    if (group.name !== null)
      return node.type === 'Backreference' && typeof node.ref === 'number' ? [] : replace(labelOf(node), name);
    if (node.type === 'CapturingGroup') return insert(node.start + 1, syntax.opening(name));
    if (node.raw.startsWith('\\')) return replace(node, syntax.backreference(name));
    // A condition can ask for a later group by number alone.
    return node.start > group.start ? replace(node, `(${name})`) : [];
  });
}
