// A name for a part of a sample line, by the label before it or by what it looks like.
import type { Span } from '../text/span';

const MAX_CONTEXT = 60;
const MAX_VALUE_LENGTH = 200;

/** The first that fits. Each may also ask for what stands before or after the text. */
const LOOKS: readonly { name: string; text: RegExp; before?: RegExp; after?: RegExp }[] = [
  { name: 'timestamp', text: /^\d{1,4}[-/]\w{1,3}[-/]\d{1,4}[ T:]\d\d:\d\d/ },
  { name: 'timestamp', text: /^[A-Z][a-z]{2} {1,2}\d\d? \d\d:\d\d/ },
  { name: 'ip', text: /^\d{1,3}(?:\.\d{1,3}){3}$/ },
  { name: 'date', text: /^(?:\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/.]\w{1,3}[-/.]\d{4})$/ },
  { name: 'time', text: /^\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?Z?$/ },
  { name: 'level', text: /^(?:trace|debug|info|notice|warn|warning|error|fatal|critical)$/i },
  { name: 'method', text: /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/ },
  { name: 'url', text: /^[a-z]+:\/\/\S+$/ },
  { name: 'email', text: /^[^\s@]+@[^\s@]+$/ },
  { name: 'path', text: /^(?:\.{0,2}\/|[A-Z]:\\)\S*$/ },
  { name: 'id', text: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i },
  { name: 'version', text: /^v?\d+\.\d+\.\d+(?:-\S+)?$/ },
  { name: 'duration', text: /^\d+(?:\.\d+)? ?(?:ms|s)$/ },
  { name: 'duration', text: /^\d+(?:\.\d+)?$/, after: /^ ?(?:ms|s)\b/ },
  { name: 'port', text: /^\d{2,5}$/, before: /\d\.\d{1,3}:$/ },
  { name: 'pid', text: /^\d+$/, before: /\w\[$/, after: /^\]/ },
  { name: 'status', text: /^[1-5]\d\d$/, before: /(?:"|\/\S*) $/ },
  { name: 'size', text: /^\d+$/, before: /" [1-5]\d\d $/ },
  { name: 'year', text: /^(?:19|20)\d\d$/ },
  { name: 'month', text: /^[01]\d$/, before: /\b\d{4}[-/]$/ },
  { name: 'day', text: /^[0-3]\d$/, before: /\b\d{4}[-/]\d\d[-/]$/ },
  { name: 'number', text: /^[-+]?\d+(?:\.\d+)?$/ },
  { name: 'host', text: /^[a-z][a-z\d-]*(?:\.[a-z\d-]+)+$/ },
  { name: 'message', text: /\S \S/, after: /^\W?$/ },
  { name: 'name', text: /^[a-z][\w-]*$/i },
];

/** A valid name in every dialect, and none of those that are `taken`. */
export function guessName(line: string, { start, end }: Span, taken: readonly (string | null)[]): string {
  const text = line.slice(start, end).trim().slice(0, MAX_VALUE_LENGTH);
  const [before, after] = [line.slice(Math.max(0, start - MAX_CONTEXT), start), line.slice(end, end + MAX_CONTEXT)];
  const look = LOOKS.find(
    (each) => each.text.test(text) && (each.before?.test(before) ?? true) && (each.after?.test(after) ?? true),
  )?.name;
  // A word and a colon may as well be the level or the program that writes the line.
  const label = /(?<![\w-])([a-z_][\w-]*)(?:=|": ?)["']?$/i.exec(before)?.[1];
  const looseLabel = /(?<![\w-])([A-Za-z][a-z_-]+): ?["']?$/.exec(before)?.[1]?.toLowerCase();
  const isVague = look === undefined || look === 'number' || look === 'name';
  const base = (label ?? (isVague ? looseLabel : undefined) ?? look ?? 'value').replaceAll('-', '_');
  let name = base;
  for (let number = 2; taken.includes(name); number++) name = `${base}${number}`;
  return name;
}
