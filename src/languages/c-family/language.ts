import { dialectNamed } from '../../regex/dialects/registry';
import { mayHoldDeclared } from '../../site/declared-patterns';
import { mayHoldLanguageMarker } from '../../site/markers';
import { skippedFile } from '../../site/skipped-file';
import type { Language, SourceText } from '../../site/source-file';
import { withoutLoneReturns } from '../../text/lines';
import { Node } from '../tree-sitter/node';
import { type Tree, TreeParser } from '../tree-sitter/parser';
import type { Host } from './host';
import { HostFile } from './host-file';
import { Scopes } from './scopes';
import type { Unit } from './unit';
import { Views } from './views';

/** It survives being written into any string. */
const STAND_IN = 'UNKNOWN_PATTERN';

export function languageOf(host: Host): Language {
  const parser = new TreeParser(host.id, host.syntax.copying);
  const views = new Views(host.syntax);
  const parse = (text: string): Tree | string =>
    parser.parse(text, [{ code: () => withoutLoneReturns(text), allowsMistakes: true }]);
  const mayHoldRegex = ({ text, declaredPatterns }: SourceText): boolean =>
    host.sign.test(text) ||
    /regex(?:-|wright-|p? ?\*\/)/.test(text) ||
    mayHoldLanguageMarker(text) ||
    mayHoldDeclared(text, declaredPatterns);
  return {
    prepare: (loadParser) => parser.prepare(loadParser),
    mayHoldRegex,
    loneRegex(parts, key) {
      const code = dialectNamed(host.id).code.regex(parts.join(STAND_IN), key);
      const quote = /["'`]/.exec(code)?.[0] ?? '"';
      const { joiner } = host.syntax;
      return host.regexes.loneFile(
        code.replaceAll(STAND_IN, `${quote} ${joiner} ${STAND_IN} ${joiner} ${quote}`),
        key.call,
      );
    },
    read(source) {
      const { file, text, project, declaredPatterns, previous } = source;
      const unitOf = (tree: Tree): Unit => ({
        ...tree,
        file,
        text,
        project,
        declaredPatterns,
        host,
        views,
        scopes: new Scopes(tree, host.syntax, views),
      });
      if (!mayHoldRegex(source))
        return new HostFile(source, host, () => {
          const tree = parse(text);
          const root = new Node(host.syntax.copying.rootType, undefined, 0, text.length, undefined, text);
          return unitOf(typeof tree === 'string' ? { root, nodes: [], comments: [] } : tree);
        });
      if (
        previous instanceof HostFile &&
        previous.mayHoldRegex &&
        previous.text === text &&
        previous.language === host.id
      )
        return new HostFile(source, host, { ...previous.unit, file, project, declaredPatterns });
      const tree = parse(text);
      return typeof tree === 'string' ? skippedFile(source, tree) : new HostFile(source, host, unitOf(tree));
    },
  };
}
