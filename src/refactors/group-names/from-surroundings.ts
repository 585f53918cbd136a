// Names that the fixed text around a group gives it. The regexes here test an outline's text.
import { agrees } from './agreement';
import type { Outline } from './outline';
import { LETTERS, type Part } from './part';
import { joined, namesByText, singular, wordsAsWritten } from './words';

type Row = readonly [before: RegExp, after: RegExp, name: string, fits?: (part: Part) => boolean];

const ANY = /(?:)/;
const END = /^ ?⊣?$/;
const START = /^⊢? ?$/;
const isName = (part: Part): boolean => part.acceptsAny('abc', 'Abc', 'ABC') && !part.accepts('a b');
const isText = (part: Part): boolean => part.isWildcard && part.maxLength > 1;
const isTagName = (part: Part): boolean =>
  part.characters.overlaps(LETTERS) && !part.characters.has(0x20) && (part.isWildcard || !part.accepts('a@b.org'));
const isInteger = (part: Part): boolean => part.isInteger;

/** Syntax that says what stands in it. */
const SYNTAX: readonly Row[] = [
  [/data:$/, /^[;,]/, 'mediaType'],
  [/base…,$/, ANY, 'data'],
  [ANY, /^ … http\//, 'method'],
  [ANY, /^ http\//, 'path'],
  [/(?:image|audio|video|text|application)\/$/, ANY, 'subtype'],
  [/bearer $/, ANY, 'token'],
  [/(?:\bfrom|import|require ?\(|import ?\() ?"$/, /^"/, 'specifier'],
  [/import (?:type )?\{ ?$/, ANY, 'imports'],
  [/\burl\( ?"?$/, ANY, 'url'],
  [/<!-- ?$/, /^ ?-->/, 'comment'],
  [/\/\*+ ?$/, /^ ?\*\//, 'comment'],
  [/^⊢? ?\/\/ ?$/, END, 'comment', isText],
  [/<\/?$/, /^[ >/…]|^$/, 'tag', isTagName],
  [/<(?:[a-z][\w:-]*|…) ?$/, /^ ?\/?>/, 'attributes', isText],
  [/<h…+>$/, /^<\//, 'heading'],
  [/<h$/, ANY, 'level', isInteger],
  [/<…+ ?…*>$/, /^<\//, 'content'],
  [/^⊢? ?#+ $/, END, 'heading', isText],
  [/^⊢? ?(?:[-*±]|…\.) $/, END, 'item', isText],
  [/^⊢? ?\[$/, /^\] ?⊣$/, 'section', isText],
  [/```$/, /^ …/, 'language'],
  [/`…? ?$/, /^ ?`/, 'code', isText],
  [/(?<!\*)\*\*$/, /^\*\*/, 'bold', isText],
  [/(?<![*/])\*$/, /^\*(?![*/])/, 'italic', isText],
  [/~~$/, /^~~/, 'struckText', isText],
  [/\]\( ?$/, /^ ?\)/, 'url', isText],
  [/!\[$/, /^\]/, 'alt', isText],
  [/(?:\{\{|\$\{|<%=?) ?$/, /^ ?[}%]/, 'placeholder'],
  [/&#x?$/, ANY, 'codePoint'],
  [/&$/, /^;/, 'entity'],
  [/\\u\{?$/, ANY, 'codePoint'],
  [/\bv$/, ANY, 'version'],
  [/…\/$/, ANY, 'version', (part) => part.isNumber && part.accepts('1.2.3')],
  [/\/\/…:$/, ANY, 'port', isInteger],
  [/localhost:$/, ANY, 'port', isInteger],
  [/:\/\/(?:www\.)?$/, /^[/:.]|^⊣?$/, 'host', (part) => part.accepts('example.com') && !part.accepts('a/b')],
  [ANY, /^:\/\//, 'protocol', (part) => !part.isWildcard],
  [/--$/, ANY, 'option', isName],
  [/\.$/, /^⊣$/, 'extension', (part) => !part.accepts('a.b') && part.maxLength > 1],
];

/** Shapes that say only what role a group has. */
const ROLES: readonly Row[] = [
  [/\\$/, ANY, 'escaped', (part) => part.maxLength === 1],
  [/^[⊢?&;, ]*"?$/, /^"? ?= ?"?…/, 'key', (part) => part.characters.overlaps(LETTERS)],
  [/^[⊢;, ]*"?$/, /^"? ?: ?"?…/, 'key', (part) => part.characters.overlaps(LETTERS)],
  [/…"? ?= ?"?$/, ANY, 'value'],
  [/^[⊢;, ]*"?…"? ?: ?"?$/, /^"?[;,]? ?⊣?$/, 'value', (part) => !part.isInteger],
  [ANY, /^ ?=(?![=>])/, 'name', isName],
  [ANY, /^ ?\(/, 'name', isName],
  [/[…a-z] ?\( ?$/, /^ ?\)/, 'args', isText],
  [/[$@:%{]$/, ANY, 'name', (part) => isName(part) && !part.isWildcard],
  [/"$/, /^"/, 'quoted'],
  [/\( ?$/, /^ ?\)/, 'parenthesized', isText],
  [/\[ ?$/, /^ ?\]/, 'bracketed', isText],
  [/\[$/, /^\]/, 'index', isInteger],
  [/\{ ?$/, /^ ?\}/, 'body', isText],
  [/>$/, /^</, 'content', isText],
  [START, /^\.(?:…|[a-z]{2,4})⊣$/, 'baseName', isText],
  [/\/$/, /^\/|^⊣?$/, 'segment', (part) => part.accepts('abc') && !part.accepts('a/b')],

  [START, /^\/…⊣$/, 'directory', (part) => part.accepts('a/b')],
  [START, /./, 'prefix', (part) => isText(part) && part.accepts('a b')],
  [/./, END, 'rest', (part) => part.accepts('a b_c/d.e-f')],
];

const UNITS = namesByText({
  milliseconds: 'ms msec millis',
  seconds: 's sec secs second seconds',
  minutes: 'min mins minute minutes',
  hours: 'h hr hrs hour hours',
  days: 'd day days',
  weeks: 'w week weeks',
  years: 'y year years',
  pixels: 'px',
  percent: '%',
  degrees: 'deg °',
  bytes: 'b byte bytes',
  kilobytes: 'kb kib',
  megabytes: 'mb mib',
  gigabytes: 'gb gib',
});

/** Words that lead up to a value, and do not name it. */
const FILLERS = new Set(
  (
    'https http www com org the an of to in at is was are on by and or for from with as not no if else then do new ' +
    'export import default return async await static public private typeof use using found be has have it that this'
  ).split(' '),
);
const DECLARES = /^(?:function|class|interface|enum|type|struct|def|module|package|namespace|table|model|func|fn)$/;

/** The likeliest comes first. */
export function namesInSyntax(outline: Outline, part: Part): (string | undefined)[] {
  return [...namesBy(SYNTAX, outline, part), part.isNumber ? unitAfter(outline) : undefined];
}

export function namesOfRole(outline: Outline, part: Part): string[] {
  return namesBy(ROLES, outline, part);
}

/** For a group at one end of the pattern, of which nothing more is known. */
export function nameOfPlace({ before, after }: Outline): string | undefined {
  if (before === '⊢' && after.includes('…')) return 'prefix';
  return after === '⊣' && before.includes('…') ? 'suffix' : undefined;
}

function namesBy(rows: readonly Row[], { before, inside, after }: Outline, part: Part): string[] {
  if (!inside.includes('…')) return [];
  return rows
    .filter(([start, end, , fits]) => start.test(before) && end.test(after) && (fits?.(part) ?? true))
    .map(([, , name]) => name);
}

/** `(\d+)px`, `(\d+) files`. */
function unitAfter({ before, after }: Outline): string | undefined {
  const [, space, word = ''] = /^( ?)([a-z]+|[%°])/.exec(after) ?? [];
  if (/^⊢?[-±]?p(?:…[ymwd]|t|…[hm])*$/.test(before)) return unitOfDuration(word.charAt(0), before);
  // An `m` is minutes only beside hours or seconds.
  if (word === 'm') return /… ?h ?$/.test(before) || /^ ?m ?… ?s/.test(after) ? 'minutes' : undefined;
  return (
    UNITS.get(word) ?? (space && word.length > 3 && !FILLERS.has(word) && /(?:s|ed|ing)$/.test(word) ? word : undefined)
  );
}

/** In ISO 8601's `P1MT1M`, the first `M` is months and the second minutes. */
function unitOfDuration(letter: string, before: string): string | undefined {
  return letter !== 'm' ? UNITS.get(letter) : before.includes('t') ? 'minutes' : 'months';
}

/** `<title>(.*)</title>`. */
export function elementAround({ before, after }: Outline, source: string): string | undefined {
  const [, element] = /^ ?<\/(?:\w+:)?([a-z][\w-]*)>/.exec(after) ?? [];
  if (!element || !/> ?$/.test(before)) return undefined;
  return element.length > 3 ? joined(...wordsAsWritten(element, source)) : 'content';
}

/** Whether the label is a key, as in `level=(\d+)`. The author has then said what the group is. */
export function followsKey({ before }: Outline): boolean {
  return /[=:] ?"?$/.test(before);
}

/** `width=(\d+)`, `Subject: (.*)`, `/users/(\d+)`. `source` is the pattern, which has the label's capitals. */
export function labelBefore(outline: Outline, part: Part, source: string): string | undefined {
  const { before, inside } = outline;
  const [, word, mark = ''] =
    /(?<![\p{L}…])([a-z][a-z_-]{0,30}[a-z])("? ?[=:] ?"?|[/@_-] ?| [#"]?|\( ?"?)$/u.exec(before) ?? [];
  if (!word || FILLERS.has(word) || !inside.startsWith('…')) return undefined;
  const label = joined(...wordsAsWritten(word, source).slice(-3));
  const isVersion = part.accepts('1.2') && !part.accepts('abc');
  if (/[=:]/.test(mark)) return label;
  const isRelease = part.isInteger && !before.includes(`/${word}`) && agrees('version', { part, outline });
  if (/^[/@]/.test(mark) && (isVersion || isRelease)) return label === 'version' ? label : joined(label, 'version');
  // A choice of words is the next step of the path, and no id.
  if (mark.startsWith('/'))
    return part.isInteger || (singular(label) !== label && !part.texts) ? joined(singular(label), 'id') : undefined;
  if (mark.startsWith('(')) return joined(label, part.accepts('a, b') && !mark.includes('"') ? 'args' : 'argument');
  if (/^[_-]/.test(mark)) return part.isInteger ? joined(label, 'number') : undefined;
  if (/^(?:const|let|var)$/.test(word)) return 'variableName';
  if (DECLARES.test(word) && isName(part)) return joined(word === 'def' ? 'function' : label, 'name');
  // In a sentence, the word before a value is as often a verb as its name.
  return part.texts || /(?:ed|ing)$/.test(word) || (isText(part) && part.accepts('a b') && !mark.includes('"'))
    ? undefined
    : label;
}
