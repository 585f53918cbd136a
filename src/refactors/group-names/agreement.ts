// Whether a guessed name agrees with what its group accepts, and which of several groups it fits best.
import type { Outline } from './outline';
import type { Part } from './part';
import { typicalValuesOf } from './typical-values';

/** A group, as far as its pattern tells. */
export interface Holder {
  readonly part: Part;
  readonly outline: Outline;
}

/** One text for each way in which a group can be wider than a word or a number. */
const PROBES = ['xyz', 'XYZ', 'x1', 'X1', ...Array.from('_-./:@ ').flatMap((mark) => [`x${mark}y`, `X${mark}Y`])];

/** Whether the group accepts a typical value of the thing, alone or with the fixed text at the group's ends. */
export function agrees(name: string, { part, outline: { inside } }: Holder): boolean {
  const values = typicalValuesOf(name);
  const text = inside.replace(/[⊢⊣]/g, '').replaceAll('±', '+');
  const [lead, trail] = text.includes('…')
    ? [text.slice(0, text.indexOf('…')), text.slice(text.lastIndexOf('…') + 1)]
    : ['', ''];
  const words = part.texts?.flatMap((each) => [each.trim(), each.replace(/^\W+|\W+$/g, '')]);
  const accepts = (value: string): boolean =>
    part.acceptsAny(...spellingsOf(value), ...spellingsOf(lead + value + trail));
  return values.length === 0 || values.some((value) => words?.includes(value) === true || accepts(value));
}

function spellingsOf(text: string): string[] {
  return [text, text.toUpperCase(), text.replace(/[a-z]/, (letter) => letter.toUpperCase())];
}

/** Those that accept the least besides, in their order. */
export function tightest<T extends Holder>(holders: readonly T[]): T[] {
  const widths = holders.map(({ part }) => PROBES.filter((text) => part.accepts(text)).length);
  return holders.filter((_, index) => widths[index] === Math.min(...widths));
}
