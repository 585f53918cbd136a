import { PATTERNS } from '../library/catalog';
import { Targets } from '../rules/javascript/targets/targets';
import { fittedPatterns } from '../service/fitted-patterns';
import { fittedSavedPattern } from '../service/fitted-saved-pattern';
import { insertionsWithin } from '../service/targets/within-targets';
import { WHERE_INSERTED } from '../site/file-types';
import { spanOfRange, textEditsOf } from './documents';
import type { InsertionPlan, InsertionRequest } from './protocol';
import type { Session } from './session';

export async function planInsertion(
  { uri, range, name, saved }: InsertionRequest,
  { fileAt, settings }: Session,
): Promise<InsertionPlan> {
  const config = await settings.targetsFor(uri);
  const file = fileAt(uri);
  const pattern = PATTERNS.find((each) => each.name === name);
  if (!file) return { refused: `Patterns can be inserted ${WHERE_INSERTED}.` };
  const selection = spanOfRange(file, range);
  const fitted = saved
    ? fittedSavedPattern(saved, file.source, selection)
    : pattern && fittedPatterns(pattern, file.source, selection);
  if (fitted === undefined) return { refused: 'The library has no pattern of that name.' };
  if (typeof fitted === 'string') return { refused: fitted };
  const choices = insertionsWithin(new Targets(file.source, config), fitted, selection.start);
  if (typeof choices === 'string') return { refused: choices };
  return {
    version: file.document.version,
    choices: choices.map((choice) => ({ ...choice, edits: textEditsOf(file, choice.edits) })),
  };
}
