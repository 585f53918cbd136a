import { GO } from '../../../languages/go/host';
import { supportFor } from '../c-family/support';

export const support = supportFor(GO);
