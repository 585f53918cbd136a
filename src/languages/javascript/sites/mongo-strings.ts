// `{ $regex: '…', $options: 'i' }`. MongoDB runs it with PCRE2, so it is read only as far as that agrees with JavaScript.
import ts from 'typescript';
import { sourceOf } from '../../../flow/texts/text';
import { type ParseResult, parseRegex } from '../../../regex/parse';
import { type Piece, unstatedFlags } from '../../../site/pieces';
import type { Script } from '../script';
import { forEachNode, keyText, spanOf } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { implied } from './attributes';
import { type ExpressionHole, foldString } from './folding';
import { StringSite } from './string-site';

/** Escapes that both read alike, and any that is no letter or digit. */
const COMMON_ESCAPE = /\\(?:[dDwWsSnrtf]|x[\da-fA-F]{2}|[^\da-zA-Z])/g;

/** What PCRE2 reads otherwise, in a pattern without those escapes. */
const DIFFERENCES = [
  // Other escapes, and a character of two UTF-16 units.
  /\\(?![bB])|[\ud800-\udfff]/,
  // Options, verbs, and groups of other kinds.
  /\(\*|\(\?(?![:=!]|<[=!a-zA-Z_])/,
  // Possessive counts, `{,n}`, and counts with spaces.
  /[*+?}]\+|\{(?:\d*,? |,)/,
  // POSIX classes, and a bracket that is a class's first member.
  /\[[:.=][^\]]*[:.=]\]|\[\^?\]/,
  // A repeated assertion, and a `$` that the last line break may follow.
  /(?:\^|\\[bB])[*+?{]|\$\)*[^)|\]]/,
];

function isCommon(source: string): boolean {
  const plain = source.replace(COMMON_ESCAPE, '_');
  return !DIFFERENCES.some((difference) => difference.test(plain));
}

class MongoSite extends StringSite {
  override readonly editLimits =
    'MongoDB runs this pattern with PCRE2. Its flags are in $options, and only syntax that JavaScript shares can be written.';

  override get isForAnotherEngine(): boolean {
    return true;
  }

  override get uncheckedReaders(): readonly string[] {
    return ["MongoDB's PCRE2"];
  }

  protected canHold(wanted: string): boolean {
    return isCommon(wanted);
  }

  protected override parse(): ParseResult {
    const { pattern, certainFlags, flags } = this;
    const result = parseRegex(pattern.text, certainFlags);
    // With x, a bracket may be in a comment. PCRE2 also has laxer rules for names and lookbehinds.
    const mayBeValid =
      result.kind === 'invalid' &&
      (pattern.text.includes('(?<') || (flags === undefined && /[#\s]/.test(pattern.text)));
    return /^[ims]*$/.test(certainFlags) && isCommon(pattern.text) && !mayBeValid
      ? result
      : {
          kind: 'past-limit',
          reason: "MongoDB runs it with PCRE2, whose syntax is read only where JavaScript's agrees",
        };
  }
}

export function mongoSites(script: Script): StringSite[] {
  if (!script.tree.text.includes('$regex')) return [];
  const sites: StringSite[] = [];
  forEachNode(script.tree, (node) => {
    if (!ts.isObjectLiteralExpression(node)) return;
    const value = valueOf(node, '$regex');
    const pattern = value && patternOf(value, script);
    if (value && pattern) sites.push(new MongoSite(script, value, { pattern, flags: [flagsOf(node, script)] }));
  });
  return sites;
}

function valueOf({ properties }: ts.ObjectLiteralExpression, key: string): ts.Expression | undefined {
  const property = properties.findLast(({ name }) => keyText(name) === key);
  if (property && ts.isPropertyAssignment(property)) return property.initializer;
  return property && ts.isShorthandPropertyAssignment(property) ? property.name : undefined;
}

/** A value of which nothing is written may be a regex, unless it comes from a request. */
function patternOf(value: ts.Expression, script: Script): Piece[] | undefined {
  const text = foldString(value, script);
  if (text) return text.segments.map(({ piece }) => piece);
  const hole: ExpressionHole = { kind: 'hole', expression: value, written: spanOf(value), via: [] };
  return sourceOf(value, textCodeOf(script))?.kind === 'request' ? [hole] : undefined;
}

/** MongoDB takes a letter twice, and its `u` changes nothing. */
function flagsOf(query: ts.ObjectLiteralExpression, script: Script): Piece {
  const options = valueOf(query, '$options');
  if (!options)
    return query.properties.some(ts.isSpreadAssignment) ? unstatedFlags(spanOf(query)) : implied('', query.end, script);
  const text = foldString(options, script);
  return text?.holes.length === 0
    ? implied([...new Set(text.text.replaceAll('u', ''))].join(''), options.end, script)
    : { kind: 'hole', written: spanOf(options), via: [] };
}
