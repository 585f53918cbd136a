import type { CodeLens, CodeLensParams } from 'vscode-languageserver';
import { excerpt } from '../text/quoting';
import { rangeOf } from './documents';
import { OPEN_TESTER_COMMAND, type TesterTarget } from './protocol';
import type { Session } from './session';

export async function codeLensesOf(
  { textDocument: { uri } }: CodeLensParams,
  { settings, hasTester, fileAt }: Session,
): Promise<CodeLens[]> {
  const file = hasTester && (await settings.showsCodeLens(uri)) ? fileAt(uri) : undefined;
  const lenses = (file?.source.sites ?? []).flatMap((site) =>
    file && site.regex && site.isComplete ? [{ site, range: rangeOf(file, site.span) }] : [],
  );
  return lenses.map(({ site, range }, index) => {
    const sharesLine = [lenses[index - 1], lenses[index + 1]].some(
      (other) => other?.range.start.line === range.start.line,
    );
    // A lens draws `$(name)` as an icon.
    const start = excerpt(site.pattern.text, 20).replaceAll('$(', '\\$(');
    const mark = site.dialect.code.hasLiterals ? '/' : '"';
    const title = sharesLine ? `Test ${mark}${start}${mark}` : 'Test regex';
    const target: TesterTarget = { uri, position: range.start };
    return { range, command: { title, command: OPEN_TESTER_COMMAND, arguments: [target] } };
  });
}
