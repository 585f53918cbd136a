// The fix for a pattern that does not parse.
import { parseRegex } from '../../regex/parse';
import type { SyntaxProblem } from '../../regex/regex';
import type { RegexSite } from '../../site/regex-site';
import { applyEdits, type Edit, followedBy } from '../../text/span';
import { type Fix, fix } from '../rule';

const MAX_REPAIRS = 30;

/** Only the first fault is reported, and a pattern may have it many times. All are mended where each has a repair. */
export function syntaxRepairOf(site: RegexSite, { repair }: SyntaxProblem): Fix | undefined {
  if (!repair) return undefined;
  const { text, holes } = site.pattern;
  const steps = [repair.edit];
  let edits: Edit[] = [repair.edit];
  for (;;) {
    const parsed = parseRegex(applyEdits(text, edits), site.flagKey);
    if (parsed.kind !== 'invalid') break;
    const next = parsed.problem.repair?.edit;
    // A hole may close what seems to be left open.
    const mayBeRight = holes.length > 0 && next?.text !== repair.edit.text;
    if (!next || mayBeRight || steps.length === MAX_REPAIRS) return fix(repair.title, site.edit([repair.edit]));
    steps.push(next);
    edits = followedBy(text, edits, next);
  }
  const more = steps.length - 1;
  const title = steps.every((step) => step.text === '\\')
    ? 'Escape the characters that need it'
    : `${repair.title}, and mend ${more === 1 ? 'one more fault' : `${more} more faults`}`;
  return fix(more === 0 ? repair.title : title, site.edit(edits));
}
