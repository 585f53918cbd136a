import { type CompletionItem, CompletionItemKind, type CompletionParams } from 'vscode-languageserver';
import { flagSuggestions } from '../regex/dialects/javascript/suggestions';
import { keyOf } from '../regex/flag-key';
import type { Suggestion } from '../regex/syntax/reference';
import { objectionToCode } from '../rules/javascript/targets/new-syntax';
import { Targets } from '../rules/javascript/targets/targets';
import { typingPlaceAt } from '../service/typing-place';
import { dialectOfFile } from '../site/source-file';
import { excerpt } from '../text/quoting';
import { type OpenFile, rangeOf } from './documents';
import type { Session } from './session';
import { snippetItems, typedPrefix } from './snippet-completion';

/** Flags have no trigger: a list that opened after every closing slash would be in the way. */
export const COMPLETION_TRIGGERS = ['.', '<', '\\', '?', '{', '-'];

const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export async function completionsAt(
  { textDocument, position, context }: CompletionParams,
  { fileAt, hasTester, client, lineBefore, settings }: Session,
): Promise<CompletionItem[] | null> {
  const prefix = client.completion.snippets ? typedPrefix(lineBefore(textDocument.uri, position)) : undefined;
  if (prefix === undefined && context?.triggerCharacter === '-') return null;
  const file = fileAt(textDocument.uri);
  if (!file) return null;
  const offset = file.document.offsetAt(position);
  const targetsOfFile = async (): Promise<Targets> =>
    new Targets(file.source, await settings.targetsFor(textDocument.uri));
  if (prefix !== undefined) return snippetItems(file, offset, prefix, client, await targetsOfFile());
  const dialect = dialectOfFile(file.source);
  const place = typingPlaceAt(file.source, offset);
  /** `asCode` makes a suggestion look as it will in the file. */
  const supported = async (all: readonly Suggestion[], asCode: (text: string) => string): Promise<Suggestion[]> => {
    const targets = all.length > 0 && dialect.hasTargets ? await targetsOfFile() : undefined;
    return all.filter(({ text }) => !targets || objectionToCode(asCode(text), targets) === undefined);
  };
  const item = ({ text, help, continues }: Suggestion, index: number, typed = '', written = text): CompletionItem => ({
    label: written,
    labelDetails: client.completion.labelDetails ? { description: help } : undefined,
    detail: help,
    kind: client.completion.operatorKind,
    sortText: String(index).padStart(3, '0'),
    textEdit: { range: rangeOf(file, { start: offset - typed.length, end: offset }), newText: written },
    // The command is VS Code's, and only the client with the tester is known to be VS Code.
    command: continues && hasTester ? SUGGEST_AGAIN : undefined,
  });

  let items: CompletionItem[];
  if (place.kind === 'flags') {
    const flags = await supported(context?.triggerCharacter ? [] : flagSuggestions(place.flags), (flag) => `/${flag}`);
    items = flags.map((each, index) => item(each, index));
  } else if (place.kind === 'pattern') {
    const { typed = '', items: suggestions = [] } =
      dialect.suggestionsAt(place.before, place.after, place.key ?? keyOf(place.flags)) ?? {};
    // In some strings, one backslash reaches the pattern although its own spelling is two.
    if (!file.source.text.endsWith(place.notation.encode(typed), offset)) return null;
    // A name is still to follow the opening of a named group.
    const allowed = await supported(suggestions, (text) => `${text}name`);
    items = allowed.map((each, index) =>
      item(each, index, place.notation.encode(typed), place.notation.encode(each.text)),
    );
  } else items = context?.triggerCharacter === '{' ? [] : groupNames(file, offset);
  return items.length > 0 ? items : null;
}

function groupNames(file: OpenFile, offset: number): CompletionItem[] {
  const items = file.source.groupNamePlacesAt(offset).flatMap(({ regex, typed, closer }) =>
    regex.groups.flatMap(({ name, raw }, index) =>
      name === null
        ? []
        : {
            label: name,
            kind: CompletionItemKind.Field,
            detail: `group ${index + 1}: ${excerpt(raw)}`,
            sortText: `0${String(index).padStart(4, '0')}`,
            textEdit: { range: rangeOf(file, typed), newText: name + closer },
          },
    ),
  );
  return [...new Map(items.map((item) => [item.label, item])).values()];
}
