import { piecesOf } from '../../../languages/c-family/folding';
import type { Host } from '../../../languages/c-family/host';
import type { HostFile } from '../../../languages/c-family/host-file';
import { languageOf } from '../../../languages/c-family/language';
import { editableOf } from '../../../refactors/c-family/editable';
import { editsFor, fittedPatterns } from '../../../refactors/c-family/insertion';
import { refactorsOf } from '../../../refactors/c-family/refactors';
import { C_FAMILY_RULES } from '../../../rules/c-family/rules';
import { rulesFor } from '../../../rules/engine/registry';
import type { Adaptation } from '../../../rules/rule';
import { EmbeddedText } from '../../../site/embedded-text';
import { LINE_MARKER } from '../../../site/markers';
import type { LanguageSupport } from '../language-support';

export function supportFor(host: Host, ownRules: readonly Adaptation[] = []): LanguageSupport {
  const language = languageOf(host);
  return {
    language,
    rules: rulesFor(host.id, [...ownRules, ...C_FAMILY_RULES]),
    refactors: refactorsOf(language),
    editableOf,
    fittedPatterns: (pattern, file: HostFile, selection) => fittedPatterns(pattern, file, selection, language),
    draftEdits: (regex, file: HostFile, selection) => editsFor(regex, file, selection, language),
    markableAt(file: HostFile, offset) {
      const string = file.unit.root.innermostAt(offset).closest((node) => host.syntax.stringOf(node) !== undefined);
      const [view, place] = [string && file.unit.views.view(string), string && file.commentPlace(string.start)];
      if (!string || view?.kind !== 'text' || !place) return undefined;
      const parts = host.regexes.delimited?.(piecesOf(string, file.unit), file.unit, true);
      const text = parts && 'pattern' in parts ? new EmbeddedText(file, parts.pattern).text : view.text;
      return { text, edit: place.insert(LINE_MARKER) };
    },
  };
}
