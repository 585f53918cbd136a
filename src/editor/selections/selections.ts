// The selected texts that the tester has taken. The page reads and spells them, and this knows where they are.
import * as vscode from 'vscode';
import type { SelectedText } from '../../tester/messages';
import { withCommas } from '../../text/quoting';
import { fileNameOf, type Span } from '../../text/span';
import { applyPlanned } from '../planned-edits';
import { rangeOf } from '../ranges';
import { foundAgain, isUnchanged, moved, placeOf, trimmed } from './place';

const MAX_SELECTED_LENGTH = 20_000;

interface Mark {
  readonly document: vscode.TextDocument;
  /** A change of line endings moves every offset, and is not reported as an edit. */
  readonly eol: vscode.EndOfLine;
  readonly span: Span;
}

export class Selections implements vscode.Disposable {
  private readonly marks = new Map<string, Mark>();
  private readonly subscription = vscode.workspace.onDidChangeTextDocument((event) => this.follow(event));

  dispose(): void {
    this.subscription.dispose();
  }

  /** Undefined where nothing but space is selected. An error's message is for the user. */
  take({ document, selection }: Pick<vscode.TextEditor, 'document' | 'selection'>): SelectedText | undefined {
    if (document.getText(selection).trim() === '') return undefined;
    const span = trimmed(document.getText(), {
      start: document.offsetAt(selection.start),
      end: document.offsetAt(selection.end),
    });
    if (span.end - span.start > MAX_SELECTED_LENGTH)
      throw new Error(
        `The selection was not taken as a pattern: it has more than ${withCommas(MAX_SELECTED_LENGTH)} characters. "From selection" takes it as the test text.`,
      );
    return this.marked(document, span, { mark: crypto.randomUUID() });
  }

  /** What now stands in a selection's place. Undefined where that is gone, or its file is closed. */
  again(old: SelectedText): { readonly selected: SelectedText; readonly isChanged: boolean } | undefined {
    const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === old.uri);
    const span = document && this.spanOf(old, document);
    if (!span) return undefined;
    const selected = this.marked(document, span, old);
    return { selected, isChanged: !isUnchanged(old, selected) };
  }

  /** Puts `text` in its place, as one step to undo. */
  async write(old: SelectedText, text: string): Promise<SelectedText> {
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(old.uri, true)).then(undefined, () => {
      throw new Error(`The file of ${old.label} can no longer be opened, so nothing was written.`);
    });
    const [span, file] = [this.spanOf(old, document), document.getText()];
    if (!span || !isUnchanged(old, placeOf(file, span)))
      throw new Error(
        `The text at ${old.label} has changed since the tester took it, so nothing was written. Select it and open the tester again.`,
      );
    const range = rangeOf(document, span);
    if (text !== old.text && !(await applyPlanned(document, document.version, [vscode.TextEdit.replace(range, text)])))
      throw new Error('The file changed meanwhile, or is read-only, so nothing was written.');
    // The editor gives line breaks the file's own ending.
    const { length } = text.replace(/\r?\n/g, document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n');
    return this.marked(document, { start: span.start, end: span.start + length }, old);
  }

  private spanOf(old: SelectedText, document: vscode.TextDocument): Span | undefined {
    const mark = this.marks.get(old.mark);
    const isFollowed = mark?.document === document && mark.eol === document.eol && mark.span.start < mark.span.end;
    return isFollowed ? mark.span : foundAgain(document.getText(), old);
  }

  private marked(
    document: vscode.TextDocument,
    span: Span,
    { id, mark }: Pick<SelectedText, 'id' | 'mark'>,
  ): SelectedText {
    const { uri, languageId, eol } = document;
    this.marks.set(mark, { document, eol, span });
    const label = `${fileNameOf(uri.path)}:${document.positionAt(span.start).line + 1}`;
    return { id, mark, uri: uri.toString(), label, languageId, ...placeOf(document.getText(), span) };
  }

  private follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    for (const [key, mark] of this.marks) {
      let span = mark.document.isClosed ? undefined : mark.span;
      for (const { rangeOffset: start, rangeLength, text } of mark.document === document ? contentChanges : [])
        span &&= moved(span, { start, end: start + rangeLength, text });
      if (span) this.marks.set(key, { ...mark, span });
      else this.marks.delete(key);
    }
  }
}
