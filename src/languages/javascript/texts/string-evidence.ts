// Whether a call with only strings for arguments is a string's method. With no regex to go by, that takes evidence.
import ts from 'typescript';
import { wordsOf } from '../../../text/words';
import type { MethodCall } from '../method-calls';
import type { Script } from '../script';
import { lastName, methodCall, unwrapped, withWrappers } from '../syntax';
import { isKnownString, receiverOf } from './string-receivers';

/** `named`: only its name says that the object is text. `unknown`: nothing speaks for or against. */
export type StringEvidence = 'certain' | 'named' | 'unknown' | 'against';

const NAMES_TEXT =
  /^(?:s|str|string|text|txt|line|word|sentence|\w*name|title|label|description|message|msg|content|html|url|uri|href|src|\w*path|host|origin|hash|agent|ua|platform|version|value|val|type|key|id|email|password|phone|attribute|split|stack|body|arg|output|stdout|stderr)$/;
const NAMES_OBJECT =
  /^(?:routers?|routes|history|location|navigation|caches?|index|idx|client|service|api|db|collection|store|engine|fuse|trie|tree|matcher|stream|parser|lexer|scanner|tokenizer|list|sinon|sandbox|mock|stub|spy)$/;
const ASSERTION_LINK = /^(?:expect|assert|should|must|to|not|be|cy)$/;
const MAX_MENTIONS = 200;

export function stringEvidence({ call, object, method }: Omit<MethodCall, 'name'>, script: Script): StringEvidence {
  const receiver = receiverOf(call, script);
  if (receiver === 'other') return 'against';
  if (isKnownString(object, script)) return 'certain';
  const name = nameOf(object);
  const word = wordsOf(name).at(-1) ?? '';
  const isObject =
    receiver === 'doubtful' ||
    NAMES_OBJECT.test(word) ||
    ASSERTION_LINK.test(name) ||
    (hasForeignResult(call, method) && !script.isTemplateExpression(call)) ||
    hasForeignMember(object, script);
  if (isObject) return 'against';
  return namesText(object) ? 'named' : receiver === 'presumed' ? 'against' : 'unknown';
}

export function namesText(expression: ts.Expression): boolean {
  return NAMES_TEXT.test(wordsOf(nameOf(expression)).at(-1) ?? '');
}

/** `getRouter()` is named by its callee, and `lines[i]` by its list. */
function nameOf(expression: ts.Expression): string {
  const inner = unwrapped(expression);
  if (ts.isElementAccessExpression(inner) && !ts.isStringLiteralLike(inner.argumentExpression))
    return nameOf(inner.expression).replace(/(?<=\w{3})s$/, '');
  return lastName(ts.isCallExpression(inner) ? inner.expression : inner) ?? '';
}

/** The result is awaited, dropped, or asked for a member that a string's lacks. A bare `match` still sets `RegExp.$1`. */
function hasForeignResult(call: ts.CallExpression, method: string): boolean {
  const { parent } = withWrappers(call);
  if (ts.isAwaitExpression(parent) || (ts.isExpressionStatement(parent) && method !== 'match')) return true;
  if (!ts.isPropertyAccessExpression(parent)) return false;
  const key = parent.name.text;
  if (/^(?:match|matchAll|split)$/.test(method))
    return !(key in [] || /^(?:groups|index|input|next|toArray)$/.test(key));
  return !(key in (method.startsWith('replace') ? String.prototype : Number.prototype));
}

/** Elsewhere the same variable or property is asked for a member that strings lack, as in `stream.next()`. */
function hasForeignMember(object: ts.Expression, { scopes }: Script): boolean {
  const inner = unwrapped(object);
  // A builder's chain: `query.select('a').match('b')`.
  if (ts.isCallExpression(inner)) return /^(?:select|where|from|use|group)$/.test(methodCall(inner)?.method ?? '');
  const name = ts.isPropertyAccessExpression(inner) ? inner.name : inner;
  if (!ts.isMemberName(name)) return false;
  const variable = ts.isIdentifier(inner) ? scopes.variableOf(inner) : undefined;
  return (variable?.reads ?? scopes.occurrencesOf(name.text)).slice(0, MAX_MENTIONS).some((mention) => {
    const holder = name === inner ? mention : mention.parent;
    const { parent } = holder;
    return (
      ts.isPropertyAccessExpression(parent) &&
      parent.expression === holder &&
      !(parent.name.text in String.prototype) &&
      holder.getText() === inner.getText()
    );
  });
}
