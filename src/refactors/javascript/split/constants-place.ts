// Where the constants for a regex go, and how they are declared and named there.
import ts from 'typescript';
import type { Script } from '../../../languages/javascript/script';
import { isInside } from '../../../languages/javascript/syntax';
import { joined, wordsOf } from '../../group-names/words';
import { type CodeStyle, indentAt, styleOf } from '../../split/code-style';
import type { PartName } from '../../split/part-names';

export interface ConstantsPlace extends CodeStyle {
  readonly offset: number;
  /** Of the statement that they go before. */
  readonly margin: string;
  /** Whether the file has no `const` or `let`, and so may be for engines without those or templates. */
  readonly isOld: boolean;
  readonly semicolon: string;
  readonly isTopLevel: boolean;
  /** Whether the regex is many lines further on, as in a long table. */
  readonly isFar: boolean;
  /** A callback whose body is one expression. It gets a block, and the constants go there. */
  readonly callback?: ts.ArrowFunction;
  /** Whether a comment silences a rule there, as it would not for a part that is a regex of its own. */
  readonly isSilenced: boolean;
}

/** These speak of the whole file, and have to stay at its top. */
const FILE_COMMENT =
  /^\/\/\/|^\/\*!|@(?:ts-check|ts-nocheck|flow|jsx|license|file|module)|copyright|licen[cs]e|^\/\*\s*(?:eslint|global|jshint)\b(?!-disable-)/i;

const COMPILER_MACRO = /^(?:define(?:Props|Emits|Options|Model)|withDefaults)$/;
const NEAR_LINES = 8;
const GLOBALS = ['URL', 'JSON', 'CSS', 'GPU'];

/** Directly before the statement, where they are certainly set when it runs. Or the reason why there is no place. */
export function constantsPlaceOf(node: ts.Node, script: Script): ConstantsPlace | string {
  const { text, tree } = script;
  const statement = ts.findAncestor(node, (each) => ts.isStatement(each) && 'statements' in each.parent);
  if (
    !statement ||
    (ts.isExpressionStatement(statement) && script.isTemplateExpression(statement.expression)) ||
    script.enclosingQuoteAt(node.getStart())
  )
    return 'There is no place for constants in a template. Move the regex to a script first.';
  if (ts.isFunctionDeclaration(statement))
    return 'The function may be called before constants above it are set. Move the regex into its body first.';
  const outers = (test: (each: ts.Node) => boolean): ts.Node | undefined =>
    ts.findAncestor(node, (each) => (each === statement ? 'quit' : test(each)));
  const arrow = outers(ts.isFunctionLike);
  // A callback may be sent elsewhere to run, as by a browser's driver, and has to hold all that it needs.
  const callback =
    arrow &&
    ts.isArrowFunction(arrow) &&
    isInside(node, arrow.body) &&
    outers((each) => ts.isCallExpression(each) && each.arguments.some((given) => isInside(arrow, given)))
      ? arrow
      : undefined;
  if (callback && text.slice(callback.equalsGreaterThanToken.end, callback.body.getStart()).trim() !== '')
    return 'The comment after the arrow would be lost.';
  if (!callback && outers((each) => ts.isCallExpression(each) && COMPILER_MACRO.test(each.expression.getText())))
    return "Vue's compiler moves this call to where constants beside it cannot be seen.";
  const start = (callback ?? statement).getStart();
  let offset = statement.getStart();
  // Its comments stay with it, since they may hold examples or silence a rule.
  for (const comment of (ts.getLeadingCommentRanges(tree.text, statement.pos) ?? []).toReversed()) {
    const isAboutFile = statement === tree.statements[0] && FILE_COMMENT.test(text.slice(comment.pos, comment.end));
    if (isAboutFile || /\n\s*\n/.test(text.slice(comment.end, offset))) break;
    offset = comment.pos;
  }
  const style = styleOf(text);
  const lineEnd = text.indexOf('\n', node.end);
  return {
    ...style,
    offset,
    callback,
    isSilenced: text.slice(offset, lineEnd < 0 ? undefined : lineEnd).includes('regexwright-disable'),
    margin: indentAt(text, { start }) + (callback ? style.indent : ''),
    isOld: !script.isTypeScript && /\bvar\s/.test(tree.text) && !/\b(?:const|let|import|class)\s|=>/.test(tree.text),
    semicolon: /;\s*$/m.test(tree.text) || /^[([`/]/.test(text.charAt(start)) ? ';' : '',
    isTopLevel: statement.parent === tree && !callback,
    isFar: text.slice(start, node.getStart()).split('\n').length > NEAR_LINES,
  };
}

/** In the style of the regex's own name, and unlike every name in the file. `site` stands in for a name that tells nothing. */
export function constantNames(
  wishes: readonly PartName[],
  owner: string | undefined,
  site: string | undefined,
  place: ConstantsPlace,
  { scopes }: Script,
): string[] {
  const isUpper = owner === undefined || place.isFar ? place.isTopLevel : !/\p{Ll}/u.test(owner);
  const spelt = (words: readonly string[], copy = ''): string =>
    isUpper ? [...words, copy].filter(Boolean).join('_').toUpperCase() : joined(...words, 'pattern') + copy;
  const ownWords = wordsOf(owner ?? '').filter(
    (word) => !/^(?:.|re|rg?x|exp|true|false|reg|regexp?|pattern|is|match|test)$/.test(word),
  );
  const qualifier = site !== undefined && (place.isFar || ownWords.length === 0) ? wordsOf(site) : ownWords.slice(-2);
  const names: string[] = [];
  const isFree = (name: string): boolean =>
    !names.includes(name) && !scopes.mentionsAny(name) && !GLOBALS.includes(name);
  for (const { name: wish, isVague } of wishes) {
    const words = wordsOf(wish);
    const qualified = [...qualifier.filter((word) => !words.includes(word)), ...words];
    let name = ((isVague && place.isTopLevel) || (place.isFar && site !== undefined) ? [qualified] : [words, qualified])
      .map((each) => spelt(each))
      .find(isFree);
    for (let copy = 2; name === undefined; copy++) name = [spelt(qualified, String(copy))].find(isFree);
    names.push(name);
  }
  return names;
}
