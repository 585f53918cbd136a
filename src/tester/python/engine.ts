import { split } from '../../regex/dialects/python/operations';
import type { RegexFlags } from '../../regex/flag-key';
import type { Engine } from '../worker/engine';
import { stepEngine } from '../worker/step-engine';

export function pythonEngine(pattern: string, flags: RegexFlags): Engine {
  return stepEngine(pattern, flags, (text, maxsplit, most, matches) =>
    split(text, matches(Math.min(maxsplit || Infinity, most))).slice(0, most),
  );
}
