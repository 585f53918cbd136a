import { explanationOf } from '../service/explanation';
import { type Dialect, regexOfArgument } from './regex-argument';

export function explainLiteral(literal: string, dialect: Dialect): string {
  return explanationOf(regexOfArgument(literal, dialect, 'Not explained'));
}
