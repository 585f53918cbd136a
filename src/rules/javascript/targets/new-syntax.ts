// The one check that keeps every fix, refactoring and insertion to the targets: it compares the features that a file's
// regexes use before and after the edits.
import { readSource } from '../../../languages/registry';
import { type Feature, FEATURE_IDS, FEATURES, featuresOf } from '../../../regex/dialects/javascript/features';
import type { Regex } from '../../../regex/dialects/javascript/parse';
import type { SourceFile } from '../../../site/source-file';
import { applyEdits, type FileEdit } from '../../../text/span';
import { type Capability, METHODS } from './engines';
import { lackText, type Targets } from './targets';

/** Each file as it reads alone, without what it imports, since that is how its edited text is read. */
const filesAlone = new WeakMap<SourceFile, SourceFile>();

/** More than the longest `trace`. */
const MARGIN = 40;
/** New text that may give meaning to what is already there: flags, or what makes a regex or changes its kind. */
const MAY_WAKE_SYNTAX = /RegExp|[/'"`]|^[dgimsuvy]+$/;

/** Why edits bring in something that a target lacks, in a sentence. Undefined where they do not. */
export function objectionToEdits(edits: readonly FileEdit[], targets: Targets): string | undefined {
  if (!targets.exist) return undefined;
  const { file, text } = targets.file;
  const own = edits.filter((edit) => edit.file === file);
  const methods = METHODS.filter(
    (method) => !text.includes(method) && edits.some((edit) => new RegExp(`(?:^|\\.)${method}\\b`).test(edit.text)),
  );
  // A regex that another file holds runs here too. Only its new text is at hand, which may follow a parenthesis.
  const elsewhere = edits.flatMap((edit) => (edit.file === file ? [] : `(${edit.text}`)).join('\n');
  return objectionTo(
    [
      ...addedBy(own, targets),
      ...methods.filter((method) => !targets.isSupplied(method, false)),
      ...tracedIn(elsewhere, targets).filter((feature) => FEATURES[feature].flag === undefined),
    ],
    targets,
  );
}

function addedBy(edits: readonly FileEdit[], targets: Targets): Feature[] {
  const { file, fileType, text } = targets.file;
  const edited = applyEdits(text, edits);
  // Reading the file again is costly, so the text around the edits has to give a reason first.
  const start = Math.max(0, edits.reduce((least, edit) => Math.min(least, edit.start), text.length) - MARGIN);
  const tail = Math.max(0, text.length - edits.reduce((most, edit) => Math.max(most, edit.end), 0) - MARGIN);
  const traces = (code: string, id: Feature): number =>
    code.slice(start, code.length - tail).split(FEATURES[id].trace).length;
  const mayWake = edits.some((edit) => MAY_WAKE_SYNTAX.test(edit.text));
  const suspects = FEATURE_IDS.filter(
    (id) =>
      (mayWake ? FEATURES[id].trace.test(edited) : traces(edited, id) > traces(text, id)) &&
      targets.possiblyLacking(id),
  );
  if (suspects.length === 0) return [];
  const before = filesAlone.get(targets.file) ?? readSource({ file, fileType, text });
  filesAlone.set(targets.file, before);
  const [old, now] = [usesIn(before, targets), usesIn(readSource({ file, fileType, text: edited }), targets)];
  const count = (uses: readonly Feature[], id: Feature): number => uses.filter((each) => each === id).length;
  return suspects.filter((id) => count(now, id) > count(old, id));
}

/** For a regex that is to be written as a literal, or else as a string. */
export function objectionToRegex(regex: Regex, isLiteral: boolean, targets: Targets): string | undefined {
  const features = featuresOf(regex).map(({ feature }) => feature);
  return objectionTo(
    features.filter((feature) => !targets.isSupplied(feature, isLiteral)),
    targets,
  );
}

/** For a piece of code with literals that cannot be parsed, such as a snippet. It goes by the look of the text. */
export function objectionToCode(code: string, targets: Targets): string | undefined {
  const methods = METHODS.filter((method) => code.includes(`.${method}(`) && !targets.isSupplied(method, false));
  return objectionTo([...tracedIn(code, targets), ...methods], targets);
}

function tracedIn(code: string, targets: Targets): Feature[] {
  return FEATURE_IDS.filter(
    (id) => id !== 'duplicateNames' && FEATURES[id].trace.test(code) && !targets.isSupplied(id, true),
  );
}

function objectionTo(capabilities: readonly Capability[], targets: Targets): string | undefined {
  for (const capability of capabilities) {
    const engine = targets.possiblyLacking(capability);
    if (engine) return lackText(engine, capability);
  }
  return undefined;
}

/** A feature is listed once for each regex in which it reaches the engines. */
function usesIn({ sites }: SourceFile, targets: Targets): Feature[] {
  return sites.flatMap(({ regex, isLiteral, flagChoices, certainFlags }) =>
    (regex ? featuresOf(regex, flagChoices?.join('') ?? certainFlags) : [])
      .map(({ feature }) => feature)
      .filter((feature) => !targets.isSupplied(feature, isLiteral)),
  );
}
