// All of Unicode's names would outweigh the rest of the dialect many times, so `\N{…}` knows the common ones.
import blocks from './character-names.json';

let characters: Map<string, number> | undefined;

/** By name, in upper case. The file lists runs of names under the first one's code point, and aliases after a `/`. */
export function namedCharacters(): ReadonlyMap<string, number> {
  return (characters ??= new Map(
    Object.entries(blocks).flatMap(([first, run]) =>
      run
        .split(',')
        .flatMap((names, offset) => names.split('/').map((name) => [name, parseInt(first, 16) + offset] as const)),
    ),
  ));
}

export function characterNamed(name: string): number | undefined {
  return namedCharacters().get(name.replace(/[a-z]/g, (letter) => letter.toUpperCase()));
}
