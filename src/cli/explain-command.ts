import type { DialectId } from '../regex/flag-key';
import { explanationOf, explanationReportOf } from '../service/explanation';
import { regexOfArgument } from './regex-argument';

export function explainLiteral(literal: string, dialect: DialectId, format: 'text' | 'json'): string {
  const regex = regexOfArgument(literal, dialect, 'Not explained');
  return format === 'json' ? `${JSON.stringify(explanationReportOf(regex), null, 2)}\n` : explanationOf(regex);
}
