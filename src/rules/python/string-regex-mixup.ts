import { editsPattern } from '../../flow/pattern-editing';
import { argumentsOf } from '../../languages/python/arguments';
import { codeOf } from '../../languages/python/code';
import type { PythonFile } from '../../languages/python/python-file';
import { piecesOf } from '../../languages/python/sites/folding';
import { stringTokenOf } from '../../languages/python/sites/strings';
import { calleeName, lastName, type Node } from '../../languages/python/syntax';
import { tryParse } from '../../regex/parse';
import { pythonKey } from '../../regex/dialects/python/flags';
import { hasPatternSyntax, missedExample } from '../../regex/inspections/pattern-likeness';
import { EmbeddedText } from '../../site/embedded-text';
import { quote } from '../../text/quoting';
import { inFile, replace } from '../../text/span';
import { quotesAroundHost } from '../reports/quoted-hosts';
import { type Fix, fix, type Report } from '../rule';
import type { PythonRule } from './python-rule';

/** The methods of `str` that get a pattern by mistake, and what `re` has for each. */
const METHODS = new Map([
  ['replace', 'sub'],
  ['split', 'split'],
  ['startswith', 'match'],
  ['endswith', 'search'],
]);
/** The methods of these libraries' columns do take a regex. */
const DATA_FRAMES = /^(?:pandas|polars|pyspark|pyarrow|dask)$/;

export const stringRegexMixup: PythonRule = {
  id: 'string-regex-mixup',
  description:
    "A string with a pattern's syntax is given to `replace`, `split`, `startswith` or `endswith` of `str`. Files " +
    'that import a data frame library are left alone, since its methods of those names can take a regex. Quotes around a host are reported as in JavaScript.',
  examples: {
    wrong: ['slug = title.replace(r"\\s+", "-")'],
    right: ['slug = re.sub(r"\\s+", "-", title)'],
  },
  check: quotesAroundHost,
  checkFile: (file) =>
    file.module.nodes.flatMap((node) => (METHODS.has(calleeName(node) ?? '') ? (reportOn(node, file) ?? []) : [])),
};

function reportOn(call: Node, file: PythonFile): Report | undefined {
  const method = calleeName(call) ?? '';
  const receiver = call.child('function')?.child('object');
  const given = argumentsOf(call);
  const [first, second] = given.map(({ value }) => value);
  const token = stringTokenOf(first);
  if (!receiver || !first || !token || token.notation.doubled) return undefined;
  if (given.length !== (method === 'replace' ? 2 : 1) || given.some(({ keyword }) => keyword)) return undefined;
  const source = token.notation.decode(file.text.slice(token.body.start, token.body.end)).text;
  // A lone `\d` or `(?:` is what code looks for in the text of a pattern.
  if (!hasPatternSyntax(source) || !(/[+*}|$]|\]/.test(source) || (method === 'split' && source === '\\s')))
    return undefined;
  const inserted = second && new EmbeddedText(file.module, piecesOf(second, file.module), '').text;
  const edit = { call, searched: source, inserted };
  if (editsPattern(edit, 'pattern', file.sites, codeOf(file.module)) || mayBeColumn(receiver, file)) return undefined;
  if (file.sites.some(({ calls }) => calls.some(({ node }) => node === call))) return undefined;
  const regex = tryParse(source, pythonKey({ letters: '', isBytes: token.notation.isBytes, call: 'search' }));
  const input = regex && missedExample(regex, (text) => !text.includes(source));
  if (!input) return undefined;
  return {
    span: inFile(file.file, first),
    message: `${method}() of a string looks for this very text, and not for a pattern, so it does not find ${quote(input)}. Use re.${METHODS.get(method) ?? ''}().`,
    fixes: () => [asRegexCall(call, receiver, file)],
  };
}

/** `column.str`, or anything in a file that imports a data frame library. */
function mayBeColumn(receiver: Node, { module }: PythonFile): boolean {
  if (receiver.type === 'attribute' && lastName(receiver) === 'str') return true;
  return module.nodes.some(({ type, children }) => type === 'dotted_name' && DATA_FRAMES.test(children[0]?.text ?? ''));
}

/** Only for `replace` and `split`, whose results keep their type, and where `re` is imported. */
function asRegexCall(call: Node, receiver: Node, { file, module }: PythonFile): Fix | undefined {
  const name = METHODS.get(calleeName(call) ?? '');
  const values = argumentsOf(call).map(({ value }) => value);
  const [binding] = module.scopes.visibleAt('re', call)?.bindings ?? [];
  const isPlain =
    values.every((value) => stringTokenOf(value)?.notation.doubled === '') && !/\\[^nt]/.test(values[1]?.text ?? '');
  if ((name !== 'sub' && name !== 'split') || !isPlain || call.text.includes('\n')) return undefined;
  if (binding?.parent?.parent?.type !== 'import_statement') return undefined;
  const list = [...values, receiver].map(({ text }) => text).join(', ');
  return fix(`Use re.${name}()`, [replace(inFile(file, call), `re.${name}(${list})`)]);
}
