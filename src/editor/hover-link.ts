import * as vscode from 'vscode';
import { OPEN_TESTER_COMMAND, type TesterTarget } from '../server/protocol';
import type { TesterRequest } from './command-ids';

/** Parts the lines that must be in view from the details, which may need scrolling. */
const DIVIDER = '\n\n---\n\n';

/** The hover with a line of links to the tester, after the lines that lead it. */
export function withTesterLink(
  { contents, range }: vscode.Hover,
  { uri }: vscode.TextDocument,
  { line, character }: vscode.Position,
  isChanged = false,
): vscode.Hover {
  const [lead = '', ...details] = contents
    .flatMap((content) => (content instanceof vscode.MarkdownString ? content.value.split(DIVIDER) : []))
    .map((text) => Object.assign(new vscode.MarkdownString(text), { supportHtml: true }));
  return new vscode.Hover(
    [lead, testerLink({ uri: uri.toString(), position: { line, character } }, isChanged), ...details],
    range,
  );
}

/** The only Markdown that may run a command. The server's, which quotes the pattern, is never trusted. */
function testerLink(target: TesterTarget, isChanged: boolean): vscode.MarkdownString {
  const toEdgeCases: TesterRequest = { ...target, showsEdgeCases: true };
  const toCompare: TesterRequest = { ...target, comparesWithCommit: true };
  const link = new vscode.MarkdownString(
    [
      `[Open in the tester](${commandUri(OPEN_TESTER_COMMAND, target)} "Try this regex on your own text")`,
      `[Review edge cases](${commandUri(OPEN_TESTER_COMMAND, toEdgeCases)} "Say which unusual texts should match")`,
      ...(isChanged
        ? [`[Compare with the last commit](${commandUri(OPEN_TESTER_COMMAND, toCompare)} "See all that differs")`]
        : []),
    ].join(' · '),
  );
  link.isTrusted = { enabledCommands: [OPEN_TESTER_COMMAND] };
  return link;
}

/** A link that runs a command. Parentheses are encoded too, since they would end a Markdown link. */
function commandUri(command: string, argument: unknown): string {
  const query = encodeURIComponent(JSON.stringify([argument]))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `command:${command}?${query}`;
}
