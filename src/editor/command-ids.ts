import { OPEN_TESTER_COMMAND, type TesterTarget } from '../server/protocol';

export const TESTER_VIEW_TYPE = 'regexwright.tester';

/** package.json has documents of this scheme open in the Markdown preview. */
export const MANUAL_SCHEME = 'regexwright-manual';

/** The argument of the command that opens the tester. */
export interface TesterRequest extends TesterTarget {
  readonly showsEdgeCases?: boolean;
  readonly comparesWithCommit?: boolean;
  /** Whether a new panel opens in the active column, and not beside it. */
  readonly coversEditor?: boolean;
}

export const COMMANDS = [
  OPEN_TESTER_COMMAND,
  'regexwright.suggestPattern',
  'regexwright.insertPattern',
  'regexwright.openSavedPatterns',
  'regexwright.checkWorkspace',
  'regexwright.openWalkthrough',
  'regexwright.openTour',
  'regexwright.openManual',
] as const;
