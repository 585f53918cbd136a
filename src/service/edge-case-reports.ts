import { edgeCasesOf } from '../regex/edge-cases/edge-cases';
import { edgeCasePhrase } from '../regex/edge-cases/wording';
import type { Regex } from '../regex/regex';
import { plainPhrase } from '../regex/shape/phrase';
import type { EdgeCaseReport } from './report-types';

/** `name` is what the code calls the regex. */
export function edgeCaseReportsOf(regex: Regex, name: string | undefined): EdgeCaseReport[] {
  return edgeCasesOf(regex, { name }).map((edgeCase) => {
    const { text, matches, why, part } = edgeCase;
    return {
      text,
      matches,
      why,
      ...(part !== undefined && { part }),
      summary: plainPhrase(edgeCasePhrase(edgeCase, regex)),
    };
  });
}
