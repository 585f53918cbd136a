import type { Hover } from 'vscode-languageserver';
import { Targets } from '../rules/javascript/targets/targets';
import { hoverTargetAt } from '../service/hover/hover-target';
import { hoverText } from '../service/hover/hover-text';
import { newerFeaturesOf } from '../service/hover/support-line';
import { MARKDOWN, MARKDOWN_IN_COLOUR, PLAIN_TEXT } from '../service/hover/text-formats';
import { verdictOfSite } from '../site/verdicts';
import { rangeOf } from './documents';
import type { HoverWithText } from './protocol';
import type { Session } from './session';

export async function hoverAt(
  { textDocument, position, testerText }: HoverWithText,
  { fileAt, analyses, client, settings }: Session,
): Promise<Hover | null> {
  const file = fileAt(textDocument.uri);
  const target = file && hoverTargetAt(file.source, file.document.offsetAt(position));
  if (!target) return null;
  const { site, span, focus } = target;
  const verdict = verdictOfSite(site, (regex) => analyses.verdictWithoutWaiting(regex));
  const format = !client.markdownHovers ? PLAIN_TEXT : client.colourInMarkdown ? MARKDOWN_IN_COLOUR : MARKDOWN;
  const range = rangeOf(file, span);
  const config = newerFeaturesOf(site).length > 0 ? await settings.targetsFor(textDocument.uri) : {};
  const setting = { file: file.source, testerText };
  const value = hoverText(site, focus, verdict, format, new Targets(file.source, config), setting);
  return { contents: { kind: format.kind, value }, range };
}
