import { Targets } from '../rules/javascript/targets/targets';
import { changeLine } from '../service/hover/change-line';
import { hoverTargetAt } from '../service/hover/hover-target';
import { hoverText } from '../service/hover/hover-text';
import { referenceText } from '../service/hover/reference-text';
import { newerFeaturesOf } from '../service/hover/support-line';
import { MARKDOWN, MARKDOWN_IN_COLOUR, PLAIN_TEXT } from '../service/hover/text-formats';
import { groupReferencesAt } from '../site/group-references';
import { verdictOfSite } from '../site/verdicts';
import { rangeOf } from './documents';
import type { HoverWithText, RegexHover } from './protocol';
import type { Session } from './session';

export async function hoverAt(
  { textDocument, position, testerText, isUntrusted }: HoverWithText,
  { fileAt, analyses, client, settings, lastCommit }: Session,
): Promise<RegexHover | null> {
  const file = fileAt(textDocument.uri);
  if (!file) return null;
  const offset = file.document.offsetAt(position);
  const format = !client.markdownHovers ? PLAIN_TEXT : client.colourInMarkdown ? MARKDOWN_IN_COLOUR : MARKDOWN;
  const setting = { file: file.source, testerText };
  const target = hoverTargetAt(file.source, offset);
  // A reference may lie inside another regex, as in `RegExp('^' + m[1])`.
  const references = target?.focus ? [] : groupReferencesAt(file.source, offset);
  if (references[0]) {
    const value = referenceText(references, format, setting);
    return { contents: { kind: format.kind, value }, range: rangeOf(file, references[0].span) };
  }
  if (!target) return null;
  const { site, span, focus } = target;
  const verdict = verdictOfSite(site, (regex) => analyses.verdictWithoutWaiting(regex));
  const range = rangeOf(file, span);
  const config = newerFeaturesOf(site).length > 0 ? await settings.targetsFor(textDocument.uri) : {};
  const pair = isUntrusted ? undefined : await lastCommit.changeTo(site, file.source);
  const change = pair && changeLine(pair, (regex) => analyses.verdictWithoutWaiting(regex));
  const value = hoverText(site, focus, verdict, format, new Targets(file.source, config), { ...setting, change });
  return { contents: { kind: format.kind, value }, range, ...(pair && { isChanged: true }) };
}
