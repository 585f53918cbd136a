import type { Hover, HoverParams } from 'vscode-languageserver';
import { hoverTargetAt } from '../service/hover/hover-target';
import { hoverText } from '../service/hover/hover-text';
import { MARKDOWN, PLAIN_TEXT } from '../service/hover/text-formats';
import { worstVerdict } from '../site/verdicts';
import { rangeOf } from './documents';
import type { Session } from './session';

export function hoverAt({ textDocument, position }: HoverParams, { fileAt, analyses, client }: Session): Hover | null {
  const file = fileAt(textDocument.uri);
  const target = file && hoverTargetAt(file.source, file.document.offsetAt(position));
  if (!target) return null;
  const { site, span, focus } = target;
  const verdict = site.hasKnownVariants
    ? worstVerdict(site, (regex) => analyses.verdictWithoutWaiting(regex))
    : undefined;
  const format = client.markdownHovers ? MARKDOWN : PLAIN_TEXT;
  return {
    contents: { kind: format.kind, value: hoverText(site, focus, verdict, format) },
    range: rangeOf(file, span),
  };
}
