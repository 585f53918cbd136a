import { OPEN_TESTER_COMMAND } from '../server/protocol';

export const TESTER_VIEW_TYPE = 'regexwright.tester';
export const SHOW_RULE_HELP_COMMAND = 'regexwright.showRuleHelp';

export const COMMANDS = [
  OPEN_TESTER_COMMAND,
  'regexwright.insertPattern',
  'regexwright.checkWorkspace',
  'regexwright.openTour',
  SHOW_RULE_HELP_COMMAND,
] as const;
