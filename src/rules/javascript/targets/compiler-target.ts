// TypeScript does not rewrite regexes. It rejects a literal whose flags or named groups are newer than its `target`.
import { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import { type Feature, FEATURES } from '../../../regex/dialects/javascript/features';
import type { SourceFile } from '../../../site/source-file';
import { type Method, METHOD_EDITIONS } from './engines';

/** Why a literal with the feature would not compile in this file, in a sentence. */
export function compilerObjectionTo(feature: Feature, file: SourceFile): string | undefined {
  const { name, flag, edition } = FEATURES[feature];
  return (flag !== undefined || feature === 'namedGroups') && checkedEditionOf(file) < edition
    ? `TypeScript rejects ${name} in a literal, since the project's target is below ES${edition}.`
    : undefined;
}

/** A newer `lib` may declare the method all the same, but nothing then says that the engines have it. */
export function compilerObjectionToMethod(method: Method, file: SourceFile): string | undefined {
  const edition = METHOD_EDITIONS[method];
  return checkedEditionOf(file) < edition
    ? `${method} needs ES${edition}, which is above the project's TypeScript target.`
    : undefined;
}

/** Infinity where TypeScript does not check the file, or has no such limit. */
export function checkedEditionOf(file: SourceFile): number {
  if (!(file instanceof JavaScriptFile)) return Infinity;
  const { script } = file;
  const { targetEdition = Infinity, checksJavaScript } = script.compilerOptions();
  return script.isTypeChecked || script.isTypeScript || checksJavaScript ? targetEdition : Infinity;
}
