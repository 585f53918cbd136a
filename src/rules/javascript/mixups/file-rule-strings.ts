// `{ test: '/\.js$/', loader }`: a pattern in a string that a bundler takes for a path.
import ts from 'typescript';
import type { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import type { Script } from '../../../languages/javascript/script';
import { foldString } from '../../../languages/javascript/sites/folding';
import { keyText, spanOf } from '../../../languages/javascript/syntax';
import { isInTest } from '../../../languages/javascript/uses/tests';
import { isInFileRule } from '../../../languages/javascript/checks/yes-no-uses';
import { tryParse } from '../../../regex/parse';
import { missedExample, quotedRegex } from '../../../regex/inspections/pattern-likeness';
import { quote } from '../../../text/quoting';
import { fix, type Report } from '../../rule';
import { intoLiteral } from './pattern-as-text';
import { meantText } from './quoted-regex';

/** No path ends like `\.css$`. */
const ENDING_PATTERN = /^\\\..*\$$/;

export function stringsInFileRules({ script }: JavaScriptFile): Report[] {
  return script.scopes.occurrencesOf('test').flatMap(({ parent }) => {
    if (!ts.isPropertyAssignment(parent)) return [];
    const { initializer } = parent;
    // A plugin may compile such a string itself. The rule of a loader does not.
    const hasLoader = parent.parent.properties.some(({ name }) => /^(?:loaders?|use)$/.test(keyText(name) ?? ''));
    const values = ts.isArrayLiteralExpression(initializer) ? initializer.elements : [initializer];
    return values.flatMap((value) => reportOn(value, hasLoader, script) ?? []);
  });
}

function reportOn(value: ts.Expression, hasLoader: boolean, script: Script): Report | undefined {
  const text = ts.isStringLiteralLike(value) && isInFileRule(value) ? foldString(value, script) : undefined;
  if (!text) return undefined;
  const written = meantText(text);
  // A test's configuration is for the tool that it tests, which may be no bundler.
  const isForBundler = hasLoader && !isInTest({ expression: value, script });
  const meant =
    quotedRegex(written, true, false) ??
    (isForBundler && ENDING_PATTERN.test(written) ? tryParse(written, '') : undefined);
  const input = meant && missedExample(meant, () => true);
  if (!meant || input === undefined) return undefined;
  return {
    span: spanOf(value),
    message: `A bundler takes a string as the start of a path, not as a regex, so this rule misses ${quote(input)}.`,
    fixes: () => [fix('Make it a regex', intoLiteral(value, meant, meant.flags.text.replace('g', ''), script))],
  };
}
