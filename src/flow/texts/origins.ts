// Texts that differ from one platform to the next: the system's paths, and files whose line ends are left as they are.
import { wordsOf } from '../../text/words';
import { resolved } from '../code';
import type { Guards } from './guards';
import { pathsOf } from './paths';
import { type Effect, stepOf } from './steps';

export type OriginKind = 'separator' | 'absolute-path' | 'relative-path' | 'file';

/** Rows that say what a function or a constant gives, by its full name. `argument` hands on what its first one has. */
export type OriginRows = readonly (readonly [OriginKind | 'argument', RegExp])[];

export interface OriginCode<Node> extends Guards<Node> {
  /** What a node gives, or the node whose text it hands on where no `Step` says so. */
  originAt(node: Node): OriginKind | { readonly from: Node | undefined } | undefined;
}

export interface Origin<Node> {
  readonly kind: OriginKind;
  readonly node: Node;
  /** The nodes that the text has come through, nearest first. */
  readonly way: readonly Node[];
}

const MAX_DEPTH = 6;
const MAX_TEXTS = 8;
/** A named part of an object is among them, since it may be anything. */
const CHANGES: ReadonlySet<Effect> = new Set(['edits', 'escapes', 'converts', 'extends', 'reads', 'lists']);
const PLATFORM_TEXT = /^(?:win32|win|nt|Windows(?:_NT)?|posix|linux|darwin|[\\/]|\\\\)$/i;

/** What the first of some texts that has an origin is. */
export function sourceOf<Node>(texts: readonly Node[], code: OriginCode<Node>): 'file' | 'path' | undefined {
  const [origin] = texts.slice(0, MAX_TEXTS).flatMap((text) => originsOf(text, code));
  return origin && (origin.kind === 'file' ? 'file' : 'path');
}

/** Only those from which the text arrives with its backslashes and line ends. */
export function originsOf<Node>(expression: Node, code: OriginCode<Node>, depth = 0): Origin<Node>[] {
  const seen = new Set<Node>();
  return pathsOf(expression, code).flatMap(({ via, root }): Origin<Node>[] => {
    const nodes = [...via, root];
    for (const [index, node] of nodes.entries()) {
      const origin = code.originAt(node);
      if (origin === undefined) continue;
      const way = nodes.slice(0, index);
      if (seen.has(node) || way.some((each) => mayChange(each, code))) return [];
      seen.add(node);
      if (typeof origin === 'string') return [{ kind: origin, node, way }];
      const further = origin.from && depth < MAX_DEPTH ? originsOf(origin.from, code, depth + 1) : [];
      return further.map((each) => ({ ...each, way: [...way, ...each.way] }));
    }
    return [];
  });
}

function mayChange<Node>(node: Node, code: Guards<Node>): boolean {
  const { effect, links, mayBeSource } = stepOf(node, code);
  // The walk goes on inside a function of the file, and sees what that does.
  if (effect !== 'assigned') return CHANGES.has(effect) && !mayBeSource;
  // After `if (…) line = line.slice(0, -1)`, the first value gets here only where it was fine.
  const isMention = (each: Node): boolean =>
    code.view(each).kind === 'name' && code.sourceOf(each) === code.sourceOf(node);
  return links.length > 1 && links.some((link) => code.nodesIn(link.node).filter(isMention).length > 1);
}

/** Whether the code gets to one of these places only after it has asked which platform it is on. */
export function dependsOnPlatform<Node>(places: readonly Node[], code: Guards<Node>): boolean {
  const tells = (node: Node): boolean => {
    const view = code.view(node);
    if (view.kind === 'text') return PLATFORM_TEXT.test(view.text);
    const name = view.kind === 'name' ? view.name : '';
    return wordsOf(name).some((word) => /^(?:win(?:32|dows)?|posix|linux|unix|mac(?:os)?|platform)$/.test(word));
  };
  return places
    .flatMap((place) => code.guardsOf(place))
    .flatMap(({ condition }) => code.nodesIn(condition))
    .some((node) => tells(node) || (code.constantValueOf(node) && code.nodesIn(resolved(node, code)).some(tells)));
}
