// Names for the fields of a date, a time, a version, a colour and the like.
import { ADDRESSES, LOCATIONS } from './formats/addresses';
import { COLORS } from './formats/colors';
import type { Format } from './formats/format';
import { NUMBERS } from './formats/numbers';
import { TIMES } from './formats/times';
import type { Outline, Value } from './outline';

/** The first that fits wins. */
const FORMATS: readonly Format[] = [...COLORS, ...TIMES, ...LOCATIONS, ...NUMBERS, ...ADDRESSES];

interface Found {
  readonly format: Format;
  readonly values: readonly Value[];
}

/** `topic` has the words that the code uses for the regex, in lower case. */
export function nameInFormat(group: number, { values }: Outline, topic: string): string | undefined {
  const own = values.filter(({ groups }) => groups.includes(group));
  const touched = formatsIn(values, topic).filter((found) => found.values.some((value) => own.includes(value)));
  const covered = touched.flatMap((found) => found.values);
  const [first] = touched;
  if (!first || !own.every((value) => covered.includes(value))) return undefined;
  if (own.length === 1) return first.format.fields[first.values.findIndex((value) => own.includes(value))]?.[0];
  // A version is one without its last fields too.
  const isVersion = first.format.name === 'version' && own[0] === first.values[0];
  if (covered.length > own.length && !isVersion) return undefined;
  const names = touched.map(({ format }) => format.name).join();
  return touched.length === 1 ? names : names.startsWith('date,time') ? 'dateTime' : undefined;
}

function formatsIn(values: readonly Value[], topic: string): Found[] {
  const all: Found[] = [];
  for (let start = 0; start < values.length;) {
    let found: Found | undefined;
    for (const format of FORMATS) found ??= formatAt(format, values.slice(start, start + format.fields.length), topic);
    if (found) all.push(found);
    start += found?.values.length ?? 1;
  }
  return all;
}

function formatAt(format: Format, values: readonly Value[], topic: string): Found | undefined {
  const { fields, required = fields.length, before, after } = format;
  if (values.length < required || format.topic?.test(topic) === false) return undefined;
  if (before?.test(values[0]?.before ?? '') === false) return undefined;
  const misfit = fields.findIndex(([, fits, gap], index) => {
    const value = values[index];
    return (
      !value || (index > 0 && !gap?.test(value.before.slice(value.before.lastIndexOf('…') + 1))) || !fits(value.part)
    );
  });
  const fitting = misfit < 0 ? values : values.slice(0, misfit);
  return fitting.length >= required && after?.test(fitting.at(-1)?.after ?? '') !== false
    ? { format, values: fitting }
    : undefined;
}
