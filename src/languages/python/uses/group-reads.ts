// Everything in a file that reads a regex's groups: from matches, in callbacks and in templates.
import type { Regex } from '../../../regex/regex';
import { EmbeddedText } from '../../../site/embedded-text';
import type { GroupKey } from '../../../site/group-reads';
import { type FileSpan, inFile } from '../../../text/span';
import { argumentsOf } from '../arguments';
import type { Module } from '../module';
import { piecesOf } from '../sites/folding';
import { givesOneMatch } from '../sites/signatures';
import { plainStringOf } from '../sites/strings';
import { attributeTakenFrom, calleeName, callOf, callTaking, integerOf, type Node } from '../syntax';
import { type Flow, flowFrom, localFunctionOf, type Place } from './flow';
import { isDropped, isTested, type Passage, type RegexCall, type RegexUsage } from './regex-uses';

/** Its node is the number or the string that picks the group. */
export interface KeyRead extends Place {
  readonly group: number | string;
  /** The number, or the name without its quotes. */
  readonly span: FileSpan;
  readonly via:
    'group' | 'subscript' | 'start' | 'end' | 'span' | 'groupdict' | 'groupindex' | 'lastgroup' | 'argument';
  /** Whether the code only asks for the name, as with `.get("year")`, `in` and `==`, and so cannot fail. */
  readonly isProbe: boolean;
}

/** `a, b = m.groups()`, or `for a, b in pattern.findall(text)`. Its node is the list of targets. */
export interface Unpacking extends Place {
  /** Group n goes to the one at index n - 1. The list ends before a starred target. */
  readonly targets: readonly Node[];
  readonly hasStar: boolean;
  readonly via: 'groups' | 'groups-with-default' | 'findall';
}

/** The replacement of `sub` or `subn`, or the argument of `expand`. */
export interface Template extends Place {
  readonly text: EmbeddedText;
  /** Undefined where the match comes from another file. */
  readonly call: RegexCall | undefined;
}

/** A use of all groups at once, or of one that is chosen at run time, which is `computed`. */
export interface WholeUse extends Place {
  readonly kind: 'groups' | 'groupdict' | 'groupindex' | 'lastgroup' | 'lastindex' | 'findall' | 'split' | 'computed';
}

export interface GroupReads extends Pick<Flow, 'outerHolders' | 'outerReceivers'> {
  readonly reads: KeyRead[];
  readonly unpackings: Unpacking[];
  readonly templates: Template[];
  /** A `groupdict()` or `groupindex` is here only if more is done with it than to look up written names. */
  readonly wholeUses: WholeUse[];
  /** Places from which unknown code may read groups: a match that is handed on, or an unknown replacement. */
  readonly escapes: Node[];
  /** The escapes of a match, and the whole uses of its `groupdict()`. */
  readonly exits: Passage[];
  /** Reads of `m.re.pattern`. */
  readonly sourceReads: Node[];
  /** Whether the code reads, replaces or splits at the whole match. */
  usesWholeMatch: boolean;
}

export function groupReadsOf(usage: RegexUsage, module: Module, entries: readonly Passage[] = []): GroupReads {
  const reader = new GroupReader(module);
  for (const entry of entries)
    if (entry.kind === 'match') reader.readMatch(entry, undefined);
    else if (entry.kind === 'groupdict') reader.readMapping(entry, entry.kind);
  for (const call of usage.calls) reader.readCall(call);
  for (const index of usage.groupIndexes) reader.readMapping(index, 'groupindex');
  return reader.found;
}

/** In rising order, with 0 for the whole match. `keys` are those that the code and its templates ask for. */
export function usedGroupsOf(reads: GroupReads, keys: readonly GroupKey[], { groups }: Regex): number[] {
  const kinds = reads.wholeUses.map(({ kind }) => kind);
  const readsAll = kinds.some((kind) => kind !== 'groupdict' && kind !== 'groupindex');
  const used = groups.flatMap(({ name }, index) =>
    readsAll || keys.includes(index + 1) || (name !== null && (keys.includes(name) || kinds.includes('groupdict')))
      ? index + 1
      : [],
  );
  return reads.usesWholeMatch || reads.escapes.length > 0 ? [0, ...used] : used;
}

class GroupReader {
  readonly found: GroupReads = {
    reads: [],
    unpackings: [],
    templates: [],
    wholeUses: [],
    escapes: [],
    exits: [],
    sourceReads: [],
    usesWholeMatch: false,
    outerHolders: [],
    outerReceivers: [],
  };

  constructor(private readonly module: Module) {}

  readCall(call: RegexCall): void {
    const { method, replacement, isCertain, node, hiddenRun } = call;
    if (hiddenRun) {
      // Which groups a wrapper reads is not known, apart from one that its caller names.
      this.found.usesWholeMatch = true;
      const { key, gives } = hiddenRun;
      for (const each of key?.type === 'tuple' || key?.type === 'list' ? key.children : key ? [key] : [])
        if (each.type !== 'none') this.readKey({ node: each, isCertain }, 'argument');
      if (gives !== 'result') return;
    }
    if (givesOneMatch(method)) this.readMatch(call, call);
    else if (method === 'finditer')
      for (const use of this.usesOf(call)) {
        const target = loopTargetOver(use.node);
        if (target?.type === 'identifier') this.readMatch({ ...use, node: target }, call);
        else this.found.escapes.push(use.node);
      }
    else if (call.resultUse !== 'truth') {
      this.found.usesWholeMatch = true;
      if (method === 'findall' || method === 'split') this.found.wholeUses.push({ node, isCertain, kind: method });
      if (method === 'findall')
        for (const use of this.usesOf(call)) this.readTargets(use, loopTargetOver(use.node), method);
      if (replacement) this.readReplacement({ node: replacement, isCertain }, call);
      else if (method.startsWith('sub')) this.found.escapes.push(node);
    }
  }

  /** A dictionary with the names of groups as its keys. */
  readMapping(mapping: Place, via: 'groupdict' | 'groupindex'): void {
    for (const use of this.usesOf(mapping)) {
      const { node } = use;
      const { parent = node } = node;
      const getter = attributeTakenFrom(node) === 'get' ? callOf(parent) : undefined;
      const isSearched = /^(?:not )?in$/.test(parent.operators.join()) && parent.children[1] === node;
      const key = getter ? argumentsOf(getter)[0]?.value : isSearched ? parent.children[0] : subscriptOf(node);
      if (key && plainStringOf(key) && (getter ?? parent).field !== 'left')
        this.readKey({ ...use, node: key }, via, !!getter || isSearched);
      else {
        this.found.wholeUses.push({ ...use, kind: via });
        if (via === 'groupdict') this.found.exits.push({ ...use, kind: via });
      }
    }
  }

  private usesOf(place: Place): Place[] {
    const { uses, outerHolders, outerReceivers } = flowFrom([place], this.module.scopes);
    this.found.outerHolders.push(...outerHolders);
    this.found.outerReceivers.push(...outerReceivers);
    return uses.filter(({ node }) => !isDropped(node));
  }

  private readReplacement(place: Place, call: RegexCall): void {
    const callback = localFunctionOf(place.node, this.module.scopes);
    const match = callback?.parameters[0];
    if (match) this.readMatch({ node: match, isCertain: place.isCertain && callback.isUsedOnce }, call);
    else this.readTemplate(place, call);
  }

  private readTemplate(place: Place, call: RegexCall | undefined): void {
    const text = new EmbeddedText(this.module, piecesOf(place.node, this.module));
    if (text.segments.some(({ piece }) => piece.kind === 'text')) this.found.templates.push({ ...place, text, call });
    if (text.holes.length > 0) this.found.escapes.push(place.node);
  }

  readMatch(match: Place, call: RegexCall | undefined): void {
    for (const { node, isCertain } of this.usesOf(match)) {
      const { parent = node } = node;
      const [key, attribute, called] = [subscriptOf(node), attributeTakenFrom(node), callOf(parent)];
      if (key) this.readKey({ node: key, isCertain }, 'subscript');
      else if (attribute === 'lastgroup') this.readLastGroup({ node: parent, isCertain });
      else if (attribute === 'lastindex') this.found.wholeUses.push({ node: parent, isCertain, kind: attribute });
      else if (attribute === 're' && attributeTakenFrom(parent) === 'pattern') this.found.sourceReads.push(parent);
      else if (attribute && called) this.readMethod(attribute, { node: called, isCertain }, call);
      else if (!isTested(node) && !/^(?:string|pos|endpos)$/.test(attribute ?? '')) {
        this.found.escapes.push(node);
        this.found.exits.push({ node, isCertain, kind: 'match' });
      }
    }
  }

  private readMethod(method: string, place: Place, call: RegexCall | undefined): void {
    const given = argumentsOf(place.node).map(({ value }) => ({ ...place, node: value }));
    if (method === 'group' || method === 'start' || method === 'end' || method === 'span') {
      if (given.length === 0) this.found.usesWholeMatch = true;
      for (const key of given) this.readKey(key, method);
    } else if (method === 'groups') {
      this.found.wholeUses.push({ ...place, kind: method });
      const via = given.length > 0 ? 'groups-with-default' : method;
      for (const use of this.usesOf(place)) this.readTargets(use, targetsOf(use.node), via);
    } else if (method === 'groupdict') this.readMapping(place, method);
    else if (method === 'expand' && given[0]) this.readTemplate(given[0], call);
    else this.found.escapes.push(place.node);
  }

  private readLastGroup(place: Place): void {
    this.found.wholeUses.push({ ...place, kind: 'lastgroup' });
    for (const { node, isCertain } of this.usesOf(place))
      for (const other of /^[=!]=$/.test(node.parent?.operators.join() ?? '') ? (node.parent?.children ?? []) : [])
        if (plainStringOf(other)) this.readKey({ node: other, isCertain }, 'lastgroup', true);
  }

  private readKey(key: Place, via: KeyRead['via'], isProbe = false): void {
    const name = plainStringOf(key.node);
    const group = name?.text ?? integerOf(key.node);
    if (group === undefined) this.found.wholeUses.push({ ...key, kind: 'computed' });
    else if (group === 0) this.found.usesWholeMatch = true;
    else this.found.reads.push({ ...key, group, span: inFile(this.module.file, name ?? key.node), via, isProbe });
  }

  private readTargets({ isCertain }: Place, targets: Node | undefined, via: Unpacking['via']): void {
    if (!targets || !isTargetList(targets)) return;
    const star = targets.children.findIndex(({ type }) => type === 'list_splat_pattern');
    const plain = targets.children.slice(0, star < 0 ? undefined : star);
    this.found.unpackings.push({ node: targets, isCertain, targets: plain, hasStar: star >= 0, via });
  }
}

function subscriptOf({ field, parent }: Node): Node | undefined {
  return field === 'value' && parent?.type === 'subscript' ? parent.child('subscript') : undefined;
}

function isTargetList({ type }: Node): boolean {
  return type === 'pattern_list' || type === 'tuple_pattern' || type === 'list_pattern';
}

export function targetsOf({ field, parent }: Node): Node | undefined {
  const left = field === 'right' && parent?.type === 'assignment' ? parent.child('left') : undefined;
  return left && isTargetList(left) ? left : undefined;
}

/** What gets each item, where a loop goes through a value. */
function loopTargetOver(node: Node): Node | undefined {
  const { field, parent } = node;
  if (field === 'right' && /^for_(?:statement|in_clause)$/.test(parent?.type ?? '')) return parent?.child('left');
  const wrapper = callTaking(node);
  const name = calleeName(wrapper) ?? '';
  if (!wrapper || !/^(?:list|tuple|reversed|enumerate)$/.test(name)) return undefined;
  const target = loopTargetOver(wrapper);
  return name === 'enumerate' ? target?.children[1] : target;
}
