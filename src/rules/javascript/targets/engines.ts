// Which versions of which engines have a feature.
import { type Feature, FEATURES } from '../../../regex/dialects/javascript/features';
import support from './engine-support.json';

/** Methods that a fix may write, by edition. The rule does not look for them, since they are often polyfilled. */
export const METHOD_EDITIONS = { replaceAll: 2021, matchAll: 2020, 'RegExp.escape': 2025 };

export type Method = keyof typeof METHOD_EDITIONS;

export const METHODS = Object.keys(METHOD_EDITIONS) as Method[];

/** Operators that a fix may write. They came together. */
export const NULLISH_OPERATORS = '?. and ??';

export type Capability = Feature | Method | typeof NULLISH_OPERATORS;

/** The first versions, in the order of `ENGINE_IDS`. The last two rows are from MDN too. */
const SINCE: Readonly<Record<Capability, string>> = {
  ...support.since,
  'RegExp.escape': '18.2 18.2 136 134 136 29 121 136 134 136 90 - 24',
  [NULLISH_OPERATORS]: '13.1 13.4 80 74 80 13 67 80 79 80 57 - 14',
};

export function isFeature(capability: Capability): capability is Feature {
  return capability in FEATURES;
}

/** The oldest version of an engine that a project targets. */
export interface Engine {
  /** As browserslist calls it. */
  readonly id: string;
  readonly version: string;
  /** What declares it, for a message. */
  readonly origin: string;
}

/** Those with data, in the order in which a message prefers them. */
export const ENGINE_IDS: readonly string[] = support.engines;

const NAMES: Readonly<Record<string, string>> = {
  ios_saf: 'iOS Safari',
  samsung: 'Samsung Internet',
  and_chr: 'Chrome for Android',
  and_ff: 'Firefox for Android',
  android: 'Android WebView',
  op_mob: 'Opera Mobile',
  ie: 'Internet Explorer',
};

export function engineName(id: string, version: string): string {
  return `${NAMES[id] ?? id.charAt(0).toUpperCase() + id.slice(1)} ${version.replace(/(?:\.0){1,2}$/, '')}`;
}

/** Undefined where no version has it. */
export function firstVersionWith(capability: Capability, id: string): string | undefined {
  const version = SINCE[capability].split(' ')[ENGINE_IDS.indexOf(id)];
  return version === '-' ? undefined : version;
}

export function lacks({ id, version }: Engine, capability: Capability): boolean {
  const first = firstVersionWith(capability, id);
  return first === undefined || compareVersions(version, first) < 0;
}

export function compareVersions(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  return [0, 1, 2].map((place) => Number(left[place] ?? 0) - Number(right[place] ?? 0)).find(Boolean) ?? 0;
}
