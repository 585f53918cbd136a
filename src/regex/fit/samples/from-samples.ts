// Patterns from nothing but examples, from tight to loose.
import { replace } from '../../../text/span';
import type { Budget } from '../../automaton/budget';
import { tryParse } from '../../parse';
import type { Regex } from '../../regex';
import { type Flags, withFlag } from '../../syntax/flags';
import { translated } from '../../translation/load';
import { failuresOf } from '../judge';
import { type Fitted, fitsOf } from '../search';
import { speedCheck } from '../speed';
import { endSource } from '../spelling';
import type { Wanted } from '../suggestion';
import { type KnownFormat, knownFormats } from './known-formats';
import { sourceFor } from './lines';
import type { Fit } from './style';
import { anyText } from './words';
import { inlineFlagsOf } from '../../inspections/layout';

interface Draft {
  readonly regex: Regex | undefined;
  readonly title: string;
}

const TITLES: Readonly<Record<Fit, string>> = {
  exact: 'Match just the words and lengths of the examples',
  shape: 'Match the shape of the examples',
  lengths: 'Match their shape, with parts of any length',
  kinds: 'Match their shape, with any words',
  loose: 'Match their shape loosely',
};
/** More samples, or longer ones, are only checked. */
const MAX_SAMPLES = 200;
const MAX_SAMPLE_LENGTH = 2_000;
const MAX_READABLE_LENGTH = 140;
/** A list of the samples' own words comes after any ordinary edit. */
const LISTING_COST = 22;

export function fitsFromSamples(blank: Regex, wanted: Wanted, budget: Budget, name: string | undefined): Fitted[] {
  const samples = variedFew(wanted.accepts.filter(({ length }) => length <= MAX_SAMPLE_LENGTH));
  if (samples.every((text) => text === '')) return [];
  const { flags } = blank;
  const isLinear = speedCheck(undefined);
  const drafted = (body: string, title: string): Draft => {
    const needsFlag = body.includes('\\p{') && !flags.unicode;
    return {
      regex: anchored(body, blank, needsFlag ? flags.dialect.printer().letters.unicode : ''),
      title,
    };
  };
  const inferred = (fit: Fit): Draft => drafted(sourceFor(samples, { flags, mode: flags, fit }), TITLES[fit]);
  const fitted = ({ regex, title }: Draft): Fitted[] =>
    regex && budget.attempt(Infinity, (share) => failuresOf(regex, wanted, share).count) === 0 && isLinear(regex)
      ? [{ regex, titles: [title], cost: LISTING_COST, edits: [] }]
      : [];
  const shape = inferred('shape');
  const narrowed = (): Fitted[] => {
    const found = shape.regex
      ? fitsOf({ regex: shape.regex, wanted, budget, ordinary: [], malformed: [], isFastEnough: isLinear })
      : [];
    return found
      .filter((fit) => isLinear(fit.regex))
      .slice(0, 1)
      .map((fit) => ({ ...fit, titles: [shape.title, ...fit.titles] }));
  };
  const own = [shape, inferred('lengths'), inferred('kinds')].flatMap(fitted);
  const tight = own.length > 0 ? own : [...narrowed(), ...fitted(inferred('exact'))].sort((a, b) => a.cost - b.cost);
  const [known] = knownFormats(samples, name).flatMap((format) =>
    fitted(fromLibrary(format, blank)).map((fit) => ({ fit, format })),
  );
  const leads =
    known?.format.isSure && known.fit.regex.source.length <= MAX_READABLE_LENGTH && known.fit.regex.groups.length === 0;
  const inferences = [...distinct(tight).slice(0, known ? 2 : 3), ...fitted(inferred('loose'))];
  const all = inferences.length > 0 ? inferences : fitted(drafted(anyText(samples), 'Match any text'));
  return distinct(known ? all.toSpliced(leads ? 0 : 1, 0, known.fit) : all).map((fit) => ({
    ...fit,
    edits: [replace({ start: 0, end: blank.source.length }, fit.regex.source)],
  }));
}

/** One of each shape comes before a second of any. */
function variedFew(texts: readonly string[]): string[] {
  const byShape = new Map(texts.map((text) => [text.replace(/\p{L}+/gu, 'a').replace(/\d/g, '0'), text]));
  return texts.length <= MAX_SAMPLES ? [...texts] : [...new Set([...byShape.values(), ...texts])].slice(0, MAX_SAMPLES);
}

function distinct(fits: readonly Fitted[]): Fitted[] {
  return fits.filter(({ regex }, at) => fits.findIndex((other) => other.regex.source === regex.source) === at);
}

/** With the blank regex's flags, inline ones too, and `more`. */
function anchored(body: string, blank: Regex, more: string): Regex | undefined {
  const { flags } = blank;
  const whole = flags.call === 'fullmatch' ? body : `^${body}${endSource(flags)}`;
  return tryParse(inlineFlagsOf(blank) + whole, {
    ...flags.key,
    letters: Array.from(more).reduce(withFlag, flags.text),
  });
}

function fromLibrary({ pattern }: KnownFormat, blank: Regex): Draft {
  const form = inDialect(tryParse(pattern.body, pattern.flags ?? ''), blank.flags);
  return {
    regex: form && anchored(form.source, blank, form.flags.text),
    title: `Use the library's pattern "${pattern.title}"`,
  };
}

function inDialect(regex: Regex | undefined, { dialect, verbose }: Flags): Regex | undefined {
  if (!regex || regex.flags.dialect === dialect) return regex;
  const translation = verbose && /[ #]/.test(regex.source) ? undefined : translated(regex, dialect);
  return translation && translation.kind !== 'none' ? translation.regex : undefined;
}
