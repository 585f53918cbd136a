// The one check that keeps every fix, refactoring and insertion to the targets: it compares the features that a file's
// regexes use before and after the edits.
import { javaScript } from '../../../languages/javascript/language';
import { schema } from '../../../languages/schema/language';
import { type Feature, FEATURE_IDS, FEATURES, featuresOf } from '../../../regex/dialects/javascript/features';
import type { Regex } from '../../../regex/regex';
import { isDataType } from '../../../site/file-types';
import { dialectOfFile, type SourceFile } from '../../../site/source-file';
import { applyEdits, type FileEdit } from '../../../text/span';
import { checkedEditionOf, compilerObjectionTo, compilerObjectionToMethod } from './compiler-target';
import { isFeature, type Method, METHODS } from './engines';
import { hasNullishOperator, objectionToNullishOperators } from './nullish-operators';
import { lackText, LONG_SUPPORTED, type Targets } from './targets';

/** Each file as it reads alone, without what it imports, since that is how its edited text is read. */
const filesAlone = new WeakMap<SourceFile, SourceFile>();

/** More than the longest `trace`. */
const MARGIN = 40;
/** New text that may give meaning to what is already there: flags, or what makes a regex or changes its kind. */
const MAY_WAKE_SYNTAX = /RegExp|[/'"`]|^[dgimsuvy]+$/;

/** A feature or a method, and whether it stands in a regex literal. Builds treat those differently from strings. */
type Use = readonly [Feature | Method, boolean];

/** Why edits bring in something that a target lacks, in a sentence. Undefined where they do not. */
export function objectionToEdits(edits: readonly FileEdit[], targets: Targets): string | undefined {
  const { file, text } = targets.file;
  if (!dialectOfFile(targets.file).hasTargets) return undefined;
  const own = edits.filter((edit) => edit.file === file);
  const methods = METHODS.filter(
    (method) => edits.some((edit) => edit.text === method || calls(edit.text, method)) && !text.includes(method),
  );
  // A regex that another file holds runs here too. Only its new text is at hand, which may follow a parenthesis.
  const elsewhere = edits.flatMap((edit) => (edit.file === file ? [] : `(${edit.text}`)).join('\n');
  const [objection] = objectionsTo(
    [
      ...methods.map((method): Use => [method, false]),
      ...tracedIn(elsewhere).flatMap((id): Use[] => (FEATURES[id].flag === undefined ? [[id, true]] : [])),
    ],
    targets,
  );
  return objection ?? objectionToOwnEdits(own, targets);
}

/** For a regex that is to be written as a literal, or else as a string. */
export function objectionToRegex(regex: Regex, isLiteral: boolean, targets: Targets): string | undefined {
  return objectionsTo(
    featuresOf(regex).map(({ feature }) => [feature, isLiteral]),
    targets,
  )[0];
}

/** For a feature that is to be added to a literal, or else to a string. */
export function objectionToFeature(feature: Feature, isLiteral: boolean, targets: Targets): string | undefined {
  return objectionsTo([[feature, isLiteral]], targets)[0];
}

/** For a piece of code with literals that cannot be parsed, such as a snippet. It goes by the look of the text. */
export function objectionToCode(code: string, targets: Targets): string | undefined {
  const methods = METHODS.filter((method) => calls(code, method)).map((method): Use => [method, false]);
  return objectionsTo([...tracedIn(code).map((id): Use => [id, true]), ...methods], targets)[0];
}

function objectionToOwnEdits(edits: readonly FileEdit[], targets: Targets): string | undefined {
  const { file, fileType, text } = targets.file;
  const edited = applyEdits(text, edits);
  // Reading the file again is costly, so the text around the edits has to give a reason first.
  const start = Math.max(0, edits.reduce((least, edit) => Math.min(least, edit.start), text.length) - MARGIN);
  const tail = Math.max(0, text.length - edits.reduce((most, edit) => Math.max(most, edit.end), 0) - MARGIN);
  const traces = (code: string, id: Feature): number =>
    code.slice(start, code.length - tail).split(FEATURES[id].trace).length;
  const mayWake =
    edits.some((edit) => MAY_WAKE_SYNTAX.test(edit.text)) &&
    (targets.exist || checkedEditionOf(targets.file) < Infinity);
  const suspects = FEATURE_IDS.filter(
    (id) => traces(edited, id) > traces(text, id) || (mayWake && FEATURES[id].trace.test(edited)),
  );
  const toOperators = edits.some((edit) => edit.text.includes('?')) ? objectionToNullishOperators(targets) : undefined;
  const isLacked = (id: Feature): boolean =>
    [true, false].some((isLiteral) => objectionToFeature(id, isLiteral, targets));
  if (toOperators === undefined && !suspects.some(isLacked)) return undefined;

  const language = isDataType(fileType) ? schema : javaScript;
  const { declaredPatterns } = targets.file;
  const before = filesAlone.get(targets.file) ?? language.read({ file, fileType, declaredPatterns, text });
  filesAlone.set(targets.file, before);
  const after = language.read({ file, fileType, declaredPatterns, text: edited });
  if (toOperators !== undefined && hasNullishOperator(after) && !hasNullishOperator(before)) return toOperators;
  const [old, now] = [usesIn(before), usesIn(after)];
  // A string can be guarded, and throws only when it is reached. As a literal it would stop the whole script.
  const inLiterals = (uses: readonly Use[]): Use[] => uses.filter(([, isInLiteral]) => isInLiteral);
  return addedObjection(old, now, targets) ?? addedObjection(inLiterals(old), inLiterals(now), targets);
}

function addedObjection(before: readonly Use[], after: readonly Use[], targets: Targets): string | undefined {
  const [old, now] = [objectionsTo(before, targets), objectionsTo(after, targets)];
  const count = (all: readonly string[], objection: string): number => all.filter((each) => each === objection).length;
  return [...new Set(now)].find((objection) => count(now, objection) > count(old, objection));
}

function objectionsTo(uses: readonly Use[], targets: Targets): string[] {
  return uses.flatMap(([capability, isInLiteral]) => {
    const engine = targets.possiblyLacking(capability);
    const objection = engine ? lackText(engine, capability) : objectionOfUnknownTargets(capability, targets);
    if (objection !== undefined && !targets.isSupplied(capability, isInLiteral)) return objection;
    if (!isFeature(capability)) return compilerObjectionToMethod(capability, targets.file) ?? [];
    return (isInLiteral ? compilerObjectionTo(capability, targets.file) : undefined) ?? [];
  });
}

/** A query that was skipped may stand for any engine that is still in use. */
function objectionOfUnknownTargets(capability: Feature | Method, { skipped, areSet }: Targets): string | undefined {
  if (skipped === undefined || (isFeature(capability) && FEATURES[capability].edition <= LONG_SUPPORTED))
    return undefined;
  const name = isFeature(capability) ? FEATURES[capability].name : capability;
  return `A target may lack ${name}: ${skipped}.${areSet ? '' : ' The targets setting can name the engines instead.'}`;
}

function calls(code: string, method: Method): boolean {
  return code.includes(method.includes('.') ? `${method}(` : `.${method}(`);
}

/** The trace of a duplicate name is that of any name. */
function tracedIn(code: string): Feature[] {
  return FEATURE_IDS.filter((id) => id !== 'duplicateNames' && FEATURES[id].trace.test(code));
}

/** A feature is listed once for each regex that has it. */
function usesIn({ sites }: SourceFile): Use[] {
  return sites.flatMap(({ regex, isLiteral, flagChoices, certainFlags }) =>
    (regex ? featuresOf(regex, flagChoices?.join('') ?? certainFlags) : []).map(({ feature }): Use => [
      feature,
      isLiteral,
    ]),
  );
}
