// What the hover says of newer syntax: from which versions it works, and a target that lacks it.
import { type Feature, FEATURES, featuresOf } from '../../regex/dialects/javascript/features';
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
  return (regex && !regex.flags.python ? featuresOf(regex, writtenFlags.join('')) : [])
    .map(({ feature }) => feature)
    .filter((feature) => FEATURES[feature].edition >= FIRST_EDITION_SHOWN);
}

export function supportLine(site: RegexSite, targets: Targets | undefined, format: TextFormat): string | undefined {
  if (site.regex?.flags.python) return pythonSupportLine(site.regex, format);
  const features = newerFeaturesOf(site);
  if (features.length === 0) return undefined;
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

function pythonSupportLine({ nodes }: Regex, { strong, words }: TextFormat): string | undefined {
  const hasNewEnd = nodes.some(({ type, raw }) => type === 'Assertion' && raw === '\\z');
  const names = [
    ...(nodes.some((node) => node.type === 'Group' && node.atomic) ? ['atomic groups'] : []),
    ...(nodes.some((node) => node.type === 'Quantifier' && node.possessive) ? ['possessive counts'] : []),
  ];
  if (!hasNewEnd && names.length === 0) return undefined;
  return `${strong('Works from:')} ${words(hasNewEnd ? 'Python 3.14, for \\z.' : `Python 3.11, for ${listOf(names, 'and')}.`)}`;
}
