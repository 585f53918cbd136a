// Keeps what the user asks for to the targets: refactorings, and the library's patterns and snippets.
import { PATTERNS } from '../../library/catalog';
import { mainForm } from '../../library/pattern';
import type { FittedPattern, RefactorResult } from '../../refactors/refactor';
import { dialectOfFile } from '../../site/source-file';
import { tryParse } from '../../regex/parse';
import { objectionToCode, objectionToEdits, objectionToRegex } from '../../rules/javascript/targets/new-syntax';
import type { Targets } from '../../rules/javascript/targets/targets';

/** Declines a refactoring or a rename that would bring in what a target lacks. */
export function refactoringWithin(targets: Targets, result: RefactorResult): RefactorResult {
  const objection = 'edits' in result ? objectionToEdits(result.edits, targets) : undefined;
  return objection === undefined ? result : { declined: objection };
}

/** The ways to insert a pattern at an offset that the targets allow, or the reason why there is none. */
export function insertionsWithin(
  targets: Targets,
  choices: readonly FittedPattern[],
  offset: number,
): FittedPattern[] | string {
  if (!dialectOfFile(targets.file).hasTargets) return [...choices];
  const isInString = targets.file.textPlaceAt(offset).kind === 'string';
  const objections = choices.map(({ preview, edits }) => {
    // A string that nothing compiles yet is no regex to the check on edits.
    const regex = isInString ? tryParse(preview, /\\[pPu]\{/.test(preview) ? 'u' : '') : undefined;
    return (regex && objectionToRegex(regex, false, targets)) ?? objectionToEdits(edits, targets);
  });
  const allowed = choices.filter((_, index) => objections[index] === undefined);
  return allowed.length > 0 ? allowed : `${objections[0] ?? ''} Nothing was inserted.`;
}

export function isSnippetWithin(targets: Targets, { prefix, body }: { prefix: string; body: string }): boolean {
  const pattern = PATTERNS.find(({ name }) => prefix === `rx-${name}`);
  const form = pattern && mainForm(pattern);
  const regex = form && tryParse(form.source, form.flags);
  return (regex ? objectionToRegex(regex, true, targets) : objectionToCode(body, targets)) === undefined;
}
