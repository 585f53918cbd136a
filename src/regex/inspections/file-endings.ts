// Lists of file endings, such as `\.png|jpg$`, of which some are not tied to the end of the name.
import { type Edit, insert, replace } from '../../text/span';
import type { Regex } from '../regex';
import type * as AST from '../syntax/ast';
import { isGroup } from '../syntax/tree';
import { anchoringOf } from './anchoring';
import { evidenceOf, PHRASE_ENDINGS } from './name-endings';
import { spellingsOf, textOf } from './spellings';

export interface OpenEndings {
  /** Each from its first dot, as `.tar.gz`. */
  readonly open: readonly string[];
  /** Whether another ending of the list has a `$`, which shows that all were meant to. */
  readonly isPartlyAnchored: boolean;
  readonly edits: readonly Edit[];
}

/** A cheap filter: only names, dots, groups and anchors, and a dot first or a `$` last. */
const LIST = /^(?=(?:\.[*+]|\((?:\?:)?)*\\?\.|.*\|.*\$$)(?:\^?(?:\.|\\w)[*+])?(?:[\w|()?:$[\]]|\\?\.){1,300}$/;
/** As in `\.woff(\?v=\d+)?$`. */
const QUERY = /\((?:\?:)?\\\?[^()]*\)\?(?=\$$)/;

export function openEndings(regex: Regex): OpenEndings | undefined {
  const { pattern, flags } = regex;
  // A dialect may have another way to write the end.
  const anchor = regex.nodes.find(isEnd)?.raw ?? '$';
  const source = regex.source.split(anchor).join('$');
  if (source.length > 300 || !LIST.test(source.replace(QUERY, '')) || /\(\?[^:]/.test(source)) return undefined;
  const list = listIn(pattern, anchor);
  const open = list.filter((each) => anchoringOf(each, 'end', flags) === 'open');
  const isPartlyAnchored = open.length < list.length;
  if (open.length === 0) return undefined;
  const endingsOf = (node: AST.Node): string[] =>
    spellingsOf(node, flags).map((each) => textOf(each).replace(/\?.*/, '').split('.').at(-1) ?? '');
  const isFamiliar = (ending: string): boolean => evidenceOf(ending, 'file') === 'familiar';
  const all = endingsOf(pattern);
  // Without a dot, only the words themselves say that they are endings.
  const areEndings = source.includes('.')
    ? all.filter((ending) => evidenceOf(ending, 'file')).length * 3 >= all.length * 2
    : isPartlyAnchored && all.every((ending) => isFamiliar(ending) && !PHRASE_ENDINGS.has(ending));
  // `\.git|\.map$` may well look for a folder. A rarer ending counts in `\.bmp|gif$`, whose one dot was meant for both,
  // and in `\.xls|\.xlsx$`.
  const sharesDot = source.includes('.') && list.some(({ raw }) => !raw.includes('.'));
  const isEnding = (ending: string): boolean =>
    isFamiliar(ending) ||
    (isPartlyAnchored && evidenceOf(ending, 'file') !== undefined && (sharesDot || all.includes(`${ending}x`)));
  const endings = open
    .flatMap((each) => spellingsOf(each, flags))
    .map((each) =>
      textOf(each)
        .replace(/\?.*/, '')
        .replace(/^[^.]*\.+|^/, '.'),
    )
    .filter((ending) => isEnding(ending.slice(ending.lastIndexOf('.') + 1)));
  if (!areEndings || endings.length === 0) return undefined;
  return { open: endings, isPartlyAnchored, edits: editsFor(list, open, QUERY.exec(source)?.[0] ?? '', anchor) };
}

function isEnd(node: AST.Node): boolean {
  return node.type === 'Assertion' && node.kind === 'end';
}

/** The alternatives of the pattern, or of the group that it ends with, as in `\.(png|jpg$)`. */
function listIn({ alternatives }: AST.Pattern, anchor: string): readonly AST.Alternative[] {
  const last = alternatives.length === 1 ? alternatives[0]?.elements.at(-1) : undefined;
  return last && isGroup(last) && last.raw.includes(anchor) ? last.alternatives : alternatives;
}

function editsFor(
  list: readonly AST.Alternative[],
  open: readonly AST.Alternative[],
  query: string,
  anchor: string,
): Edit[] {
  const [first, ...others] = list;
  const last = others.at(-1);
  const dots = first?.elements.filter(({ raw }) => /^(?:\\?\.|\[\.\])$/.test(raw));
  // `\.test\.js|ts` varies its last part, while `.tar.gz` is one ending.
  const dot = dots?.at(first?.raw.includes('.tar') ? 0 : -1);
  if (!dot || !last || others.some(({ raw }) => raw.replace(QUERY, '').includes('.')))
    return [
      ...(dot ? others : []).filter(({ raw }) => /^\w/.test(raw)).map(({ start }) => insert(start, '\\.')),
      ...open.map(({ end }) => insert(end, query + anchor)),
    ];
  const anchors = list.flatMap(({ elements }) => elements.slice(-1).filter(isEnd));
  const removals = anchors.map(({ start, end }) =>
    replace({ start: end === last.end ? start - query.length : start, end }, ''),
  );
  return [insert(dot.end, '(?:'), ...removals, insert(last.end, `)${query}${anchor}`)];
}
