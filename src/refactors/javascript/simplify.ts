import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import type { Refactor } from '../refactor';
import { simplified } from '../simplify';
import { editableOf } from './editable';

export const simplify: Refactor<JavaScriptSite> = {
  id: 'simplify',
  title: 'Simplify',
  description:
    'Writes classes and counts shorter, and drops needless groups and escapes. Each step is proved to keep every match ' +
    'and capture, as an [exact repair](backtracking.md#repairs) is. It is offered only where it makes a difference. It ' +
    'leaves `[ ]`, the letters of a word, a group around the whole pattern, and constants that other code shares. It ' +
    'is disabled where the code uses the text of the regex. A very long pattern may take more than one go.',
  example: { before: 'const code = /^(?:[0-9][0-9][0-9])[\\-][a-z]{1,}$/;', after: 'const code = /^\\d{3}-[a-z]+$/;' },
  apply: (site) => (site.isValid() ? simplified(editableOf(site)) : undefined),
};
