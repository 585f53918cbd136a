// The reads of a regex's groups as the plain facts that shared code takes.
import { moduleOf } from '../../../regex/dialects/python/flags';
import { parseTemplate, type TemplateReference } from '../../../regex/dialects/python/template';
import type { Regex } from '../../../regex/regex';
import { holeIn } from '../../../regex/syntax/holes';
import { type GroupRead, type Miss, numberOf } from '../../../site/group-reads';
import { type FileEdit, replace } from '../../../text/span';
import { stringTokenOf } from '../sites/strings';
import { callTaking, lastName, type Node } from '../syntax';
import { conditionsAt } from './conditions';
import { expectsError, PATTERN_ERROR } from './expected-errors';
import type { GroupReads, KeyRead, Template, Unpacking } from './group-reads';
import { isTested } from './regex-uses';

/** The attributes that tell which groups there are. */
const LISTS_GROUPS = /^(?:groups|groupdict|groupindex|lastindex|lastgroup)$/;

/** What stands for a group that took no part, where that is not None. */
export const MISSING_IN: Readonly<Partial<Record<KeyRead['via'] | Unpacking['via'], string>>> = {
  start: '-1',
  end: '-1',
  span: '(-1, -1)',
  findall: 'empty',
  'groups-with-default': 'the default',
  groupdict: 'None, or the default',
  // These two are about the name, and give no text.
  groupindex: 'unset',
  lastgroup: 'unset',
};

/** `quote` is the one that the pattern is written with. */
export function plainReadsOf({ reads, templates, wholeUses }: GroupReads, regex: Regex, quote: string): GroupRead[] {
  // Keys may be added to the dictionary.
  const isDictOpen = wholeUses.some(({ kind }) => kind === 'groupdict');
  return [
    ...reads.map((read): GroupRead => ({
      key: read.group,
      span: read.span,
      label: read.span,
      form: 'key',
      isCertain: read.isCertain,
      missing: MISSING_IN[read.via],
      isIdle: () => isIdle(read),
      miss: () => (isDictOpen && read.via === 'groupdict' ? undefined : missOfKey(read)),
      respelt: (name) => withName(read, name, quote),
    })),
    ...templates.flatMap((template) =>
      parseTemplate(template.text.text, regex).parts.flatMap((part) =>
        part.kind === 'reference' && part.ref !== 0 ? inTemplate(part, template, regex) : [],
      ),
    ),
  ];
}

function isIdle({ node, via }: KeyRead): boolean {
  let value = callTaking(node) ?? node.parent;
  // `m[1] or ""` and `m and m[1]` give the text.
  while (value?.parent?.type === 'boolean_operator' && (value.field === 'right' || value.parent.operators[0] === 'or'))
    value = value.parent;
  // The last round ends where the repetition does.
  return via === 'end' || (!!value && isTested(value));
}

function missOfKey({ via, node, isProbe }: KeyRead): Miss | undefined {
  if (isProbe || expectsError(node, /\b(?:Index|Key|Lookup)Error\b/)) return undefined;
  const asksFirst = conditionsAt(node)
    .flatMap(({ condition }) => condition.descendants())
    .some((each) => each.type === 'attribute' && LISTS_GROUPS.test(lastName(each) ?? ''));
  const error = via === 'groupdict' || via === 'groupindex' ? 'a KeyError' : 'an IndexError';
  return asksFirst ? undefined : { effect: `this raises ${error}` };
}

function withName({ group, span, node }: KeyRead, name: string, quote: string): FileEdit | undefined {
  if (typeof group === 'string') return replace(span, name);
  const mark = quoteAt(node, quote);
  return mark === undefined ? undefined : replace(span, mark + name + mark);
}

/** The wanted kind of quote, unless an f-string around the place has it: before Python 3.12, that would end it. */
function quoteAt(node: Node, wanted: string): string | undefined {
  const taken: string[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    // `f"{m[1]=}"` prints its own code.
    if (outer.type === 'interpolation' && /^\s*=/.test(outer.text.slice((outer.children[0]?.end ?? 0) - outer.start)))
      return undefined;
    if (outer.type === 'string') taken.push(stringTokenOf(outer)?.notation.quote.charAt(0) ?? '"\'');
  }
  return (wanted === "'" ? ["'", '"'] : ['"', "'"]).find((mark) => !taken.join('').includes(mark));
}

function inTemplate(reference: TemplateReference, template: Template, regex: Regex): GroupRead {
  const { text, isCertain } = template;
  const { ref, label, end } = reference;
  const isBare = label.end === end;
  // What fills the hole may be a further digit.
  const mayGoOn = isBare && text.holes.some(({ start }) => start === end);
  return {
    key: ref,
    span: text.toFileSpan(reference),
    label: text.toFileSpan(isBare ? reference : label),
    form: 'template',
    isCertain,
    miss: () => missOfReference(reference, template, regex),
    respelt: (name) => (mayGoOn ? undefined : { ...replace(label, isBare ? `g<${name}>` : name), template: text }),
  };
}

function missOfReference(reference: TemplateReference, { text, node }: Template, regex: Regex): Miss | undefined {
  const { ref, start, end } = reference;
  if (holeIn(text.holes, reference) || expectsError(node, PATTERN_ERROR) || expectsError(node, /\bIndexError\b/))
    return undefined;
  if (typeof ref === 'string') return { effect: 'this raises an IndexError' };
  // `\10` is group 10, even where group 1 and a zero were meant.
  const [, first = '', digit = ''] = /^\\(\d)(\d)$/.exec(text.text.slice(start, end)) ?? [];
  const meant = numberOf(Number(first), regex) ? `\\g<${first}>${digit}` : ref === 1 && '\\g<0>';
  return {
    effect: `a reference to group ${ref} raises ${moduleOf(regex.flags.key)}.error`,
    meant: meant ? { edit: { ...replace(reference, meant), template: text } } : undefined,
  };
}
