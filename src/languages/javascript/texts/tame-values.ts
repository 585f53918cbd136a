// Values that come from outside the code, and yet are no free text: the author knows what they hold.
import ts from 'typescript';
import { wordsOf } from '../../../text/words';
import type { Script } from '../script';
import { enclosingFunction, forEachNode, lastName, methodCall, unwrapped } from '../syntax';
import { guardsOf } from '../control/guards';
import type { EnteredCalls } from '../flow/possible-values';

/** What a program makes up itself, or picks from a list. */
const NAMES_TOKEN =
  /^(?:(?:app|user|client|project|session|uu|gu)id|mode|type|kind|theme|colou?r|format|slug|status|role|env|region|nonce|token)$/;
const LOOKS_UP = /^(?:includes|indexOf|has|hasOwn|hasOwnProperty)$/;
/** Stylesheets and pictures have no use for a dollar sign, and templates are the program's own. */
const TAME_FILE = /\.(?:css|svg|hbs|handlebars|mustache|ejs|njk|pug|liquid|tm?pl)['"`]|\btemplate/;
const OWN_FILE = /\b(?:__dirname|import\.meta)\b[^]*\.\w+['"`]/;
/** A script gains dollar signs with any edit, whoever owns it. */
const SCRIPT_FILE = /\.(?:[cm]?[jt]sx?|json|map|sh)['"`]/;

export function isTame(expression: ts.Expression, script: Script): boolean {
  const node = unwrapped(expression);
  const words = wordsOf(lastName(node) ?? '');
  return NAMES_TOKEN.test(words.at(-1) ?? '') || words.slice(-2).join(' ') === 'api key' || isListed(node, script);
}

/** Whether the code gets here only after it has looked the value up. */
function isListed(node: ts.Expression, script: Script): boolean {
  if (!ts.isIdentifier(node)) return false;
  let isFound = false;
  for (const { condition } of guardsOf(node, enclosingFunction(node) ?? script.tree))
    forEachNode(condition, (call) => {
      if (!ts.isCallExpression(call) || call.arguments.at(-1)?.getText() !== node.text) return;
      isFound ||= LOOKS_UP.test(methodCall(call)?.method ?? '');
    });
  return isFound;
}

/** The name may be in a constant, or in the call of a helper that does the reading. */
export function readsTameFile(call: ts.Node, entered: EnteredCalls, { scopes }: Script): boolean {
  const [file] = ts.isCallExpression(call) ? call.arguments : [];
  const constant = file && ts.isIdentifier(file) ? scopes.constantValueOf(file) : undefined;
  const text = [call, constant, entered.get(enclosingFunction(call) ?? call)].map((node) => node?.getText()).join();
  return (TAME_FILE.test(text) || OWN_FILE.test(text)) && !SCRIPT_FILE.test(text);
}
