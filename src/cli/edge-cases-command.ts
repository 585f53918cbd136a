import type { DialectId } from '../regex/flag-key';
import { edgeCaseReportsOf } from '../service/edge-case-reports';
import { regexOfArgument } from './regex-argument';

export function edgeCasesOfLiteral(
  literal: string,
  dialect: DialectId,
  format: 'text' | 'json',
  name?: string,
): string {
  const cases = edgeCaseReportsOf(regexOfArgument(literal, dialect, 'No edge cases'), name);
  if (format === 'json') return `${JSON.stringify(cases, null, 2)}\n`;
  return `${cases.map(({ summary }) => summary).join('\n') || 'No edge cases: no short text that matches was found.'}\n`;
}
