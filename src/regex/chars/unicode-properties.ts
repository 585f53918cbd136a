// Property tables are read from the running engine, so none is bundled and none goes stale.
import { type CharRange, CharSet, MAX_CODE_POINT } from './char-set';

/** The blocks are scanned apart, so that no two surrogates join and each block has one width in UTF-16. */
const BLOCKS: readonly CharRange[] = [
  [0, 0xdbff],
  [0xdc00, 0xffff],
  [0x10000, 0x1ffff],
  [0x20000, MAX_CODE_POINT],
];

const blockTexts = new Map<CharRange, string>();
const properties = new Map<string, CharSet | undefined>();

/** The characters of `\p{name}`, or undefined where this engine's Unicode version lacks the property. */
export function propertySet(name: string): CharSet | undefined {
  if (!properties.has(name)) properties.set(name, scan(name, BLOCKS));
  return properties.get(name);
}

/** Every character that has another case. None lies beyond the first two planes. */
export function casedCharacters(): CharSet {
  return scan('Changes_When_Casemapped', BLOCKS.slice(0, 3)) ?? CharSet.empty;
}

function scan(name: string, blocks: readonly CharRange[]): CharSet | undefined {
  let runs: RegExp;
  try {
    runs = new RegExp(`\\p{${name}}{1,4096}`, 'gu');
  } catch {
    return undefined;
  }
  const ranges: CharRange[] = [];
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
    for (let first = block[0]; first <= block[1]; first += 1024) {
      const units: number[] = [];
      for (let point = first; point < first + 1024; point++) {
        if (point > 0xffff) units.push(0xd7c0 + (point >> 10), 0xdc00 + (point & 0x3ff));
        else units.push(point);
      }
      chunks.push(String.fromCharCode(...units));
    }
    text = chunks.join('');
    blockTexts.set(block, text);
  }
  return text;
}
