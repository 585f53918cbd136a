import { explanationOf } from '../service/explanation';
import { regexOfArgument } from './regex-argument';

export function explainLiteral(literal: string): string {
  return explanationOf(regexOfArgument(literal, 'Not explained'));
}
