// What JavaScript's functions and methods do to a text.
import ts from 'typescript';
import { ANY_CHARACTER, LETTERS, type Transfer } from '../../../flow/texts/steps';
import { keyText } from '../syntax';

type When = Transfer<ts.Node>['when'];

const isOn =
  (object: string): When =>
  (_, call) =>
    ts.isCallExpression(call) && call.expression.getText().startsWith(`${object}.`);
const isGiven =
  (text: RegExp): When =>
  (given) =>
    given.some((each) => ts.isStringLiteralLike(each) && text.test(each.text));
const searchesForDollar: When = ([search]) => /\\\$|\[[^\]]*\$|^['"`]\$['"`]$/.test(search?.getText() ?? '');

export const TRANSFERS: readonly Transfer<ts.Node>[] = [
  {
    name: /^(?:toString|readFile(?:Sync)?)$/,
    from: 'nowhere',
    effect: 'plain',
    when: isGiven(/^(?:base64(?:url)?|hex)$/),
  },
  { name: /^(?:trim\w*|toString|filter)$/, effect: 'keeps' },
  { name: /^to\w*Case$/, effect: 'keeps', makes: LETTERS },
  { name: /^normalize$/, effect: 'keeps', makes: ANY_CHARACTER },
  { name: /^String$/, from: 'argument', effect: 'keeps' },
  { name: /^decodeURI(?:Component)?$/, from: 'argument', effect: 'keeps', makes: ANY_CHARACTER },
  { name: /^(?:unref|toValue|useDebounce\w*|useDeferredValue)$/, from: 'argument', effect: 'chooses' },
  // It takes a negative start for 0.
  { name: /^substring$/, effect: 'keeps', when: (given) => given.length < 2 },
  { name: /^(?:slice|substr|substring)$/, effect: 'cuts' },
  {
    name: /^split$/,
    effect: 'splits',
    maxLength: 1,
    when: ([at]) => !!at && ts.isStringLiteralLike(at) && at.text === '',
  },
  { name: /^split$/, effect: 'splits' },
  { name: /^charAt$/, effect: 'keeps', maxLength: 1 },
  { name: /^(?:pop|shift)$/, effect: 'picks' },
  // `split('.').join('\\.')` escapes, and `path.join` is no list's.
  { name: /^join$/, effect: 'converts', when: ([glue]) => keyText(glue)?.startsWith('\\') ?? false },
  { name: /^join$/, effect: 'extends', when: (given) => given.length < 2 },
  { name: /^(?:pad(?:Start|End)|repeat)$/, effect: 'extends' },
  { name: /^concat$/, from: 'all', effect: 'extends', when: (given, call) => !isOn('Buffer')?.(given, call) },
  { name: /^replace(?:All)?$/, effect: 'escapes', when: searchesForDollar },
  { name: /^replace(?:All)?$/, effect: 'edits' },
  // Escaping for HTML leaves a dollar sign, and even puts an `&` after it.
  { name: /^(?:_?escape(?:Html|HTML|Xml|XML)?|htmlEscape)$/, from: 'argument', effect: 'converts' },
  { name: /^stringify$/, from: 'argument', effect: 'converts', source: { kind: 'json' }, when: isOn('JSON') },
  { name: /^(?:get|getAll|getHeader|header|param|query|queries|json|text|formData|parseBody|val)$/, effect: 'reads' },
  { name: /^(?:Number|Boolean|parse(?:Int|Float)|encodeURIComponent|btoa)$/, from: 'nowhere', effect: 'plain' },
  { name: /^(?:to(?:Fixed|Precision|ISOString)|now|indexOf|digest|randomUUID)$/, from: 'nowhere', effect: 'plain' },
  { name: /^get(?:UTC)?(?:FullYear|Month|Date|Day|Hours|Minutes|Seconds|Milliseconds|Time)$/, effect: 'plain' },
  { name: /./, effect: 'plain', when: isOn('Math') },
];
