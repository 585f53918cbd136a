import { PHP } from '../../../languages/php/host';
import { missingUnicodeFlag } from '../../../rules/php/missing-unicode-flag';
import { supportFor } from '../c-family/support';

export const support = supportFor(PHP, [missingUnicodeFlag]);
