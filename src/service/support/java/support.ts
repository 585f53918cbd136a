import { JAVA } from '../../../languages/java/host';
import { supportFor } from '../c-family/support';

export const support = supportFor(JAVA);
