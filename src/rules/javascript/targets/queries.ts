// From browserslist queries and ranges of Node to engines. The libraries and their data load at the first call.
import type browserslist from 'browserslist';
import { quote, shorten, visibleText } from '../../../text/quoting';
import { compareVersions, type Engine, ENGINE_IDS } from './engines';

export interface Resolution {
  /** All of them are targets. Where a query was skipped, there may be more. */
  readonly engines: readonly Engine[];
  /** The first query that was skipped and why, as the start of a sentence. */
  readonly skipped?: string;
}

/** What `browserslist.parse` gives. Its published type lacks the last two. */
type Query = browserslist.Query & { readonly browser?: string; readonly feature?: string };

const NEEDS_STATISTICS = 'needs usage statistics that Regexwright does not have';
/** The kinds of query that would read the disk or the environment. */
const UNRESOLVED: Readonly<Record<string, string>> = {
  extends: 'names a shared config, which is code and is never run',
  browserslist_config: 'refers to another config',
  current_node: 'depends on the machine',
  popularity_in_my_stats: NEEDS_STATISTICS,
  popularity_in_config_stats: NEEDS_STATISTICS,
  popularity_in_place: NEEDS_STATISTICS,
  cover_in: NEEDS_STATISTICS,
  cover_config: NEEDS_STATISTICS,
};
/** Those that scripts/build/browserslist-offline.js bundles. */
const KNOWN_SUPPORTS = ['es6', 'es6-module', 'es6-module-dynamic-import', 'js-regexp-lookbehind'];
/**
 * Besides the dead browsers, what `last 2 versions` or `> 0.2%` drags in unasked. The data has one version of Opera
 * Mobile, which is long out of date.
 */
const RELICS = /^(?:op_mob |android [234]\b)/;
const MAX_REMEMBERED = 100;

const resolutions = new Map<string, Resolution>();

/** With `isStrict`, a version that the data does not know is a mistake. A project's own data may be newer than ours. */
export function resolveQueries(queries: readonly string[], origin: string, isStrict: boolean): Resolution {
  const key = JSON.stringify([queries, origin, isStrict]);
  let resolution = resolutions.get(key);
  if (!resolution) {
    if (resolutions.size >= MAX_REMEMBERED) resolutions.clear();
    resolutions.set(key, (resolution = resolve(queries, origin, isStrict)));
  }
  return resolution;
}

/** Takes the queries one at a time, so that one which cannot be resolved costs only what depends on it. */
function resolve(queries: readonly string[], origin: string, isStrict: boolean): Resolution {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need its data
  const select = require('browserslist') as typeof browserslist;
  const options = { path: '.', stats: {}, ignoreUnknownVersions: !isStrict };
  const dead = new Set(select('dead', options));
  let versions: string[] = [];
  let skipped: string | undefined;
  for (const [index, query] of (select.parse([...queries], options) as Query[]).entries()) {
    const text = query.query.replace(/^not /i, '');
    let reason = whyUnresolved(query, index);
    let selected: string[] = [];
    try {
      if (reason === undefined) selected = select(text, options);
    } catch (error) {
      const [cause = ''] = (error as Error).message.split(/\. |\.$/);
      reason = `is not a browserslist query (${visibleText(shorten(cause, 80))})`;
    }
    if (reason !== undefined) skipped ??= `${quote(query.query)} in ${origin} ${reason}`;
    if (query.not || query.compose === 'and')
      versions = reason === undefined ? versions.filter((each) => selected.includes(each) === !query.not) : [];
    else versions.push(...selected.filter((each) => query.browser ?? !(dead.has(each) || RELICS.test(each))));
  }
  return { engines: oldestOf(versions, origin), skipped };
}

function whyUnresolved({ type, feature, not }: Query, index: number): string | undefined {
  if (not && index === 0) return 'needs a query before it, such as "defaults"';
  if (feature !== undefined && !KNOWN_SUPPORTS.includes(feature)) return 'needs data that Regexwright does not have';
  return UNRESOLVED[type];
}

/** Engines without data, such as Opera Mini, are left out. So is `safari TP`. */
function oldestOf(versions: readonly string[], origin: string): Engine[] {
  return ENGINE_IDS.flatMap((id) => {
    const [version] = versions
      .flatMap((each) => (each.startsWith(`${id} `) ? (/\d[\d.]*/.exec(each)?.[0] ?? []) : []))
      .sort(compareVersions);
    return version === undefined ? [] : { id, version, origin };
  });
}

/** None for a range that is faulty, or has no lower end. */
export function oldestNodeIn(range: string): Engine[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const minVersion = require('semver/ranges/min-version') as (range: string, loose: true) => { version: string } | null;
  try {
    const version = minVersion(range, true)?.version.replace(/-.*/, '') ?? '0.0.0';
    return version.startsWith('0.0.') ? [] : [{ id: 'node', version, origin: 'engines.node in package.json' }];
  } catch {
    return [];
  }
}
