// Patterns and texts that are small enough to try in full.
import { seededRandom } from '../../src/regex/examples/random';

/** Every text of up to five letters a and b. */
export const TEXTS = [''];

for (const text of TEXTS) if (text.length < 5) TEXTS.push(`${text}a`, `${text}b`);

export function randomPatterns(parts, count) {
  const random = seededRandom(7);
  const run = (length) => Array.from({ length }, () => parts[random(parts.length)]).join('');
  return Array.from({ length: count }, () => [run(random(2)), run(1 + random(2)), run(1 + random(3)), run(random(3))]);
}
