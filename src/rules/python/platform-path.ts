import { expressionAt } from '../../languages/python/texts/holes';
import { textCodeOf } from '../../languages/python/texts/text-code';
import { certainSubjectsOf } from '../../languages/python/uses/regex-uses';
import { importedNameOf, resolved } from '../../languages/python/values';
import { reportOnPathHoles, reportOnSlashes } from '../platform-path';
import type { Fix } from '../rule';
import type { PythonRule } from './python-rule';
import { escaping } from './unescaped-input';

export const platformPath: PythonRule = {
  id: 'platform-path',
  description: 'It knows the paths of `os`, `pathlib`, `glob` and `tempfile`.',
  examples: {
    wrong: ['import os\nTILE = re.compile(rf"tiles{os.sep}(\\d+)")'],
    right: ['import os\nTILE = re.compile(rf"tiles{re.escape(os.sep)}(\\d+)")'],
  },
  check(site) {
    const { pattern, module } = site;
    const code = textCodeOf(module);
    const holes = pattern.segments.flatMap(({ piece, start, end }) => {
      const expression = piece.kind === 'hole' && !piece.isLiteral ? expressionAt(piece.written, module) : undefined;
      if (!expression) return [];
      const escaped = (): Fix | undefined => {
        const value = resolved(expression, module.scopes);
        const isStr = importedNameOf(value.child('function') ?? value, module.scopes)?.startsWith('os.');
        return piece.via.length > 0 ? undefined : escaping(expression, site, isStr);
      };
      return { start, end, expression, escaping: escaped };
    });
    const subjects = pattern.text.includes('/') ? certainSubjectsOf(site.usage) : [];
    return [
      ...reportOnPathHoles(holes, `raises ${site.maker.engine}.error`, site, code),
      ...reportOnSlashes(subjects, false, site, code),
    ];
  },
};
