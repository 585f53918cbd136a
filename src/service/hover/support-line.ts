// What the hover says of newer syntax: from which versions it works, and a target that lacks it.
import { type Feature, FEATURES, featuresOf } from '../../regex/dialects/javascript/features';
import { isOlder, newSyntaxIn, versionName } from '../../regex/inspections/new-syntax';
import type { Regex } from '../../regex/regex';
import { compareVersions, engineName, firstVersionWith } from '../../rules/javascript/targets/engines';
import { lackText, type Targets } from '../../rules/javascript/targets/targets';
import type { RegexSite } from '../../site/regex-site';
import { listOf } from '../../text/quoting';
import type { TextFormat } from './text-formats';

const ENGINES_SHOWN = ['chrome', 'firefox', 'safari', 'node'];
/** The `u` and `y` flags are older, and worth no line. */
const FIRST_EDITION_SHOWN = 2018;

export function newerFeaturesOf({ regex, flagText }: RegexSite): Feature[] {
  const writtenFlags = flagText.segments.map(({ piece }) =>
    piece.kind === 'text' && !piece.isImplied ? piece.text : '',
  );
  return (regex?.flags.dialect.hasTargets ? featuresOf(regex, writtenFlags.join('')) : [])
    .map(({ feature }) => feature)
    .filter((feature) => FEATURES[feature].edition >= FIRST_EDITION_SHOWN);
}

export function supportLine(site: RegexSite, targets: Targets | undefined, format: TextFormat): string | undefined {
  if (site.regex && !site.dialect.hasTargets) return versionLine(site.regex, format);
  const features = newerFeaturesOf(site);
  if (features.length === 0 || (site.isForAnotherEngine && !site.isLiteral)) return undefined;
  const engines = ENGINES_SHOWN.flatMap((id) => {
    const versions = features.map((feature) => firstVersionWith(feature, id));
    const newest = versions.every((each) => each !== undefined) ? versions.sort(compareVersions).at(-1) : undefined;
    return newest === undefined ? [] : engineName(id, newest);
  });
  const names = features.map((feature) => `${FEATURES[feature].name} (ES${FEATURES[feature].edition})`);
  const [lack] = features.flatMap((feature) => {
    const engine = targets?.isSupplied(feature, site.isLiteral) ? undefined : targets?.evidentlyLacking(feature)[0];
    return engine ? lackText(engine, feature) : [];
  });
  const skipped = targets?.skipped === undefined ? undefined : `Not all targets are known: ${targets.skipped}.`;
  const sentences = [`${engines.join(', ')}, for ${listOf(names, 'and')}.`, lack ?? skipped];
  return `${format.strong('Works from:')} ${format.words(sentences.filter(Boolean).join(' '))}`;
}

/** The newest version that a part needs, with the parts that need it. */
function versionLine(regex: Regex, { strong, words }: TextFormat): string | undefined {
  const found = newSyntaxIn(regex);
  const newest = found.find(({ since }) => !found.some((other) => isOlder(since, other.since)))?.since;
  if (!newest) return undefined;
  const names = new Set(found.filter(({ since }) => !isOlder(since, newest)).map(({ name }) => name));
  return `${strong('Works from:')} ${words(`${versionName(regex.flags.dialect, newest)}, for ${listOf([...names].sort(), 'and')}.`)}`;
}
