// Steps that hold a run of digits to a well-known range.
import { replace } from '../../../text/span';
import type { Example } from '../../edge-cases/pieces';
import type * as AST from '../../syntax/ast';
import { isDigitsOnly } from '../kinds';
import { shown, type Step, step } from '../step';
import type { Evidence } from './evidence';

interface Range {
  readonly min: number;
  readonly max: number;
  /** The marks that stand beside such a number. */
  readonly beside: string;
  /** With a leading zero, and with or without one. */
  readonly padded: string;
  readonly plain: string;
}

/** Wide ones first: a day that is taken for a month would rule out too much. */
const RANGES: readonly Range[] = [
  { min: 0, max: 255, beside: '.', padded: '', plain: '25[0-5]|2[0-4]\\d|1?\\d?\\d' },
  { min: 0, max: 59, beside: ':', padded: '[0-5]\\d', plain: '[0-5]?\\d' },
  { min: 1, max: 31, beside: '-/.', padded: '0[1-9]|[12]\\d|3[01]', plain: '0?[1-9]|[12]\\d|3[01]' },
  { min: 0, max: 23, beside: ':', padded: '[01]\\d|2[0-3]', plain: '[01]?\\d|2[0-3]' },
  { min: 1, max: 12, beside: '-/.', padded: '0[1-9]|1[0-2]', plain: '0?[1-9]|1[0-2]' },
];

interface Run {
  readonly first: AST.Node;
  readonly last: AST.Node;
  readonly text: string;
  readonly beside: string;
  readonly min: number;
  readonly max: number;
}

export function numberRanges({ wrong, right }: Evidence): Step[] {
  const needed = right.flatMap(runsOf);
  return runsOf(wrong).flatMap(({ first, last, text, beside, min, max }) => {
    const span = { start: first.start, end: last.end };
    const written = wrong.regex.source.slice(span.start, span.end);
    const values = needed.filter((run) => run.first === first).map((run) => Number(run.text));
    const isAlone = first.parent?.parent?.type !== 'Pattern' && first.parent?.raw === written;
    const grouped = (source: string): string => (source.includes('|') && !isAlone ? `(?:${source})` : source);
    const steps = RANGES.filter((range) => {
      const has = (value: number): boolean => value >= range.min && value <= range.max;
      const isAsLong = range.max > 99 ? min === 1 && max >= 3 && wrong.text.split('.').length === 4 : max === 2;
      return (
        isAsLong &&
        Array.from(beside).some((mark) => range.beside.includes(mark)) &&
        !has(Number(text)) &&
        values.every(has)
      );
    }).map((range, rank) => {
      const source = grouped(min === 2 ? range.padded : range.plain);
      return step(`Hold ${shown(written)} to ${range.min}–${range.max}`, 8 + rank, replace(span, source));
    });
    if (!text.startsWith('0') || min !== 1 || max !== Infinity) return steps;
    return [
      ...steps,
      step(`Rule out a leading zero in ${shown(written)}`, text === '0' ? 9 : 10, replace(span, '[1-9]\\d*')),
      step(`Rule out a leading zero in ${shown(written)}, but for 0`, 9.5, replace(span, grouped('0|[1-9]\\d*'))),
    ];
  });
}

/** The numbers in a match, each with the neighbouring elements that took it. */
function runsOf({ pieces, text: whole }: Example): Run[] {
  const runs: Run[] = [];
  for (const { node, set, text, start, end, min, max, isFixed } of pieces) {
    if (isFixed || !isDigitsOnly(set)) continue;
    const element = node.parent?.type === 'Quantifier' ? node.parent : node;
    const last = runs.at(-1);
    const beside = whole.charAt(start - 1) + whole.charAt(end);
    if (last?.last.end !== element.start) runs.push({ first: element, last: element, text, beside, min, max });
    else
      runs[runs.length - 1] = {
        first: last.first,
        last: element,
        text: last.text + text,
        beside: last.beside + beside,
        min: last.min + min,
        max: last.max + max,
      };
  }
  return runs;
}
