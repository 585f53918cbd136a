// What the far end of a text's path is: a request, something that a user types, a file, or a value that other code gives.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import { namesOn } from '../../../flow/texts/paths';
import type { Source } from '../../../flow/texts/sources';
import { wordsOf } from '../../../text/words';
import { functionName } from '../given-names';
import type { Script } from '../script';
import { callOf, isBinary, isInside, keyText, lastName } from '../syntax';
import { propertyWrites } from '../flow/other-values';
import { requestPartAt } from './requests';
import { dottedName, type Path, stepsOf, uneditedPathsOf } from './steps';
import { thisOwner } from '../flow/this-accesses';

const TYPED =
  /(?:(?:^|\.)(?:target|currentTarget|srcElement|nativeElement|current|detail)\.value|\.nativeEvent\.text|^(?:querySelector|getElementById|\$|jQuery)\(\)\.(?:value|val)|\.inputValue|^prompt\(\)|^FormData\(\)\.get)$/;
const FIELD_WORD = /^(?:input|field|box|searchbox|textbox|textarea|bar|control|ctrl)$/;
/** Controls whose values the author lists. */
const CHOICE = /select|dropdown|radio|checkbox|option|toggle|slider|picker|tabs?\b/i;
const SEARCH_STATE =
  /^(?:search|(?:search|filter) (?:text|terms?|query|string|value|input|key ?words?|words?)|keyword)$/;
const COMPONENT = /@Component\(|<template>|\bcomputed: *\{|\bextends (?:React\.)?(?:Pure)?Component\b/;
const ADDRESS =
  /^(?:useSearchParams\(\)|URLSearchParams\(\)\.get|(?:useRouter\(\)|useRoute\(\)|this\.\$route)\.query\.|(?:window\.)?location\.(?:search|hash)$)/;

/** Functions by what they give. */
const CALLS: readonly (readonly [Source['kind'], RegExp])[] = [
  ['address', ADDRESS],
  ['file', /^read(?:Text)?File(?:Sync)?\(\)\.?\d*$/],
  ['page', /^renderTo(?:String|StaticMarkup)\(\)$/],
  ['function', /^bind\(\)$/],
];

export function sourceAt(path: Path, script: Script): Source | undefined {
  const part = requestPartAt(path, script);
  const kind = part ? 'request' : kindAt(path, script);
  return kind && { kind, part };
}

function kindAt(path: Path, script: Script): Source['kind'] | undefined {
  if (isTyped(path, script) || isBoundState(path, script) || isSearchState(path, script)) return 'field';
  const name = dottedName(path);
  const [kind] = CALLS.find(([, names]) => names.test(name)) ?? [];
  return kind ?? (isProperty(path, script) ? 'property' : declaredKindAt(path, script));
}

function declaredKindAt({ root, keys, via }: Path, { scopes }: Script): Source['kind'] | undefined {
  const isCalled = (name: ts.Node): boolean =>
    ts.isMethodDeclaration(name.parent) ||
    callOf(
      (ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name) as ts.Expression,
    ) !== undefined;
  const isDestructured = ts.isParameter(root) && !ts.isIdentifier(root.name);
  const key = keys.at(-1);
  if (key !== undefined && !isDestructured) return scopes.occurrencesOf(key).some(isCalled) ? 'function' : undefined;
  if (ts.isNewExpression(root)) return 'plain';
  // A global or an import that is handed over whole is mostly a function.
  if (!ts.isParameter(root) && !ts.isVariableDeclaration(root))
    return ts.isCallExpression(root) ? undefined : 'function';
  const type = isDestructured ? undefined : root.type?.getText();
  const read = via.findLast(ts.isIdentifier);
  if (/^(?:number|boolean|bigint|['"])/.test(type ?? '')) return 'plain';
  if (/=>|Function/.test(type ?? '') || (read && scopes.variableOf(read)?.reads.some(isCalled))) return 'function';
  return ts.isParameter(root) && /^string\b/.test(type ?? 'string') ? 'parameter' : undefined;
}

function isTyped(path: Path, script: Script): boolean {
  const { text } = script;
  const { root, keys } = path;
  const names = namesOn(path, stepsOf(script));
  const name = dottedName(path);
  const selector = ts.isCallExpression(root) ? (keyText(root.arguments[0]) ?? '') : '';
  if (CHOICE.test([name, selector, ...names].join(' '))) return false;
  const nonFields =
    selector === '' ? [] : [...text.matchAll(/<(?!input\b|textarea\b)[a-z]+\s(?:[^<>]*\s)?id=["']([\w-]+)/g)];
  if (nonFields.some(([, id]) => id === selector.replace(/^#/, ''))) return false;
  if (ts.isParameter(root) && CHOICE.test(listenedTo(root.parent))) return false;
  if (ts.isParameter(root) && keys.length === 0) return isTypingListener(root.parent);
  if (name === 'this.value') {
    const listener = ts.findAncestor(root, ts.isFunctionExpression);
    const call = listener && ts.isCallExpression(listener.parent) ? listener.parent : undefined;
    const event = call ? (keyText(call.arguments[0]) ?? lastName(call.expression)) : listener && functionName(listener);
    return /^(?:on)?(?:input|keyup|keydown|keypress)\b/.test(event ?? '');
  }
  const [last, holder = ''] = name.split('.').reverse();
  if (last === 'val') return /^(?:\$|jQuery\()|\.\$/.test(name);
  return TYPED.test(name) || (last === 'value' && FIELD_WORD.test(wordsOf(holder).at(-1) ?? ''));
}

/** The tag whose attribute a listener is written in, or else the listener's name. */
function listenedTo(listener: ts.SignatureDeclaration): string {
  const attribute = listener.parent.parent as ts.Node | undefined;
  return attribute && ts.isJsxAttribute(attribute)
    ? attribute.parent.parent.tagName.getText()
    : (functionName(listener) ?? '');
}

/** React Native's `onChangeText={(text) => …}`, and Angular's `valueChanges.subscribe((text) => …)`. */
function isTypingListener(fn: ts.SignatureDeclaration): boolean {
  const callee = ts.isCallExpression(fn.parent) ? fn.parent.expression.getText() : '';
  return functionName(fn) === 'onChangeText' || (/\.valueChanges\.subscribe$/.test(callee) && !CHOICE.test(callee));
}

/** State that a template binds to a field, or that gets a field's value. */
function isBoundState(path: Path, script: Script): boolean {
  const { root, keys } = path;
  const getsTypedText = (value: ts.Expression | undefined): boolean =>
    value !== undefined && uneditedPathsOf(value, script).some((each) => isTyped(each, script));
  if (ts.isVariableDeclaration(root) && ts.isArrayBindingPattern(root.name)) {
    const [state, setter] = root.name.elements.map((element) =>
      ts.isBindingElement(element) && ts.isIdentifier(element.name)
        ? script.scopes.variableOf(element.name)
        : undefined,
    );
    return (
      /^(?:React\.)?use\w*State\b/.test(root.initializer?.getText() ?? '') &&
      keys.length === 0 &&
      !state?.reads.some((read) => CHOICE.test(tagShowing(read) ?? '')) &&
      ((state?.reads.some((read) => /input|field|text|search/i.test(tagShowing(read) ?? '')) ?? false) ||
        (setter?.reads.some((read) => getsTypedText(callOf(read)?.arguments[0])) ?? false))
    );
  }
  const isThis = root.kind === ts.SyntaxKind.ThisKeyword;
  if (!isThis && !ts.isVariableDeclaration(root)) return false;
  const name = dottedName(path).replace(/^this\.|\.value$/g, '');
  if (boundNames(script).has(name)) return true;
  const last = keys.at(-1);
  if (!isThis || last === undefined) return false;
  if (keys[0] === 'state')
    return script.scopes
      .occurrencesOf(last)
      .some(({ parent }) => ts.isPropertyAssignment(parent) && getsTypedText(parent.initializer));
  return propertyWrites(last, script).some(
    (write) =>
      write.getText() === dottedName(path) &&
      isBinary(write.parent, ts.SyntaxKind.EqualsToken) &&
      getsTypedText(write.parent.right),
  );
}

/** A component's `searchText`, whose field is in a template or a child that is out of view. */
function isSearchState(path: Path, script: Script): boolean {
  const { root, keys } = path;
  const names = namesOn(path, stepsOf(script));
  const isOwn = root.kind === ts.SyntaxKind.ThisKeyword;
  const isState = isOwn
    ? keys.length === (keys[0] === 'state' ? 2 : 1) && COMPONENT.test(script.text)
    : /^(?:useState\(\)|ref\(\)\.value|\$state\(\))$/.test(dottedName(path));
  const name = (isOwn ? keys.at(-1) : names.at(-1)) ?? '';
  return isState && SEARCH_STATE.test(wordsOf(name).join(' ')) && !isProperty(path, script);
}

/** The `input` of `<input value={state} />`. */
function tagShowing({ parent }: ts.Node): string | undefined {
  const attribute = parent.parent;
  return ts.isJsxExpression(parent) && ts.isJsxAttribute(attribute) && keyText(attribute.name) === 'value'
    ? attribute.parent.parent.tagName.getText()
    : undefined;
}

const BINDING = /\s(?:v-model(?::value)?(?:\.trim|\.lazy)*|bind:value|\[\(ngModel\)\])=["'{]+([\w$.]+)["'}]/g;

/** What the templates of Vue, Svelte and Angular bind to text fields. Angular's is a string, so this reads the text. */
const boundNames = remembered((script: Script): ReadonlySet<string> => {
  const { text } = script;
  const isTextField = (offset: number): boolean => {
    const tag = text.slice(text.lastIndexOf('<', offset), text.indexOf('>', offset));
    return !CHOICE.test(/^<[\w-]*/.exec(tag)?.[0] ?? '') && !/\stype=["'](?:radio|checkbox|number|range)/.test(tag);
  };
  return new Set([...text.matchAll(BINDING)].flatMap(({ 1: name, index }) => (isTextField(index) && name) || []));
});

function isProperty(path: Path, script: Script): boolean {
  const { root, keys } = path;
  if (/^(?:this\.props|props|(?:defineProps|withDefaults|\$props)\(\))\.[^.]+$/.test(dottedName(path))) return true;
  if (ts.isParameter(root)) return keys.length === 1 && root.parent.parameters[0] === root && isComponent(root.parent);
  if (ts.isVariableDeclaration(root))
    return script.file.endsWith('.svelte') && /^export\s+let\b/.test(root.parent.parent.getText());
  const [key, another] = keys;
  const owner = root.kind === ts.SyntaxKind.ThisKeyword && another === undefined ? thisOwner(root) : undefined;
  if (!owner || key === undefined) return false;
  if (ts.isClassLike(owner))
    return owner.members.some((member) => keyText(member.name) === key && /^@(?:Input|Prop)\(/.test(member.getText()));
  // In Vue's `computed` and `methods`, `this` is the component around them.
  const options = ts.isPropertyAssignment(owner.parent) ? owner.parent.parent : owner;
  const props = options.properties.find(({ name }) => keyText(name) === 'props');
  return props !== undefined && listsProperty(props, key, script);
}

/** Vue lists a component's properties as keys or as strings. */
function listsProperty(props: ts.Node, key: string, { scopes }: Script): boolean {
  const list = ts.isPropertyAssignment(props) ? props.initializer : props;
  return ts.isArrayLiteralExpression(list)
    ? list.elements.some((element) => keyText(element) === key)
    : scopes.occurrencesOf(key).some((name) => isInside(name, list) && name.parent.parent === list);
}

function isComponent(fn: ts.SignatureDeclaration): boolean {
  const wrapper = ts.isCallExpression(fn.parent) ? lastName(fn.parent.expression) : undefined;
  const isNamedSo = /^\p{Lu}\p{Ll}/u.test(functionName(fn) ?? '') || wrapper === 'memo' || wrapper === 'forwardRef';
  return isNamedSo && /<\/|\/>/.test(fn.getText());
}
