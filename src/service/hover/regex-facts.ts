// What the hover says of a regex beyond its structure: examples, and the library pattern that it equals.
import { PATTERNS } from '../../library/catalog';
import { type LibraryPattern, mainForm } from '../../library/pattern';
import { searchForm } from '../../library/search-form';
import { Budget } from '../../regex/automaton/budget';
import { dialectNamed } from '../../regex/dialects/registry';
import { tryParse } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { matchSameStretches } from '../../regex/equivalence/same-language';
import { realisticExamples, type Showcase, showcaseOf } from '../../regex/examples/showcase';
import type { ExplainContext } from '../../regex/explain/context';
import { accepts } from '../../regex/matcher/match';
import { regexKey } from '../../regex/repairs/analyses';
import { termOf } from '../../regex/terms/term';
import type { RegexSite } from '../../site/regex-site';
import { whereWritten } from '../../site/source-file';
import { type AuthorsTexts, authorsTextsOf, type Setting } from './authors-texts';

export interface RegexFacts extends Showcase {
  /** What the code calls the regex. */
  readonly name?: string;
  /** The texts that its author has given it. */
  readonly answered?: readonly string[];
  readonly known: LibraryPattern | undefined;
}

const EXAMPLES_SHOWN = 3;
const UNITS_FOR_RECOGNITION = 15_000;
const MAX_CACHED = 500;
const NO_FACTS: RegexFacts = { matches: [], misses: [], known: undefined };
const cache = new Map<string, RegexFacts>();

const LIBRARY_DIALECT = dialectNamed('javascript');

/** The author's texts come first. Without a `setting` all are generated. */
export function factsAbout(site: RegexSite, context: ExplainContext, setting?: Setting): RegexFacts {
  if (site.flags === undefined) return NO_FACTS;
  const [name] = ((setting && whereWritten(setting.file, site)?.site) ?? site).facts.names;
  // What a hole would take or turn down is not known, so there are no near misses, and no text can be judged.
  if (context.holes.length > 0) return { ...NO_FACTS, matches: realisticExamples(context, EXAMPLES_SHOWN, name) };
  const generated = factsAboutRegex(context.regex, name);
  if (!setting) return generated;
  const authors = authorsTextsOf(site, context.regex, setting, EXAMPLES_SHOWN);
  const first = (kind: keyof AuthorsTexts): string[] =>
    [...new Set([...authors[kind], ...generated[kind]])].slice(0, EXAMPLES_SHOWN);
  return {
    ...generated,
    name,
    answered: [...authors.matches, ...authors.misses],
    matches: first('matches'),
    misses: first('misses'),
  };
}

/** `name` is what the code calls it. */
export function factsAboutRegex(regex: Regex, name?: string): RegexFacts {
  const key = JSON.stringify([regexKey(regex), name]);
  let facts = cache.get(key);
  if (!facts) {
    // The library's limits and snippets are told of JavaScript's regexes.
    const known = regex.flags.dialect === LIBRARY_DIALECT ? recognise(regex) : undefined;
    const showcase: Showcase = known
      ? { matches: known.accepts, misses: known.rejects }
      : showcaseOf(regex, EXAMPLES_SHOWN, name);
    const verified = (texts: readonly string[], expected: boolean): string[] =>
      texts.filter((text) => accepts(regex, text) === expected).slice(0, EXAMPLES_SHOWN);
    facts = { ...showcase, known, matches: verified(showcase.matches, true), misses: verified(showcase.misses, false) };
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, facts);
  }
  return facts;
}

/** What it is called where it equals a library pattern, or seems to be for a well-known format. */
export function titleOf({ known, format }: RegexFacts): string | undefined {
  return known?.title ?? (format && `Looks like ${format.noun}`);
}

/** By its text, or by an automaton's proof that it matches the same, however it is written. */
function recognise(regex: Regex): LibraryPattern | undefined {
  const key = regexKey(regex);
  const sameText = PATTERNS.find((pattern) =>
    [mainForm(pattern), searchForm(pattern)].some(
      (form) => form && `${form.flags.replace('g', '')}/${form.source}` === key,
    ),
  );
  if (sameText || !regex.source.includes('^')) return sameText;
  const budget = new Budget(UNITS_FOR_RECOGNITION);
  return PATTERNS.find((pattern) => {
    if (
      pattern.isSearch ||
      !pattern.accepts.every((text) => accepts(regex, text, 1_000)) ||
      pattern.rejects.some((text) => accepts(regex, text, 1_000))
    )
      return false;
    const { source, flags } = mainForm(pattern);
    const theirs = tryParse(source, flags);
    const [a, b] = [termOf(regex), theirs && termOf(theirs)];
    return a && b && budget.attempt(Infinity, (share) => matchSameStretches(a, b, regex.flags, share));
  });
}
