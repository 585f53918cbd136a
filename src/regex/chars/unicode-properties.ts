// Property tables are read from the running engine, so none is bundled and none goes stale.
import { type CharRange, CharSet } from './char-set';

/** Scanned apart, so that no two surrogates join and each block has one width in UTF-16. */
const CASED_BLOCKS: readonly CharRange[] = [
  [0, 0xdbff],
  [0xdc00, 0xffff],
  [0x10000, 0x1ffff],
];
const ASSIGNED_BLOCKS: readonly CharRange[] = [...CASED_BLOCKS, [0x20000, 0x3ffff], [0xe0000, 0xe0fff]];

/** The other planes are unassigned or private, so one character speaks for each, and one for its two noncharacters. */
const UNIFORM_BLOCKS: readonly CharRange[] = Array.from({ length: 13 }, (_, index) => (index + 4) << 16).flatMap(
  (plane): CharRange[] => [
    [plane === 0xe0000 ? 0xe1000 : plane, plane + 0xfffd],
    [plane + 0xfffe, plane + 0xffff],
  ],
);

const blockTexts = new Map<CharRange, string>();
const properties = new Map<string, CharSet | undefined>();

/** The characters of `\p{name}`, or undefined where this engine's Unicode version lacks the property. */
export function propertySet(name: string): CharSet | undefined {
  if (!properties.has(name)) properties.set(name, scan(name, ASSIGNED_BLOCKS, UNIFORM_BLOCKS));
  return properties.get(name);
}

/** Every character that has another case. */
export function casedCharacters(): CharSet {
  return scan('Changes_When_Casemapped', CASED_BLOCKS, []) ?? CharSet.empty;
}

function scan(name: string, blocks: readonly CharRange[], uniformBlocks: readonly CharRange[]): CharSet | undefined {
  let runs: RegExp;
  try {
    runs = new RegExp(`\\p{${name}}{1,4096}`, 'gu');
  } catch {
    return undefined;
  }
  const ranges = uniformBlocks.filter(([first]) => String.fromCodePoint(first).search(runs) === 0);
  for (const block of blocks) {
    const width = block[0] > 0xffff ? 2 : 1;
    for (const run of textOf(block).matchAll(runs)) {
      const first = block[0] + run.index / width;
      ranges.push([first, first + run[0].length / width - 1]);
    }
  }
  return CharSet.of(ranges);
}

function textOf(block: CharRange): string {
  let text = blockTexts.get(block);
  if (text === undefined) {
    const chunks: string[] = [];
    const points = new Array<number>(1024).fill(0);
    for (let first = block[0]; first <= block[1]; first += points.length) {
      for (let offset = 0; offset < points.length; offset++) points[offset] = first + offset;
      chunks.push(String.fromCodePoint(...points));
    }
    blockTexts.set(block, (text = chunks.join('')));
  }
  return text;
}
