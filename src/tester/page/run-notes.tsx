// What a tab says where it has no result, or one that the code would not get.
import type { JSX } from 'preact';
import { opacityOf } from '../../regex/syntax/constructs';
import { flagLetters, hasGlobalFlag } from '../dialect';
import { Link } from './controls';
import type { Model } from './model';
import { showsLines } from './virtual-table';

export function noResultText({ parsed, regex, answer, isRunning }: Model): string {
  if (parsed.kind !== 'valid') return 'No result: the pattern cannot be run.';
  if (!regex) return 'No result: there is no pattern yet.';
  const opacity = opacityOf(regex);
  if (opacity) return `No result: ${opacity}.`;
  if (isRunning) return 'Running…';
  const isUnsupported = answer?.kind === 'answered' && answer.result.kind === 'unsupported';
  return isUnsupported ? 'No result: this window cannot run the pattern.' : 'No result: the run was stopped.';
}

/** For Replace and Split. */
export function ToggleNote({ model: { run, update } }: { readonly model: Model }): JSX.Element | null {
  if (!run) return null;
  const { flags, allMatches, replacement } = run.request;
  const isByLine = showsLines(run.request);
  const addsG = replacement !== undefined && allMatches && hasGlobalFlag(flags) && !flagLetters(flags).includes('g');
  if (!isByLine && !addsG) return null;
  const differences = [isByLine && 'takes each line on its own', addsG && 'replaces all matches'].filter(Boolean);
  const toggles = [isByLine && '"Each line on its own"', addsG && '"All matches"'].filter(Boolean);
  return (
    <p class="note">
      Unlike code, this {differences.join(' and ')}.{' '}
      <Link
        title={`Turn off ${toggles.join(' and ')}`}
        onClick={() => update({ ...(isByLine && { eachLine: false }), ...(addsG && { allMatches: false }) })}
      >
        Run as code does
      </Link>
    </p>
  );
}
