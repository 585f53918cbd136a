// What a tab says where it has no result, or one that the code would not get.
import type { JSX } from 'preact';
import { isPython } from '../dialect';
import { Link } from './controls';
import type { Model } from './model';
import { showsLines } from './virtual-table';

export function noResultText({ parsed, regex, answer, isRunning }: Model): string {
  if (parsed.kind !== 'valid') return 'No result: the pattern cannot be run.';
  if (!regex) return 'No result: there is no pattern yet.';
  if (isRunning) return 'Running…';
  const isUnsupported = answer?.kind === 'answered' && answer.result.kind === 'unsupported';
  return isUnsupported ? 'No result: this window cannot run the pattern.' : 'No result: the run was stopped.';
}

interface ToggleNotesProps {
  readonly model: Model;
  readonly verb: 'replaced' | 'split';
}

export function ToggleNotes({ model: { run, update }, verb }: ToggleNotesProps): JSX.Element | null {
  if (!run) return null;
  const { flags, allMatches } = run.request;
  return (
    <>
      {showsLines(run.request) && (
        <p class="note">
          Each line is {verb} on its own. Code takes the text whole.{' '}
          <Link title='Turn off "Each line on its own"' onClick={() => update({ eachLine: false })}>
            Test it whole
          </Link>
        </p>
      )}
      {verb === 'replaced' && allMatches && !isPython(flags) && !flags.includes('g') && (
        <p class="note">
          All matches are replaced. Without g, code replaces one.{' '}
          <Link title='Turn off "All matches"' onClick={() => update({ allMatches: false })}>
            Replace one
          </Link>
        </p>
      )}
    </>
  );
}
