// The replacement strings of `sub`, `subn` and `expand`.
import { excerpt, quote } from '../../../text/quoting';
import { insert, type Span } from '../../../text/span';
import type { Reference, TemplateSyntax } from '../../dialect';
import type { Regex, SyntaxProblem } from '../../regex';
import { octalValue, readHex, readNamed } from '../perl-family/escapes';
import { nameIn, readLabel } from '../perl-family/group-table';
import { fail, InvalidSyntax, PastLimit, Scanner } from '../perl-family/scanner';
import { characterNamed } from './character-names';
import { moduleOf } from './flags';
import { GRAMMAR, GROUP_NUMBER, groupNumberIn } from './grammar';

/** `\1`, `\g<1>` or `\g<name>`. */
export interface TemplateReference extends Reference {
  readonly kind: 'reference';
  /** Of the number or name alone. */
  readonly label: Span;
}

export type TemplatePart = TemplateReference | (Span & { readonly kind: 'text'; readonly text: string });

export interface Template {
  /** All that could be read, even after a problem. */
  readonly parts: readonly TemplatePart[];
  /** Python raises an error for the first, whether or not the regex matches. Their spans are in the template. */
  readonly problems: readonly SyntaxProblem[];
}

export const TEMPLATE: TemplateSyntax = {
  sigil: '\\',
  anyReference: /\\[\dg]/,
  namedReferences: /\\\\|\\g<[^<>]*>/g,
  specials: [
    ['\\g<0>', 'the whole match'],
    ['\\n', 'a line feed'],
    ['\\\\', 'a backslash'],
  ],
  anyEscape: /\\/,
  // A price such as `$1.50` is left out.
  foreignReferences: /\\\\|\$([1-9])(?![.,]?\d)|\$\{(\w+)\}|\$<(\w+)>|\$(&)|\\(0)(?!\w)/g,
  foreignReadings: { '\\0': 'a null character' },
  reference: (group, after = '0') =>
    /^[1-9]$/.test(String(group)) && !/^\d/.test(after) ? `\\${group}` : `\\g<${group}>`,
  referencesIn: (replacement, regex) =>
    parseTemplate(replacement, regex).parts.filter((part) => part.kind === 'reference'),
  partsOf: (replacement, regex) =>
    parseTemplate(replacement, regex).parts.map((part) => (part.kind === 'text' ? part.text : (part.group ?? ''))),
  problemIn(replacement, regex) {
    const [problem] = parseTemplate(replacement, regex).problems;
    return problem && { message: problem.message, throws: true };
  },
};

/** Never throws. */
export function parseTemplate(text: string, regex: Regex): Template {
  const scanner = new Scanner(text, regex.flags.isBytes ?? false, GRAMMAR);
  const parts: TemplatePart[] = [];
  const problems: SyntaxProblem[] = [];
  while (scanner.next !== '') {
    try {
      const part = readPart(scanner, regex);
      parts.push(part);
      if (part.kind === 'reference' && part.group === undefined) failOnReference(part, regex);
    } catch (error) {
      // The name of a rare character may well be right.
      if (error instanceof PastLimit) continue;
      if (!(error instanceof InvalidSyntax)) throw error;
      problems.push(error.problem);
    }
  }
  return { parts, problems };
}

function readPart(scanner: Scanner, { groups, flags }: Regex): TemplatePart {
  const start = scanner.at;
  const reference = (ref: number | string, label: Span): TemplateReference => {
    const number = typeof ref === 'number' ? ref : groups.findIndex(({ name }) => name === ref) + 1 || Infinity;
    const group = number <= groups.length ? number : undefined;
    return { kind: 'reference', start, end: scanner.at, ref, label: { start: label.start, end: label.end }, group };
  };
  const digits = scanner.read(GROUP_NUMBER)?.[1];
  if (digits) return reference(Number(digits), scanner.since(start + 1));
  if (scanner.eat('\\g<')) {
    const label = readLabel(scanner, start, '>');
    return reference(groupNumberIn(label.raw) ?? nameIn(label), label);
  }
  const text = scanner.read(/[^\\]+/y)?.[0] ?? readEscape(scanner, moduleOf(flags.key) === 'regex');
  return { kind: 'text', start, end: scanner.at, text };
}

/** The package `regex` `hasCodes`: it reads the escapes for any character here too. */
function readEscape(scanner: Scanner, hasCodes: boolean): string {
  const start = scanner.at++;
  const octal = hasCodes ? scanner.read(/[4-7][0-7]{2}/y)?.[0] : undefined;
  if (octal) return String.fromCharCode(parseInt(octal, 8) & (scanner.isBytes ? 0xff : 0x1ff));
  if (scanner.read(/[0-7]{1,3}/y)) return String.fromCharCode(octalValue(scanner, start));
  const letter = scanner.takeEscaped();
  const control = GRAMMAR.escapes.controls[letter];
  if (control) return String.fromCharCode(control);
  if (letter === '\\') return letter;
  if (hasCodes && (letter === 'x' || !scanner.isBytes)) {
    const length = GRAMMAR.escapes.hexLengths[letter];
    if (length) return String.fromCodePoint(readHex(scanner, start, length));
    if (letter === 'N') return String.fromCodePoint(readNamed(scanner, start, characterNamed));
  }
  const escape = scanner.since(start);
  if (!/[a-zA-Z]/.test(letter)) return escape.raw;
  if (letter === 'g') fail(escape, "\\g needs a group's name or number in angle brackets, as in \\g<1>.");
  const message = `${excerpt(escape.raw)} is not an escape in a replacement. To insert a backslash, write two.`;
  return fail(escape, message, 'Escape the backslash', insert(start, '\\'));
}

function failOnReference(reference: TemplateReference, { groups }: Regex): never {
  const { ref } = reference;
  if (typeof ref === 'string') fail(reference, `The regex has no group named ${quote(ref)}.`);
  return fail(reference, `The regex has no group ${ref}: it has ${groups.length || 'none'}.`);
}
