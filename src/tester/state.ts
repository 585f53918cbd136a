// What the tester keeps across hiding the panel and reloading the window. Later versions must open what this one stored.
import type { RegexFlags } from '../regex/flag-key';
import type { Examples, RegexOrigin, RegexText } from './messages';
import { fieldsOf, readExamples, readOrigin, readRegexFlags, readRegexText } from './validation';
import { fromVersion3 } from './version-3';

const STATE_VERSION = 4;
export const TABS = [
  'Matches',
  'Replace',
  'Split',
  'Examples',
  'Edge cases',
  'Compare',
  'Diagram',
  'Debug',
  'Syntax',
] as const;
export const FRAMEWORKS = ['Jest', 'Vitest', 'node:test'] as const;
export const ENCODINGS = ['UTF-8', 'Latin-1'] as const;
/** Generated lines, an input that shows a finding, or what the user has typed, pasted or picked. */
const TEXT_SOURCES = ['generated', 'input', 'user'] as const;

/** A regex being worked on, with what belongs to it. */
export interface Work {
  readonly pattern: string;
  readonly flags: RegexFlags;
  readonly replacement: string;
  readonly examples: Examples;
  readonly origin: RegexOrigin | undefined;
  /** The regex that the work started from, which Compare holds the pattern against. */
  readonly baseline: RegexText | undefined;
}

/** Work that has made way for another regex. It has a test text where that is not kept with a regex in a file. */
export interface Draft extends Work {
  readonly text?: string;
}

/** What only the user changes, and the next panel starts with. */
export interface Preferences {
  readonly allMatches: boolean;
  readonly eachLine: boolean;
  /** Undefined until the user has chosen. It is then shown where there is room. */
  readonly showsExplanation: boolean | undefined;
  readonly framework: (typeof FRAMEWORKS)[number];
  /** In pixels. Undefined where the pane takes what its content needs. */
  readonly patternHeight: number | undefined;
  /** The text's part, from 0 to 1, of the height that it shares with the tabs. */
  readonly textShare: number | undefined;
}

export interface TesterState extends Work, Preferences {
  readonly version: number;
  /** Goes up when another regex, or its kept text, is put in. Undo does not reach back past that. */
  readonly visit: number;
  /** What the library last gave. It can be had from there again, and so is not worth setting aside. */
  readonly listed: Work | undefined;
  readonly text: string;
  readonly textSource: (typeof TEXT_SOURCES)[number];
  /** The user's text, while another is shown. */
  readonly shelvedText: string;
  /** How a bytes pattern reads the user's text. Undefined until the user has chosen, and UTF-8 till then. */
  readonly encoding: (typeof ENCODINGS)[number] | undefined;
  readonly splitLimit: string;
  /** How many matches are replaced, for a call that takes a number. */
  readonly replaceCount: string | undefined;
  readonly isPinned: boolean;
  readonly tab: (typeof TABS)[number];
  /** The latest first. */
  readonly setAside: readonly Draft[];
}

export const EMPTY_STATE: TesterState = {
  version: STATE_VERSION,
  visit: 0,
  pattern: '',
  flags: '',
  replacement: '',
  examples: { matches: [], rejects: [] },
  origin: undefined,
  baseline: undefined,
  listed: undefined,
  text: '',
  textSource: 'generated',
  shelvedText: '',
  encoding: undefined,
  splitLimit: '',
  replaceCount: undefined,
  isPinned: false,
  tab: 'Matches',
  setAside: [],
  allMatches: false,
  eachLine: true,
  showsExplanation: undefined,
  framework: 'Jest',
  patternHeight: undefined,
  textShare: undefined,
};

/** Reads stored state field by field, so that one bad field costs only itself. */
export function restoreState(stored: unknown): TesterState {
  const { version } = fieldsOf(stored);
  const fields = fieldsOf(
    version === STATE_VERSION ? stored : fromVersion3(version === 1 ? fromVersion1(stored) : stored),
  );
  return {
    version: STATE_VERSION,
    ...restoreWork(fields),
    ...restorePreferences(fields),
    visit: numberUpTo(fields.visit, Number.MAX_SAFE_INTEGER) ?? 0,
    listed: fields.listed === undefined ? undefined : restoreWork(fields.listed),
    text: textOr(fields.text),
    // A text of unknown source may be the user's, and so must not be replaced.
    textSource: TEXT_SOURCES.find((each) => each === fields.textSource) ?? (textOr(fields.text) ? 'user' : 'generated'),
    shelvedText: textOr(fields.shelvedText),
    encoding: ENCODINGS.find((each) => each === fields.encoding),
    splitLimit: textOr(fields.splitLimit),
    replaceCount: textOr(fields.replaceCount) || undefined,
    isPinned: fields.isPinned === true,
    tab: TABS.find((tab) => tab === fields.tab) ?? EMPTY_STATE.tab,
    setAside: restoreDrafts(fields.setAside),
  };
}

/** Version 1 told the user's text by a copy of the generated one. */
function fromVersion1(stored: unknown): unknown {
  const fields = fieldsOf(stored);
  const { text, generatedText, eachLine } = fields;
  return {
    ...fields,
    textSource: text === generatedText ? 'generated' : undefined,
    eachLine: eachLine === 'samples' || eachLine,
  };
}

export function restorePreferences(stored: unknown): Preferences {
  const { allMatches, eachLine, showsExplanation, framework, patternHeight, textShare } = fieldsOf(stored);
  return {
    allMatches: allMatches === true,
    eachLine: eachLine !== false,
    showsExplanation: typeof showsExplanation === 'boolean' ? showsExplanation : undefined,
    framework: FRAMEWORKS.find((name) => name === framework) ?? EMPTY_STATE.framework,
    patternHeight: numberUpTo(patternHeight, Number.MAX_SAFE_INTEGER),
    textShare: numberUpTo(textShare, 1),
  };
}

export function restoreDrafts(stored: unknown): Draft[] {
  return (Array.isArray(stored) ? stored : []).map((draft: unknown) => {
    const { text } = fieldsOf(draft);
    return { ...restoreWork(draft), ...(typeof text === 'string' ? { text } : {}) };
  });
}

function restoreWork(stored: unknown): Work {
  const fields = fieldsOf(stored);
  const origin = readOrigin(fields.origin);
  return {
    pattern: textOr(fields.pattern),
    flags: readRegexFlags(fields.flags) ?? '',
    replacement: textOr(fields.replacement, origin?.replacement),
    examples: readExamples(fields.examples) ?? EMPTY_STATE.examples,
    origin,
    baseline: readRegexText(fields.baseline) ?? (origin && { pattern: origin.source, flags: origin.flags }),
  };
}

function textOr(value: unknown, fallback = ''): string {
  return typeof value === 'string' ? value : fallback;
}

function numberUpTo(value: unknown, max: number): number | undefined {
  return typeof value === 'number' && value >= 0 && value <= max ? value : undefined;
}
