// `<input pattern={/\d{5}/} />`: the attribute is a string, and gets the regex with its slashes.
import type ts from 'typescript';
import { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { originOf } from '../../../languages/javascript/modules/origins';
import { boundPatterns } from '../../../languages/javascript/sites/bound-patterns';
import { spanOf, unwrapped } from '../../../languages/javascript/syntax';
import { siteOfValue } from '../../../languages/javascript/replacing/replace-calls';
import { tryParse } from '../../../regex/parse';
import type { Regex } from '../../../regex/regex';
import { missedExample } from '../../../regex/inspections/pattern-likeness';
import { accepts } from '../../../regex/matcher/match';
import { excerpt, quote } from '../../../text/quoting';
import { insertAfter, replace } from '../../../text/span';
import { fix, type Report } from '../../rule';
import { withoutConversion } from './regex-as-string';

export function regexesAsAttributes(file: JavaScriptFile): Report[] {
  return boundPatterns(file.script, file.markup).flatMap((value) => {
    const expression = withoutConversion(unwrapped(value));
    const site = siteOfValue(expression, file) ?? importedAs(expression, file);
    const regex = site?.isComplete ? site.regex : undefined;
    if (!regex) return [];
    const { source, flags } = regex;
    const written = `/${source}/${flags.text}`;
    const actual = asAttribute(written);
    const whole = tryParse(`^(?:${source})$`, flags.text);
    const input = actual && whole && missedExample(whole, (text) => text !== '' && accepts(actual, text) === false);
    const effect = actual
      ? `so ${input === undefined ? 'a value has to hold them too' : `the input rejects ${quote(input)}`}`
      : 'and the browser ignores it, since it is not valid with the v flag';
    const isUsable = asAttribute(source) !== undefined && !/[is]/.test(flags.text);
    const edit =
      expression === value
        ? insertAfter(spanOf(value), '.source')
        : replace(spanOf(value), `${expression.getText()}.source`);
    return {
      span: spanOf(value),
      message: `The pattern attribute is a string. It becomes ${excerpt(written)} with the slashes, ${effect}.`,
      fixes: () => [isUsable && expression === unwrapped(expression) ? fix('Use its source', [edit]) : undefined],
    };
  });
}

function importedAs(expression: ts.Expression, file: JavaScriptFile): JavaScriptSite | undefined {
  const origin = originOf(expression, file.script);
  const home = origin && origin.script !== file.script ? file.project?.read(origin.script.file) : undefined;
  return home instanceof JavaScriptFile ? home.sites.find(({ node }) => node && node === origin?.node) : undefined;
}

/** As the browser compiles it. */
function asAttribute(source: string): Regex | undefined {
  return tryParse(source, 'v') && tryParse(`^(?:${source})$`, 'v');
}
