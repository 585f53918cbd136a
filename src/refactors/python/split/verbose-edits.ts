// The edits that make a pattern verbose, tidy it, or make it compact again.
import { StringNotation } from '../../../languages/python/notations';
import type { PythonSite } from '../../../languages/python/python-site';
import { argumentFor } from '../../../languages/python/arguments';
import type { Node } from '../../../languages/python/syntax';
import { compactText, inlineFlagsOf } from '../../../regex/inspections/layout';
import type { Regex } from '../../../regex/regex';
import { ancestorsOf, isClass } from '../../../regex/syntax/tree';
import { edited } from '../../../regex/parse';
import type { Valid } from '../../../site/regex-site';
import { lineStartAt } from '../../../text/lines';
import { applyEdits, contains, type FileEdit, replace } from '../../../text/span';
import { type CodeStyle, indentAt, styleOf, widthOf } from '../../split/code-style';
import { editableOf } from '../editable';
import { withComments } from '../../split/line-comments';
import { VerboseLayout, type VerboseLine } from './verbose-lines';
import { MAX_CODE_WIDTH, verboseString } from './verbose-string';
import { writtenLines } from './written-lines';

type Site = Valid<PythonSite>;

export interface Respelt {
  readonly string: FileEdit;
  /** Those that the call gives afterwards, with the edits for that. */
  readonly flags?: { readonly letters: string; readonly edits: readonly FileEdit[] };
}

/** A part to a line, each with a comment. */
export function splitEdits(site: Site, string: Node): Respelt {
  const { regex } = site;
  const { style, margins } = settingOf(site, string);
  const room = Math.min(MAX_CODE_WIDTH, style.width - widthOf(margins.lines) - 30);
  const lines = new VerboseLayout(regex, room, widthOf(style.indent)).lines;
  const commented = withComments(lines, editableOf(site), style.width - widthOf(margins.lines) - room - 4);
  if (regex.flags.verbose) return { string: written(site, string, commented, inlineFlagsOf(regex)) };
  // A constant may go to several calls, and inline flags have to come first.
  const inCall =
    contains(site.maker.call, string) && inlineFlagsOf(regex) === '' ? site.edit([], `${site.letters}x`) : undefined;
  const start = inCall ? '' : `(?${inlineFlagsOf(regex).replace(/[(?)]/g, '')}x)`;
  const flags = inCall && { letters: `${site.letters}x`, edits: inCall.map((edit) => onOwnLine(edit, site, string)) };
  return { string: written(site, string, commented, start), flags };
}

/** Keeps the author's lines and comments, and lines them up. */
export function formatEdits(site: Site, string: Node): Respelt {
  const { regex } = site;
  const lines = writtenLines(regex, regex.pattern.inlineFlags?.at(-1)?.end ?? 0);
  const hasLayout = lines.length > 1 || (regex.pattern.comments ?? []).length > 0;
  return hasLayout ? { string: written(site, string, lines, inlineFlagsOf(regex)) } : splitEdits(site, string);
}

export function compactEdits(site: Site, string: Node): Respelt {
  const { regex, isBytes } = site;
  const letters = inlineFlagsOf(regex).replace(/[(?x)]/g, '');
  const body = compactText(regex, { start: regex.pattern.inlineFlags?.at(-1)?.end ?? 0, end: regex.source.length });
  const text = (letters === '' ? '' : `(?${letters})`) + body;
  const removal = site.letters.includes('x') && contains(site.maker.call, string) ? flagRemoval(site) : undefined;
  const isPlain = removal !== undefined || !site.letters.includes('x');
  const source = isPlain ? withBareSpaces(text, regex) : text;
  const notation = new StringNotation(isBytes ? 'rb' : 'r', source.includes('"') && !source.includes("'") ? "'" : '"');
  return {
    string: replace(site.spanOf(string), notation.prefix + notation.quote + notation.encode(source) + notation.quote),
    flags: removal && { letters: site.letters.replace('x', ''), edits: removal },
  };
}

/** The lines go one step deeper than the code before the string, or as deep as a string that starts its line. */
function settingOf(
  { module: { text } }: Site,
  string: Node,
): { style: CodeStyle; margins: { lines: string; end: string } } {
  const style = { ...styleOf(text), indent: /^\t/m.test(text) ? '\t' : '    ' };
  const end = indentAt(text, string);
  const startsLine = text.slice(lineStartAt(text, string.start), string.start).trim() === '';
  return { style, margins: { lines: startsLine ? end : end + style.indent, end } };
}

function written(site: Site, string: Node, lines: readonly VerboseLine[], start: string): FileEdit {
  const { style, margins } = settingOf(site, string);
  const notation = new StringNotation(site.isBytes ? 'rb' : 'r', /^\w*'''/.test(string.text) ? "'''" : '"""');
  return replace(site.spanOf(string), verboseString(lines, start, margins, style, notation));
}

/** Where the call has an argument to a line, a new one gets its own. */
function onOwnLine(edit: FileEdit, site: Site, string: Node): FileEdit {
  const { style, margins } = settingOf(site, string);
  const { text } = site.module;
  const isBroken =
    /\(\s*\n\s*$/.test(text.slice(site.maker.call.start, string.start)) && /^,?\s*\n/.test(text.slice(string.end));
  return isBroken ? { ...edit, text: edit.text.replace(/^, /, `,${style.lineBreak}${margins.end}`) } : edit;
}

/** An argument that would be 0 goes. Undefined where a comment would go with it: the flag then stays, and does no harm. */
function flagRemoval(site: Site): FileEdit[] | undefined {
  const edits = site.edit([], site.letters.replace('x', ''));
  const given = site.maker.arguments;
  const [flags, before] = [argumentFor(given, 'flags'), given.at(-2)];
  const isDropped = edits?.[0]?.text === '0' && flags === given.at(-1) && flags && before;
  const removal = isDropped ? [replace(site.spanOf({ start: before.value.end, end: flags.value.end }), '')] : edits;
  return removal?.some(({ start, end }) => site.module.text.slice(start, end).includes('#')) ? undefined : removal;
}

/** What only verbose mode needed an escape or a class for. */
function withBareSpaces(source: string, regex: Regex): string {
  const plain = edited(
    regex,
    [replace({ start: 0, end: regex.source.length }, source)],
    regex.flags.key.letters.replace('x', ''),
  );
  const edits = (plain?.nodes ?? []).flatMap((node) => {
    const bare = /^(?:\\([ #])|\[([ #])\])$/.exec(node.raw);
    const isAtom = (node.type === 'Character' || node.type === 'CharacterClass') && !ancestorsOf(node).some(isClass);
    return bare && isAtom ? replace(node, bare[1] ?? bare[2] ?? '') : [];
  });
  return applyEdits(source, edits);
}
