// Steps that take characters out of a dot, an escape or a class.
import { replace } from '../../../text/span';
import { ASCII, CharSet } from '../../chars/char-set';
import type { Piece } from '../../edge-cases/pieces';
import { tryParse } from '../../parse';
import type { Regex } from '../../regex';
import type * as AST from '../../syntax/ast';
import { charactersOf } from '../../syntax/class-contents';
import { modeAt } from '../../syntax/flags';
import { isAlphanumeric, isSpace, kindOf } from '../kinds';
import { characterOf, classOf, codeOf, literalSource, memberSource, membersAdded, readableSource } from '../spelling';
import { quoted, shown, type Step, step } from '../step';
import { type Evidence, rightPieces } from './evidence';

/** From wide to narrow. */
const USUAL_CLASSES = String.raw`\S [\w.-] [\w-] \w [A-Za-z0-9] [A-Za-z] [a-z] [A-Z] [\d.] \d [0-9]`.split(' ');
const MAX_SUSPECTS = 5;

export function narrowerClasses(piece: Piece, evidence: Evidence): Step[] {
  const { node, set } = piece;
  const { regex, text } = evidence.wrong;
  if (piece.isFixed || node.type === 'Character') return [];
  const needed = CharSet.ofText(
    rightPieces(node, evidence)
      .map((each) => each.text)
      .join(''),
  );
  const suspects = [...new Set(piece.text)].filter((each) => !needed.has(codeOf(each)));
  const isDot = node.type === 'CharacterSet' && node.kind === 'any';
  const steps: Step[] = [];
  if (isDot && piece.max === 1) steps.push(step('Escape the dot', 4, replace(node, '\\.')));
  const delimiters = text.charAt(piece.end) + text.charAt(piece.start - 1);
  for (const mark of suspects.filter((each) => !isAlphanumeric(each)).slice(0, MAX_SUSPECTS)) {
    const cost = delimiters.startsWith(mark) ? 6 : delimiters.includes(mark) ? 9 : 11.5;
    steps.push(...without(node, set, CharSet.ofText(mark), quoted(mark), cost, regex));
    if (isSpace(mark)) steps.push(...withoutSpace(node, mark, regex));
  }
  const kinds = new Set(suspects.flatMap((each) => kindOf(each) ?? []));
  for (const kind of kinds)
    if (!kind.set.overlaps(needed)) steps.push(...without(node, set, kind.set, kind.name, 11, regex));
  // One letter or digit is ruled out only where the class stands for one character.
  for (const each of piece.max === 1 ? suspects.filter(isAlphanumeric) : [])
    steps.push(...without(node, set, CharSet.ofText(each), quoted(each), each === '0' ? 11 : 18, regex));
  for (const [rank, source] of needed.isEmpty ? [] : USUAL_CLASSES.entries()) {
    const usual = charactersOf(tryParse(source, regex.flags.key)?.nodes[2], regex.flags);
    if (usual?.isSubsetOf(set) && needed.isSubsetOf(usual) && suspects.some((each) => !usual.has(codeOf(each))))
      steps.push(step(`Narrow ${shown(node.raw)} to ${source}`, rankCost(rank, source), replace(node, source)));
  }
  return steps;
}

/** Where the examples have only digits, that is what the part is for. */
function rankCost(rank: number, source: string): number {
  return source === '\\d' ? 8 : 11 + rank / 4;
}

function without(node: AST.Node, set: CharSet, gone: CharSet, name: string, cost: number, { flags }: Regex): Step[] {
  const title = `Rule out ${name} in ${shown(node.raw)}`;
  const mode = modeAt(node, flags);
  const member = gone.size === 1 ? memberSource(String.fromCodePoint(gone.ranges[0]?.[0] ?? 0), flags) : undefined;
  if (member !== undefined && node.raw === '.')
    return [
      step(title, cost, replace(node, classOf([member], flags, true))),
      step(title, cost + 1, replace(node, classOf([member, '\\n'], flags, true))),
    ];
  if (node.type === 'CharacterClass' && node.negate && member !== undefined)
    return [step(title, cost, membersAdded(node, [member], flags))];
  if (node.type === 'CharacterClass' && !node.negate) {
    const isGone = (each: AST.Node): boolean =>
      each.type === 'CharacterClassRange'
        ? CharSet.range(each.min.value, each.max.value).isSubsetOf(gone)
        : each.type === 'Character'
          ? gone.has(each.value)
          : each.raw === '\\d' && gone.size === 10;
    const kept = node.elements.filter((each) => !isGone(each));
    const [only, another] = kept;
    const alone = another ? undefined : characterOf(only);
    const source = alone === undefined ? classOf(kept.map(spelledAnywhere), flags) : literalSource(alone, flags, mode);
    if (only && kept.length < node.elements.length) return [step(title, cost, replace(node, source))];
  }
  const rest = set.subtract(gone);
  const ascii = rest.intersect(ASCII);
  const isEscape = node.type === 'CharacterSet' && node.kind !== 'any' && node.kind !== 'property' && !node.negate;
  const source = readableSource(rest, node, flags) ?? (isEscape ? readableSource(ascii, node, flags) : undefined);
  return source === undefined ? [] : [step(title, cost + source.length / 5, replace(node, source))];
}

/** A caret that comes to stand first would negate the class. */
function spelledAnywhere({ raw }: AST.Node, at: number): string {
  return at === 0 && raw === '^' ? '\\^' : raw;
}

function withoutSpace(node: AST.Node, space: string, { flags }: Regex): Step[] {
  if (node.raw === '\\s') {
    const source = space === '\t' ? literalSource(' ', flags, modeAt(node, flags)) : '[ \\t]';
    return [step(`Allow only spaces${space === '\t' ? '' : ' and tabs'} for \\s`, 8, replace(node, source))];
  }
  if (node.raw === '.') return [step('Rule out white space in .', 9.5, replace(node, '\\S'))];
  if (node.type !== 'CharacterClass') return [];
  const escape = node.elements.find(({ raw }) => raw === '\\s');
  const kept = space === '\t' ? ' ' : ' \\t';
  if (!node.negate)
    return escape ? [step(`Rule out ${quoted(space)} in ${shown(node.raw)}`, 9, replace(escape, kept))] : [];
  return [step(`Rule out white space in ${shown(node.raw)}`, 9.5, membersAdded(node, ['\\s'], flags))];
}
