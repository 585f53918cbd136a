// Gives groups new names, in the pattern and wherever the file certainly means them.
import type { AST } from '@eslint-community/regexpp';
import { stringTokenOf } from '../../../languages/python/sites/strings';
import type { Node } from '../../../languages/python/syntax';
import type { GroupRead, Template } from '../../../languages/python/uses/group-reads';
import type { Regex } from '../../../regex/regex';
import { parseTemplate } from '../../../regex/dialects/python/template';
import { distinctEdits, type Edit, type FileEdit, inFile, insert, replace } from '../../../text/span';
import type { SharedPattern } from '../shared-pattern';

export interface NamingEdits {
  readonly edits: FileEdit[];
  /** The uses of an old name that could not be rewritten. A use by number still works, and is not among them. */
  readonly stale: Node[];
}

/** Group n gets the name at index n - 1, if there is one. Undefined where the pattern's text cannot be edited. */
export function namingEdits(pattern: SharedPattern, names: readonly (string | undefined)[]): NamingEdits | undefined {
  const { regex } = pattern;
  const edits = pattern.text.toFileEdits(regex.groups.flatMap((group, index) => editsInPattern(group, names[index])));
  if (!edits) return undefined;
  const nameFor = (key: number | string): string | undefined =>
    names[typeof key === 'number' ? key - 1 : regex.groups.findIndex(({ name }) => name === key)];
  const stale: Node[] = [];
  for (const read of pattern.all(({ reads }) => reads)) {
    const name = nameFor(read.group);
    if (name === undefined) continue;
    const edit = read.isCertain ? editOfRead(read, name, pattern) : undefined;
    if (edit) edits.push(edit);
    else if (typeof read.group === 'string') stale.push(read.node);
  }
  for (const template of pattern.all(({ templates }) => templates)) {
    const wanted = editsInTemplate(template, regex, nameFor);
    const made = template.isCertain ? template.text.toFileEdits(wanted) : undefined;
    if (made) edits.push(...made);
    else if (wanted.some(({ wasNamed }) => wasNamed)) stale.push(template.node);
  }
  return { edits: distinctEdits(edits), stale };
}

function editsInPattern(group: AST.CapturingGroup, name: string | undefined): Edit[] {
  if (name === undefined) return [];
  const label = (start: number, length: number): Edit => replace({ start, end: start + length }, name);
  const references = group.references.flatMap((reference) => {
    const { start, end, raw, ref } = reference;
    if (typeof ref === 'string') return label(end - 1 - ref.length, ref.length);
    if (group.name !== null) return [];
    if (raw.startsWith('\\')) return replace(reference, `(?P=${name})`);
    // A condition can ask for a later group by number alone.
    return start > group.start ? label(start + 1, raw.length - 2) : [];
  });
  const { start } = group;
  return [
    group.name === null ? insert(start + 1, `?P<${name}>`) : label(start + '(?P<'.length, group.name.length),
    ...references,
  ];
}

function editOfRead({ group, span, node }: GroupRead, name: string, pattern: SharedPattern): FileEdit | undefined {
  if (typeof group === 'string') return replace(span, name);
  // An old name is the user's to leave unused.
  if (pattern.regex.groups[group - 1]?.name !== null) return undefined;
  const mark = quoteAt(node, pattern);
  return mark === undefined ? undefined : replace(inFile(span.file, node), mark + name + mark);
}

/** The pattern's own kind of quote, unless an f-string around the place has it: before Python 3.12, that would end it. */
function quoteAt(node: Node, { site }: SharedPattern): string | undefined {
  const taken: string[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    // `f"{m[1]=}"` prints its own code.
    if (outer.type === 'interpolation' && /^\s*=/.test(outer.text.slice((outer.children[0]?.end ?? 0) - outer.start)))
      return undefined;
    if (outer.type === 'string') taken.push(stringTokenOf(outer)?.host.quote.charAt(0) ?? '"\'');
  }
  const [first] = site.pattern.segments;
  const own = first && site.module.text.charAt(first.piece.written.start - 1);
  return (own === "'" ? ["'", '"'] : ['"', "'"]).find((mark) => !taken.join('').includes(mark));
}

function editsInTemplate(
  { text }: Template,
  regex: Regex,
  nameFor: (key: number | string) => string | undefined,
): (Edit & { readonly wasNamed: boolean })[] {
  return parseTemplate(text.text, regex).parts.flatMap((part) => {
    const name = part.kind === 'reference' ? nameFor(part.ref) : undefined;
    if (part.kind !== 'reference' || name === undefined) return [];
    const wasNamed = typeof part.ref === 'string';
    if (!wasNamed && regex.groups[(part.group ?? 0) - 1]?.name !== null) return [];
    const isBare = part.label.end === part.end;
    // What fills the hole may be a further digit.
    if (isBare && text.holes.some(({ start }) => start === part.end)) return [];
    return { ...replace(part.label, isBare ? `g<${name}>` : name), wasNamed };
  });
}
