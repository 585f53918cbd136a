// The one check that keeps every fix, refactoring and insertion to the targets: it compares the features that a file's
// regexes use before and after the edits.
import { readSource } from '../../../languages/registry';
import { FEATURE_IDS, FEATURES, featuresOf } from '../../../regex/dialects/javascript/features';
import type { Regex } from '../../../regex/dialects/javascript/parse';
import type { SourceFile } from '../../../site/source-file';
import { applyEdits, type FileEdit } from '../../../text/span';
import { type Capability, METHODS } from './engines';
import { lackText, type Targets } from './targets';

/** Each file as it reads alone, without what it imports, since that is how its edited text is read. */
const filesAlone = new WeakMap<SourceFile, SourceFile>();

/** Why edits bring in something that a target lacks, in a sentence. Undefined where they do not. */
export function objectionToEdits(edits: readonly FileEdit[], targets: Targets): string | undefined {
  if (!targets.exist) return undefined;
  const { file, fileType, text } = targets.file;
  const edited = applyEdits(
    text,
    edits.filter((edit) => edit.file === file),
  );
  // Reading the file again is costly, and seldom needed.
  const suspects = FEATURE_IDS.filter((id) => FEATURES[id].trace.test(edited) && targets.possiblyLacking(id));
  const added: Capability[] = METHODS.filter((method) => edited.includes(`.${method}(`) && !text.includes(method));
  if (suspects.length > 0) {
    const before = filesAlone.get(targets.file) ?? readSource({ file, fileType, text });
    filesAlone.set(targets.file, before);
    const [old, now] = [usesIn(before, targets), usesIn(readSource({ file, fileType, text: edited }), targets)];
    const count = (uses: readonly Capability[], id: Capability): number => uses.filter((each) => each === id).length;
    const grown = suspects.find((id) => count(now, id) > count(old, id));
    if (grown) return objectionTo([grown], targets);
  }
  // A regex that another file holds runs here too. Only the new text of it is at hand.
  const elsewhere = edits.flatMap((edit) => (edit.file === file ? [] : edit.text)).join('\n');
  return (
    objectionTo(
      added.filter((method) => !targets.isSupplied(method, false)),
      targets,
    ) ?? objectionToCode(elsewhere, targets)
  );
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
  const features = FEATURE_IDS.filter(
    (id) => id !== 'duplicateNames' && FEATURES[id].trace.test(code) && !targets.isSupplied(id, true),
  );
  const methods = METHODS.filter((method) => code.includes(`.${method}(`) && !targets.isSupplied(method, false));
  return objectionTo([...features, ...methods], targets);
}

function objectionTo(capabilities: readonly Capability[], targets: Targets): string | undefined {
  for (const capability of capabilities) {
    const engine = targets.possiblyLacking(capability);
    if (engine) return lackText(engine, capability);
  }
  return undefined;
}

/** A feature is listed once for each regex in which it reaches the engines. */
function usesIn({ sites }: SourceFile, targets: Targets): Capability[] {
  return sites.flatMap(({ regex, isLiteral, flagChoices, certainFlags }) =>
    (regex ? featuresOf(regex, flagChoices?.join('') ?? certainFlags) : [])
      .map(({ feature }) => feature)
      .filter((feature) => !targets.isSupplied(feature, isLiteral)),
  );
}
