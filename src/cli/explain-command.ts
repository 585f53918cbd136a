import type { DialectId } from '../regex/flag-key';
import { explanationOf } from '../service/explanation';
import { regexOfArgument } from './regex-argument';

export function explainLiteral(literal: string, dialect: DialectId): string {
  return explanationOf(regexOfArgument(literal, dialect, 'Not explained'));
}
