// The syntax that came after ES5, and where a regex uses it.
import type { Span } from '../../../text/span';
import type { Regex } from '../../regex';

interface FeatureFacts {
  /** As it stands in a sentence. */
  readonly name: string;
  /** The year of the edition of ECMAScript that added it. */
  readonly edition: number;
  readonly flag?: string;
  /** Found in all code that uses it, and in some that does not. */
  readonly trace: RegExp;
}

function flag(letter: string, edition: number): FeatureFacts {
  const trace = new RegExp(`[/'"\`][dgimsuvy]{0,7}${letter}[dgimsuvy]{0,7}\\b`);
  return { name: `the ${letter} flag`, edition, flag: letter, trace };
}

const FACTS = {
  lookbehind: { name: 'lookbehind', edition: 2018, trace: /\(\?<[=!]/ },
  modifiers: { name: 'flag modifiers', edition: 2025, trace: /\(\?[ims-]{1,7}:/ },
  duplicateNames: { name: 'duplicate group names', edition: 2025, trace: /\(\?<[^=!]/ },
  unicodeSets: flag('v', 2024),
  hasIndices: flag('d', 2022),
  properties: { name: 'Unicode property escapes', edition: 2018, trace: /\\[pP]\{/ },
  namedGroups: { name: 'named groups', edition: 2018, trace: /\(\?<[^=!]/ },
  dotAll: flag('s', 2018),
  unicode: flag('u', 2015),
  sticky: flag('y', 2015),
};

export type Feature = keyof typeof FACTS;

export const FEATURES: Readonly<Record<Feature, FeatureFacts>> = FACTS;

/** Those that are most often missing come first. */
export const FEATURE_IDS = Object.keys(FACTS) as Feature[];

export interface FeatureUse {
  readonly feature: Feature;
  /** Its first use in the pattern. Undefined for a flag. */
  readonly span?: Span;
}

/** In the order of `FEATURE_IDS`. `flags` are those that count, where the regex was parsed with more. */
export function featuresOf(regex: Regex, flags = regex.flags.text): FeatureUse[] {
  const spans = new Map<Feature, Span>();
  const note = (feature: Feature, start: number, end: number): void => {
    if (!spans.has(feature)) spans.set(feature, { start, end });
  };
  const names = new Set<string>();
  for (const node of regex.nodes) {
    const { start, end } = node;
    if (node.type === 'Assertion' && node.kind === 'lookbehind') note('lookbehind', start, end);
    else if (node.type === 'Group' && node.modifiers) note('modifiers', start, node.modifiers.end + 1);
    else if (node.type === 'CharacterSet' && node.kind === 'property') note('properties', start, end);
    else if (node.type === 'CapturingGroup' && node.name !== null) {
      note(names.has(node.name) ? 'duplicateNames' : 'namedGroups', start, start + node.raw.indexOf('>') + 1);
      names.add(node.name);
    }
  }
  return FEATURE_IDS.filter((feature) => {
    const letter = FEATURES[feature].flag;
    return letter === undefined ? spans.has(feature) : flags.includes(letter);
  }).map((feature) => ({ feature, span: spans.get(feature) }));
}
