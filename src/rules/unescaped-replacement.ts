// A language finds the values in a replacement, and has the fixes. Which of them are a finding, and how grave, is decided here.
import { vettingOf } from '../flow/texts/guards';
import { namesOn, type TextPath } from '../flow/texts/paths';
import { sourcedPathsOf, type TextCode } from '../flow/texts/text';
import { excerpt } from '../text/quoting';
import type { FileSpan } from '../text/span';
import { wordsOf } from '../text/words';
import { REQUEST_PARTS } from './reports/request-parts';
import type { Report, Rule } from './rule';

export const UNESCAPED_REPLACEMENT: Rule = {
  id: 'unescaped-replacement',
  level: 'hint',
  summary: 'A run-time value is used as a replacement, where `$&` and `$$` are syntax.',
  description:
    '`replace` and `replaceAll` read dollar signs in their second argument, even when the first is a plain string. ' +
    'The finding is information where the value is evidently free text: a file, JSON, a rendered page, a request or a field. ' +
    'It is a hint in a test, after the code has looked the text up, and for a value of which nothing is known. ' +
    'Such a value is left alone where it is named as a constant, a callback or a replacement.',
  examples: {
    wrong: ["const greet = (template, name) => template.replace('{name}', name);"],
    right: ["const greet = (template, name) => template.replace('{name}', () => name);"],
  },
};

const FREE_TEXTS: Partial<Record<string, string>> = {
  field: 'what a user types',
  file: "a file's text",
  json: 'JSON',
  page: 'a rendered page',
  response: 'a fetched text',
  path: 'a Windows path',
};
/** Where nothing shows what a value holds, its name may say that it is a callback, or that its syntax is meant. */
const MEANT_AS_REPLACEMENT = /^(?:callback|cb|fn|func|function|handler|repl\w*(?<!reply)|rep|sub|subst\w*)$/;

export interface Replacement<Node> {
  /** Those that are known only at run time, each with the place at which to report it. */
  readonly values: readonly { readonly node: Node; readonly span: FileSpan }[];
  /** Whether they are joined to a string, so that none is a callback. */
  readonly isText: boolean;
  readonly hasGroups: boolean;
  /** Finds a character that is syntax once it has been written as JSON. */
  readonly special: RegExp;
  /** Finds a reference to a group. */
  readonly reference: RegExp;
  isInTest(): boolean;
  message(value: string): string;
  fixes(risky: readonly Node[]): ReturnType<NonNullable<Report['fixes']>>;
}

export function reportOnReplacement<Node>(replacement: Replacement<Node>, code: TextCode<Node>): Report | undefined {
  const risky = replacement.values.flatMap((value) => {
    const paths = sourcedPathsOf(value.node, code);
    const free = paths.find((path) => {
      const { source } = path;
      const fixed = fixedTextOf(path, code);
      const mayHoldSyntax = fixed === undefined || replacement.special.test(fixed);
      return mayHoldSyntax && source && (source.part ?? FREE_TEXTS[source.kind]);
    });
    const path = free ?? unknownPathIn(paths, replacement, code);
    const vetting = path && vettingOf(value.node, path.via, code);
    return path && vetting !== 'plain' ? { ...value, source: free?.source, vetting } : [];
  });
  const worst = risky.find(({ source }) => source) ?? risky[0];
  if (!worst) return undefined;
  const { node, span, source, vetting } = worst;
  const name = source && (source.part ? REQUEST_PARTS[source.part] : FREE_TEXTS[source.kind]);
  // Much code never runs on Windows.
  const isShown = source && source.kind !== 'path' && !vetting && !replacement.isInTest();
  return {
    span,
    level: isShown ? 'information' : undefined,
    message: replacement.message(name ?? excerpt(code.sourceOf(node).replace(/\s+/g, ' '))),
    fixes: () => replacement.fixes(risky.map((each) => each.node)),
  };
}

function fixedTextOf<Node>({ root }: TextPath<Node>, code: TextCode<Node>): string | undefined {
  const view = code.view(root);
  return view.kind === 'text' ? view.text : undefined;
}

/** A path that may bring any text, unless the value as a whole may be a callback or a template. */
function unknownPathIn<Node>(
  paths: readonly TextPath<Node>[],
  { isText, hasGroups, reference }: Replacement<Node>,
  code: TextCode<Node>,
): TextPath<Node> | undefined {
  const lastNameOn = (path: TextPath<Node>): string => {
    const view = code.view(path.root);
    return path.keys.findLast(Boolean) ?? (view.kind === 'call' ? view.name : namesOn(path, code).at(-1)) ?? '';
  };
  // What a caller names its argument says little of the parameter.
  const isPassedIn = paths.some(({ source }) => source?.kind === 'parameter');
  const isMeant = (path: TextPath<Node>): boolean =>
    path.source?.kind === 'function' ||
    // A call may make a callback, which is likely where there are groups to hand it.
    (hasGroups && path.end === 'open' && code.view(path.root).kind === 'call') ||
    [namesOn(path, code)[0] ?? '', isPassedIn ? '' : lastNameOn(path)]
      .flatMap(wordsOf)
      .some((word) => MEANT_AS_REPLACEMENT.test(word));
  if (hasGroups && paths.some((path) => !path.isText && reference.test(fixedTextOf(path, code) ?? '')))
    return undefined;
  if (!isText && paths.some((path) => !path.isText && isMeant(path))) return undefined;
  return paths.find((path) => {
    const kind = path.source?.kind;
    // A parameter that gets only fixed texts in this file is still there to take any.
    if (path.end !== 'open') return kind === 'parameter' && paths.some(({ end }) => end === 'fixed');
    return kind !== 'plain' && !/^[A-Z][A-Z\d_]+$/.test(lastNameOn(path));
  });
}
