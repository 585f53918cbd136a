// The backward walk: where a text comes from, what it can hold and how long it is, in any language.
import type { RequestPart, Subject } from '../../site/use-facts';
import { maxLengthOf } from './lengths';
import type { OriginCode } from './origins';
import { pathsOf, type TextPath } from './paths';
import { type RequestKeys, type Source, SOURCE_KINDS } from './sources';

/** All that a language supplies for it. */
export interface TextCode<Node> extends OriginCode<Node> {
  /** What a path's root and keys are, by the language's rows of frameworks. */
  sourceAt(path: TextPath<Node>): Source | undefined;
  /** The last keys of the parts of a request that are always one text. A sender can make a list of others. */
  readonly oneTextKeys: RequestKeys;
}

/** The paths of a text with their sources: the most telling first, and then the nearest. */
export function sourcedPathsOf<Node>(expression: Node, code: TextCode<Node>): TextPath<Node>[] {
  const rankOf = (source: Source | undefined): number =>
    source ? SOURCE_KINDS.indexOf(source.kind) : SOURCE_KINDS.length;
  return pathsOf(expression, code)
    .map((path) => {
      if (path.end === 'fixed') return path;
      if (path.end === 'plain') return { ...path, source: undefined };
      const own = code.sourceAt(path);
      const isMade = path.end === 'open' && own?.kind !== 'plain' && rankOf(path.source) < rankOf(own);
      return isMade ? path : { ...path, source: own };
    })
    .sort((a, b) => rankOf(a.source) - rankOf(b.source));
}

/** Undefined where the file does not show it, and where a call on the way may have changed the text. */
export function sourceOf<Node>(expression: Node, code: TextCode<Node>): Source | undefined {
  return sourcedPathsOf(expression, code).find(({ isEdited }) => !isEdited)?.source;
}

export function requestPartOf<Node>(expression: Node, code: TextCode<Node>): RequestPart | undefined {
  return sourceOf(expression, code)?.part;
}

function isOneSentText<Node>(member: Node, code: TextCode<Node>): boolean {
  const paths = sourcedPathsOf(member, code).filter(({ end, source }) => end !== 'passed' || source);
  const isOne = ({ source, keys }: TextPath<Node>): boolean =>
    code.oneTextKeys.some(([part, ending]) => part === source?.part && ending.test(keys.join('.')));
  return paths.length > 0 && paths.every(isOne);
}

export function subjectOf<Node>(expression: Node, code: TextCode<Node>): Subject {
  const isSent = (limit: Node): boolean => requestPartOf(limit, code) !== undefined;
  const question = { isSent, isOneText: (member: Node) => isOneSentText(member, code) };
  const request = requestPartOf(expression, code);
  return {
    span: code.spanOf(expression),
    maxLength: maxLengthOf(expression, code, question),
    request,
    maxRequestLength: request && maxLengthOf(expression, code, { ...question, isOfThisFile: true }),
    maxRequestCount:
      request && ((character) => maxLengthOf(expression, code, { ...question, isOfThisFile: true, character })),
  };
}

/** Whether it is one character, or always one of the file's own strings, none of which has `part` twice. */
export function holdsAtMostOnce<Node>(expression: Node, part: string, code: TextCode<Node>): boolean {
  const isSingle = ({ root, end, isText, source }: TextPath<Node>): boolean => {
    const view = code.view(root);
    return end === 'passed' ? !source : view.kind === 'text' && !isText && view.text.split(part).length <= 2;
  };
  return sourcedPathsOf(expression, code).every(isSingle) || maxLengthOf(expression, code) === 1;
}
