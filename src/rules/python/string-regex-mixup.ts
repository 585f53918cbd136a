import { argumentsOf } from '../../languages/python/arguments';
import type { PythonFile } from '../../languages/python/python-file';
import { stringTokenOf } from '../../languages/python/sites/strings';
import { calleeName, isFunction, isStatement, type Node } from '../../languages/python/syntax';
import { tryParse } from '../../regex/parse';
import { pythonFlagText } from '../../regex/dialects/python/flags';
import { hasPatternSyntax, missedExample } from '../../regex/inspections/pattern-likeness';
import { quote } from '../../text/quoting';
import { inFile, replace } from '../../text/span';
import { wordsOf } from '../../text/words';
import { type Fix, fix, type Report } from '../rule';
import type { PythonRule } from './python-rule';

/** The methods of `str` that get a pattern by mistake, and what `re` has for each. */
const METHODS = new Map([
  ['replace', 'sub'],
  ['split', 'split'],
  ['startswith', 'match'],
  ['endswith', 'search'],
]);
/** Code that edits a pattern's own text, and objects whose methods of these names do take a regex. */
const OTHER_RECEIVER =
  /^(?:patterns?|pat|re|rx|regex\w*|expr\w*|glob|translate|escaped?|grammar|rules?|route|str|strings|df|frame|series|ser|pl|col)$/;

export const stringRegexMixup: PythonRule = {
  id: 'string-regex-mixup',
  description:
    "A string with a pattern's syntax is given to `replace`, `split`, `startswith` or `endswith` of `str`. Files " +
    'that use a data frame library are left alone, since its methods of those names can take a regex.',
  examples: {
    wrong: ['slug = title.replace(r"\\s+", "-")'],
    right: ['slug = re.sub(r"\\s+", "-", title)'],
  },
  checkFile: (file) =>
    /\b(?:pandas|polars|pyspark|pyarrow|dask)\b/.test(file.text)
      ? []
      : file.module.nodes.flatMap((node) => (METHODS.has(calleeName(node) ?? '') ? (reportOn(node, file) ?? []) : [])),
};

function reportOn(call: Node, file: PythonFile): Report | undefined {
  const method = calleeName(call) ?? '';
  const receiver = call.child('function')?.child('object');
  const given = argumentsOf(call);
  const [first, second] = given.map(({ value }) => value);
  const token = stringTokenOf(first);
  if (!receiver || !first || !token || token.host.doubled) return undefined;
  if (given.length !== (method === 'replace' ? 2 : 1) || given.some(({ keyword }) => keyword)) return undefined;
  const source = token.host.decode(file.text.slice(token.body.start, token.body.end)).text;
  // A lone `\d` or `(?:` is what code looks for in the text of a pattern.
  if (
    !hasPatternSyntax(source) ||
    !(/[+*}|$]|\]/.test(source) || (method === 'split' && source === '\\s')) ||
    (second && /[\\[(*]/.test(second.text.replace(/\\[1-9nt]/g, '')))
  )
    return undefined;
  const statement = call.closest(isStatement) ?? call;
  const context = [
    statement.text.slice(0, first.start - statement.start),
    call.closest(isFunction)?.child('name')?.text ?? '',
  ];
  if (context.flatMap(wordsOf).some((word) => OTHER_RECEIVER.test(word))) return undefined;
  if (file.sites.some(({ calls }) => calls.some(({ node }) => node === call))) return undefined;
  const regex = tryParse(source, pythonFlagText({ letters: '', isBytes: token.host.isBytes, call: 'search' }));
  const input = regex && missedExample(regex, (text) => !text.includes(source));
  if (!input) return undefined;
  return {
    span: inFile(file.file, first),
    message: `${method}() of a string looks for this very text, and not for a pattern, so it does not find ${quote(input)}. Use re.${METHODS.get(method) ?? ''}().`,
    fixes: () => [asRegexCall(call, receiver, file)],
  };
}

/** Only for `replace` and `split`, whose results keep their type, and where `re` is imported. */
function asRegexCall(call: Node, receiver: Node, { file, module }: PythonFile): Fix | undefined {
  const name = METHODS.get(calleeName(call) ?? '');
  const values = argumentsOf(call).map(({ value }) => value);
  const [binding] = module.scopes.visibleAt('re', call)?.bindings ?? [];
  const isPlain =
    values.every((value) => stringTokenOf(value)?.host.doubled === '') && !/\\[^nt]/.test(values[1]?.text ?? '');
  if ((name !== 'sub' && name !== 'split') || !isPlain || call.text.includes('\n')) return undefined;
  if (binding?.parent?.parent?.type !== 'import_statement') return undefined;
  const list = [...values, receiver].map(({ text }) => text).join(', ');
  return fix(`Use re.${name}()`, [replace(inFile(file, call), `re.${name}(${list})`)]);
}
