// Plans the edits that write the tester's work back to its file.
import { exampleEdits, examplesOf } from '../../site/example-comments';
import type { SourceFile } from '../../site/source-file';
import type { Examples, Refusal, RegexOrigin, RegexText, WriteRequest } from '../../tester/messages';
import type { Edit } from '../../text/span';
import type { Service } from '../service';
import { originOf, unchangedSite } from '../tester-link';
import { breakageOf } from './breakage';
import { revised, type Revision, unrevised } from './revision';
import { type AppliedPattern, rewritten } from './rewrite';

export interface Write {
  readonly edits: readonly Edit[];
  /** The regex as the edits leave it. */
  readonly origin: RegexOrigin;
  readonly notes: readonly string[];
}

export function hasChanged({ label }: RegexOrigin): Refusal {
  return {
    refused: `The regex at ${label} has changed since the tester took it, so nothing was written. Open the tester on it again.`,
  };
}

export function planWrite(file: SourceFile, request: WriteRequest, service: Service): Write | Refusal {
  const { origin, change, isForced } = request;
  const site = unchangedSite(file, origin);
  if (!site) return hasChanged(origin);
  const before = unrevised(file, site);
  const after =
    'examples' in change ? withExamples(before, origin, change.examples) : withRegex(before, origin, change);
  if (typeof after === 'string') return { refused: `${after} Nothing was written.` };
  const breakage =
    'examples' in change || isForced
      ? undefined
      : (breakageOf(before, after, change.replacement !== undefined, service) ?? after.warning);
  if (breakage !== undefined) return { refused: `${breakage} Nothing was written.`, canForce: true };
  return { edits: after.edits, origin: originOf(after.file, after.site), notes: after.notes };
}

function withExamples(before: Revision, origin: RegexOrigin, examples: Examples): AppliedPattern | string {
  const { file, site } = before;
  if (JSON.stringify(examplesOf(site, file)) !== JSON.stringify(origin.examples))
    return `The example comments at ${origin.label} have changed since the tester took them.`;
  const edits = exampleEdits(site, file, examples);
  const after = typeof edits === 'string' ? edits : revised(before, edits);
  return typeof after === 'string' ? after : { ...after, notes: [] };
}

function withRegex(before: Revision, origin: RegexOrigin, change: RegexText): AppliedPattern | string {
  return change.replacement !== undefined && before.site.facts.replacement !== origin.replacement
    ? `The replacement of the regex at ${origin.label} has changed since the tester took it.`
    : rewritten(before, change);
}
