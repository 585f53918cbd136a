import { hex } from '../../../text/quoting';
import type { Printer } from '../../translation/printer';

const raw = String.raw;

export const PRINTER: Printer = {
  letters: { unicode: 'u', ascii: '', findsAll: 'g' },
  anchoredCalls: [],
  namedGroup: '(?<',
  references: { maxNumber: Infinity, byName: ['\\k<', '>'] },
  lookbehindWidth: 'any',
  hasFlagGroups: false,
  unicodeWord: raw`[\p{L}\p{N}_]`,
  specials: { pattern: '\\^$.*+?()[]{}|/', class: '\\]^-' },
  controls: 'tnvfr',
  escape: (value) =>
    value <= 0xff ? `\\x${hex(value, 2)}` : value <= 0xffff ? `\\u${hex(value, 4)}` : `\\u{${hex(value, 1)}}`,
  idioms: raw`. [\s\S] \p{Nd} \P{Nd} [\p{L}\p{Nl}\p{No}] [\p{L}\p{Nl}\p{No}_] [\p{L}\p{N}] [^\p{L}\p{N}]`.split(' '),
  standIns: {
    Blank: raw`\t\p{Zs}`,
    Alnum: raw`\p{Alpha}\p{Nd}`,
    PosixAlnum: raw`\p{Alpha}0-9`,
    PosixPunct: raw`\p{P}\p{S}`,
    digit: raw`\p{Nd}`,
    '^digit': raw`\P{Nd}`,
    word: raw`\p{L}\p{N}_`,
    space: raw`\p{White_Space}\x1C-\x1F`,
  },
};
