import type { Printer } from '../../translation/printer';
import { hexEscape } from './literal';
import { propertyName } from './sets';

export const PRINTER: Printer = {
  letters: { unicode: 'u', ascii: '', findsAll: '' },
  anchoredCalls: [],
  namedGroup: '(?<',
  references: { maxNumber: 9, byName: ['\\k<', '>'] },
  // One of varying length needs PHP 8.4.
  lookbehindWidth: 'fixed',
  hasFlagGroups: true,
  specials: { pattern: '\\^$.*+?()[]{}|', class: '\\[]^-' },
  controls: 'tnfr',
  escape: hexEscape,
  propertyName,
  idioms: String.raw`. [\s\S] [^\s\S] \d \D \w \W \h [^\W_]`.split(' '),
  standIns: {},
};
