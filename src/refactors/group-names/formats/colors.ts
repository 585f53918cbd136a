// The channels of a colour.
import { DIGITS } from '../../../regex/chars/char-set';
import { any, fieldsOf, type Fits, type Format, NONE } from './format';

const LIST_GAP = /^(?:%|deg)? ?[,/ ] ?$/;

const hex =
  (sample: string): Fits =>
  (part) =>
    part.acceptsAny(sample, sample.toUpperCase()) && part.maxLength === sample.length;
const strictHex =
  (sample: string): Fits =>
  (part) =>
    hex(sample)(part) && part.isMadeOf(DIGITS, 'abcdefABCDEF');
const channels = (before: RegExp, names: string): Format => ({
  name: 'color',
  before,
  required: 3,
  fields: fieldsOf(`${names} alpha`, any, LIST_GAP),
});
const hexChannels = (fits: Fits, context: Partial<Format>): Format => ({
  name: 'color',
  required: 3,
  fields: fieldsOf('red green blue alpha', fits, NONE),
  ...context,
});

export const COLORS: readonly Format[] = [
  channels(/rgba? ?\( ?$/, 'red green blue'),
  channels(/hsla? ?\( ?$/, 'hue saturation lightness'),
  channels(/hs[vb]a? ?\( ?$/, 'hue saturation brightness'),
  ...['ff', 'f'].flatMap((sample) => [
    hexChannels(hex(sample), { before: /#$/ }),
    hexChannels(hex(sample), { topic: /colou?r|rgb/ }),
    hexChannels(strictHex(sample), { before: /^⊢?$/, after: /^⊣?$/ }),
  ]),
];
