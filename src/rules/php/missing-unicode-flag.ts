import { reportOnBytes } from './split-characters';
import type { Adaptation } from '../rule';

export const missingUnicodeFlag: Adaptation = {
  id: 'missing-unicode-flag',
  description:
    'Without `u` a pattern reads bytes, so a class or a quantifier splits `ä`, `i` leaves its case alone, and `\\p{L}` ' +
    'tests each of its bytes. A pattern that names a byte, as in `\\xC3`, is left alone. With `u`, `\\d` and `\\w` know ' +
    'every script, and a text that is not valid UTF-8 makes the call fail.',
  examples: {
    wrong: ["<?php\npreg_match('/^[äöü]$/', $letter);", "<?php\npreg_match('/^\\p{L}+$/D', $name);"],
    right: ["<?php\npreg_match('/^[äöü]$/u', $letter);", "<?php\npreg_match('/café|thé/', $order);"],
  },
  check: reportOnBytes,
};
