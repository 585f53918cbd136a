import type { Printer } from '../../../translation/printer';
import { PRINTER as RE } from '../printer';
import { GRAMMAR } from './grammar';

export const PRINTER: Printer = {
  ...RE,
  lookbehindWidth: GRAMMAR.lookbehindWidth,
  asciiGroup: undefined,
  standIns: {},
  nearClasses: undefined,
};
