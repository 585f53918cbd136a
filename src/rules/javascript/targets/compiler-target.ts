// TypeScript does not rewrite regexes. It rejects a literal whose flags or named groups are newer than its `target`.
import { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import { type Feature, FEATURES } from '../../../regex/dialects/javascript/features';
import type { SourceFile } from '../../../site/source-file';

/** Why a literal with the feature would not compile in this file, in a sentence. */
export function compilerObjectionTo(feature: Feature, file: SourceFile): string | undefined {
  const { name, flag, edition } = FEATURES[feature];
  if (!(file instanceof JavaScriptFile) || (flag === undefined && feature !== 'namedGroups')) return undefined;
  const { script } = file;
  const { targetEdition = Infinity, checksJavaScript } = script.compilerOptions();
  const isChecked = script.isTypeChecked || script.isTypeScript || checksJavaScript;
  return isChecked && targetEdition < edition
    ? `TypeScript rejects ${name} in a literal, since the project's target is below ES${edition}.`
    : undefined;
}
