import type { Module } from '../../languages/python/module';
import type { PythonSite } from '../../languages/python/python-site';
import { scopeOf } from '../../languages/python/scopes';
import { piecesOf } from '../../languages/python/sites/folding';
import { calleeName, type Node } from '../../languages/python/syntax';
import { requestPartOf } from '../../languages/python/uses/requests';
import { importedNameOf, resolved } from '../../languages/python/values';
import { parseTemplate } from '../../regex/dialects/python/template';
import { isOptional } from '../../regex/inspections/unset-groups';
import { EmbeddedText } from '../../site/embedded-text';
import type { Piece } from '../../site/pieces';
import { excerpt } from '../../text/quoting';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../text/span';
import { wordsOf } from '../../text/words';
import { ALREADY_A_PATTERN } from '../reports/pattern-words';
import { REQUEST_PARTS } from '../reports/request-parts';
import { type Fix, fix, type Report } from '../rule';
import type { PythonRule } from './python-rule';
import { expressionAt, parameterBehind } from './run-time-values';

/** Much code never runs on Windows. */
const PATH = 'a Windows path';
const MEANT_AS_TEMPLATE = /^(?:repl|replace|replacement|rep|sub|subst|substitution|template)$/;

export const unescapedReplacement: PythonRule = {
  id: 'unescaped-replacement',
  description:
    '`sub` reads backslashes in its replacement, so a Windows path raises `re.error`. The finding is information for a ' +
    'request, JSON or the contents of a file, and a hint for a path or a parameter that is text.',
  examples: {
    wrong: ['import json\npage = re.sub(r"__DATA__", json.dumps(data), page)'],
    right: ['page = re.sub(r"__DATA__", lambda _: json.dumps(data), page)'],
  },
  checkText: (site) =>
    site.calls.flatMap(({ replacement }) =>
      replacement && !site.facts.isInTest ? (reportOn(replacement, site) ?? []) : [],
    ),
};

function reportOn(replacement: Node, site: PythonSite): Report | undefined {
  const { module } = site;
  const pieces = piecesOf(replacement, module);
  const isText = pieces.some(({ kind }) => kind === 'text');
  const values = pieces.flatMap((piece) => {
    const node = piece.kind === 'hole' && !piece.isLiteral ? expressionAt(piece.written, module) : undefined;
    if (!node) return [];
    const [origin, parameter] = [freeTextOf(node, module), parameterBehind(node, module)];
    const isMeant = wordsOf(parameter?.name ?? '').some(
      (word) => MEANT_AS_TEMPLATE.test(word) || ALREADY_A_PATTERN.test(word),
    );
    // A whole replacement may be a function.
    const isRisky = origin !== undefined || (parameter && (isText || parameter.isString) && !isMeant);
    return isRisky ? { span: piece.via[0] ?? piece.written, node, origin } : [];
  });
  const worst = values.find(({ origin }) => origin) ?? values[0];
  if (!worst) return undefined;
  return {
    span: worst.span,
    level: worst.origin === undefined || worst.origin === PATH ? undefined : 'information',
    message: `Backslashes in ${worst.origin ?? excerpt(worst.node.text)} are read as escapes here: \\n is inserted as a line break, and \\u or \\d raises re.error.`,
    fixes: () => [literalFix(replacement, pieces, site)],
  };
}

/** What a value evidently is, where that can hold a backslash. */
function freeTextOf(node: Node, module: Module): string | undefined {
  const request = requestPartOf(node, module);
  if (request) return REQUEST_PARTS[request];
  const value = resolved(node, module.scopes);
  const name = importedNameOf(value.child('function'), module.scopes) ?? '';
  if (name === 'json.dumps') return 'JSON';
  if (/^os\.(?:getcwd|path\.(?:join|abspath|realpath|expanduser))$/.test(name)) return PATH;
  return /^read(?:_text)?$/.test(calleeName(value) ?? '') ? "a file's contents" : undefined;
}

function literalFix(replacement: Node, pieces: readonly Piece[], site: PythonSite): Fix | undefined {
  const span = site.spanOf(replacement);
  // A function runs once for each match, and does not see the names of a class.
  const canDefer =
    scopeOf(replacement).type !== 'class_definition' &&
    !replacement
      .descendants()
      .some(({ type, text }) => /^(?:call|await|yield|named_expression)$/.test(type) || text === '_');
  // Before Python 3.12, a field of an f-string can hold no backslash. A colon ends it in any version.
  if (replacement.closest(({ type }) => type === 'interpolation')) return undefined;
  if (pieces.some((piece) => piece.kind === 'text' && piece.text.includes('\\')))
    return canDefer ? expandingFix(replacement, site) : undefined;
  if (canDefer) return fix('Return the replacement from a function', [insertBefore(span, 'lambda _: ')]);
  const prefix = site.isBytes ? 'b' : '';
  const isAtom = /^(?:call|identifier|attribute|string)$/.test(replacement.type);
  return fix('Double its backslashes', [
    ...(isAtom ? [] : [insertBefore(span, '(')]),
    insertAfter(span, `${isAtom ? '' : ')'}.replace(${prefix}"\\\\", ${prefix}"\\\\\\\\")`),
  ]);
}

/** For `r"\1" + label` and `rf"\1{label}"`. The function takes the groups from its match, so that only they are syntax. */
function expandingFix(replacement: Node, site: PythonSite): Fix | undefined {
  const { regex } = site;
  const parts = operandsOf(replacement);
  if (!regex || site.isBytes || replacement.descendants().some(({ text }) => text === 'm')) return undefined;
  const edits: FileEdit[] = [insertBefore(site.spanOf(replacement), 'lambda m: ')];
  for (const part of parts) {
    const pieces = piecesOf(part, site.module);
    if (!pieces.some((piece) => piece.kind === 'text' && piece.text.includes('\\'))) continue;
    const span = site.spanOf(part);
    if (pieces.every(({ kind }) => kind === 'text')) {
      edits.push(insertBefore(span, 'm.expand('), insertAfter(span, ')'));
      continue;
    }
    if (part.type !== 'string' || pieces.some(({ kind, via }) => kind === 'text' && via.length > 0)) return undefined;
    const text = new EmbeddedText(site.module, pieces, '');
    const { parts: read, problems } = parseTemplate(text.text, regex);
    if (problems.length > 0) return undefined;
    for (const each of read.filter(({ start }) => text.text[start] === '\\')) {
      const group = each.kind === 'reference' ? each.group : undefined;
      const node = regex.groups[(group ?? 0) - 1];
      // An f-string would show a group that took no part as "None".
      if (group === undefined || (node && isOptional(node))) return undefined;
      edits.push(replace(text.toFileSpan(each), `{m[${group}]}`));
    }
  }
  return fix('Return the replacement from a function', edits);
}

function operandsOf(node: Node): Node[] {
  return node.type === 'binary_operator' && node.operators[0] === '+' ? node.children.flatMap(operandsOf) : [node];
}
