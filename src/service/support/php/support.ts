import { PHP } from '../../../languages/php/host';
import { supportFor } from '../c-family/support';

export const support = supportFor(PHP);
