import { OPEN_TESTER_COMMAND } from '../server/protocol';

export const TESTER_VIEW_TYPE = 'regexwright.tester';

/** package.json has documents of this scheme open in the Markdown preview. */
export const MANUAL_SCHEME = 'regexwright-manual';

export const COMMANDS = [
  OPEN_TESTER_COMMAND,
  'regexwright.insertPattern',
  'regexwright.checkWorkspace',
  'regexwright.openTour',
  'regexwright.openManual',
] as const;
