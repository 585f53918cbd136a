// What the token at one place in a pattern does.
import { countOf } from '../../text/quoting';
import { covers, type Span } from '../../text/span';
import { tokenize } from '../dialects/javascript/tokens';
import { needsUnicodeMode } from '../dialects/javascript/unicode-mode';
import { contentsInWords } from '../shape/in-words';
import type * as AST from '../syntax/ast';
import { CONSTRUCTS } from '../syntax/constructs';
import { endAnchor, type Flags, modeAt } from '../syntax/flags';
import { holeIn } from '../syntax/holes';
import { ancestorsOf, isLookaround, nodeAt, referencedGroups } from '../syntax/tree';
import { codeLabel } from './characters';
import { classNoun } from './classes';
import { type ExplainContext, groupTitle } from './context';
import { runText, withLiteralRuns } from './literal-runs';
import {
  conditionOf,
  isAlwaysEmpty,
  isOptional,
  lookaroundCondition,
  mayBeUnset,
  modifierEffects,
  positionOf,
  referenceOf,
  specialWords,
  timesOf,
} from './phrases';
import { isAboutCase } from './properties';
import { noteBetweenNodes } from './layout-notes';
import { allowsLastNewline, alwaysSkips, isAlwaysSkipped, isNegation, offersWayAround } from './surroundings';

export interface TokenNote {
  readonly span: Span;
  readonly text: string;
}

const MAX_CONTENTS_LENGTH = 70;
const SKIPPED = 'Has no effect here: the quantifier around it always skips it.';

export function explainToken(context: ExplainContext, offset: number): TokenNote {
  const { regex, holes } = context;
  const here = { start: offset, end: offset + 1 };
  const hole = holeIn(holes, here);
  if (hole)
    return { span: hole, text: 'Known only at run time. Its text becomes part of the pattern, syntax and all.' };
  const between = noteBetweenNodes(regex, offset);
  if (between) return between;
  const node = nodeAt(regex.pattern, offset);
  if (regex.source[offset] === '|' && node.type === 'Conditional')
    return { span: here, text: `Else: what follows applies unless ${conditionOf(node.condition, context)}.` };
  if (regex.source[offset] === '|' && 'alternatives' in node && node.type !== 'ClassStringDisjunction') {
    const scope = node.type === 'Pattern' ? 'the whole pattern' : 'its group';
    const count = node.alternatives.length;
    return { span: here, text: `Or: splits ${scope} into ${count} alternatives, tried from left to right.` };
  }
  const note = inactiveEscape(context, offset) ?? explainNode(node, context);
  return isAlwaysSkipped(node, regex.flags) ? { ...note, text: `${SKIPPED} Otherwise: ${note.text}` } : note;
}

/** Without the u flag, `\p{L}` is four characters and `\u{61}` a quantifier, so the tree has no node for them. */
function inactiveEscape({ regex }: ExplainContext, offset: number): TokenNote | undefined {
  if (regex.flags.unicode || regex.flags.isBytes || !/\\[pPu]\{/.test(regex.source)) return undefined;
  const token = tokenize(regex.source, false).find((candidate) => covers(candidate, offset));
  if (!token || !needsUnicodeMode(token)) return undefined;
  const plain = token.text.slice(1);
  const count = /^u\{(\d+)\}$/.exec(plain)?.[1];
  const outside = count === undefined ? `matches the text "${plain}"` : `matches "u" ${countOf(Number(count), 'time')}`;
  const effect = token.inClass ? `adds the characters of "${plain}" to the class` : outside;
  return { span: token, text: `Without the u flag this escape has no special meaning: it ${effect}.` };
}

function explainNode(node: AST.Node, context: ExplainContext): TokenNote {
  const note = (...sentences: string[]): TokenNote => ({ span: node, text: sentences.filter(Boolean).join(' ') });
  switch (node.type) {
    case 'Character':
      return explainCharacter(node, context);
    case 'CharacterSet':
      return note(`${verbFor(node)} ${classNoun(node, context).one}${setDetail(node, context)}.`);
    case 'CharacterClassRange':
    case 'CharacterClass':
    case 'ExpressionCharacterClass':
    case 'ClassIntersection':
    case 'ClassSubtraction':
    case 'ClassStringDisjunction':
      return note(`${verbFor(node)} ${classNoun(node, context).one}${caseDetail(node, context)}.`);
    case 'Quantifier':
      return { span: { start: node.element.end, end: node.end }, text: explainQuantifier(node, context) };
    case 'CapturingGroup': {
      const contents = contentsInWords(node, context);
      const repeats = ancestorsOf(node).some((outer) => outer.type === 'Quantifier' && outer.max > 1);
      const last = repeats ? 'It is repeated, and keeps only the last round.' : '';
      const dropped = 'It is in a negative lookaround, so the capture is dropped as soon as that ends.';
      return note(
        contents.length <= MAX_CONTENTS_LENGTH
          ? `Captures as ${groupTitle(node, context)}: ${contents}.`
          : `Captures what it matches as ${groupTitle(node, context)}.`,
        ancestorsOf(node).some(isNegation) ? dropped : last,
      );
    }
    case 'Conditional': {
      const otherwise = node.alternatives.length > 1 ? 'the part after the |' : 'nothing';
      return note(
        `Conditional: matches its first part if ${conditionOf(node.condition, context)}, and otherwise ${otherwise}.`,
      );
    }
    case 'AtomicGroup':
      return note(
        'Atomic group: once its contents have matched, no other way through them is tried. It does not capture.',
      );
    case 'Special':
      return note(sentenceOf(specialWords(node)));
    case 'Group':
      if (node.construct) return note(sentenceOf(CONSTRUCTS[node.construct].brief));
      return note(
        node.modifiers ? `Matches its contents ${modifierEffects(node.modifiers)}.` : 'Groups without capturing.',
      );
    case 'Backreference': {
      if (node.parent.type === 'Conditional') return explainNode(node.parent, context);
      const { flags } = context.regex;
      const effect = flags.dialect.semantics.unsetReference === 'fails' ? 'fails' : 'matches empty text';
      const unset = mayBeUnset(node, flags) ? `Where that group took no part in the match, this ${effect}.` : '';
      const detail = isAlwaysEmpty(node, flags)
        ? 'That group holds no capture here, so this always matches empty text.'
        : unset;
      return note(
        `Backreference: matches ${referenceOf(node, context)}${caseDetail(node, context)}.`,
        heldBy(node, context),
        detail,
      );
    }
    case 'Assertion':
      return note(explainAssertion(node, context));
    default:
      // Alternatives and their like have no characters of their own.
      return node.parent ? explainNode(node.parent, context) : note('The empty pattern matches at every position.');
  }
}

function sentenceOf(words: string): string {
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;
}

/** What the group of a backreference holds, where a few words can tell. */
function heldBy(reference: AST.Backreference, context: ExplainContext): string {
  const groups = isAlwaysEmpty(reference, context.regex.flags) ? [] : referencedGroups(reference);
  const [contents, other] = new Set(groups.map((group) => contentsInWords(group, context)));
  const isBrief = contents !== undefined && other === undefined && contents.length <= MAX_CONTENTS_LENGTH;
  return isBrief ? `That group holds ${contents}.` : '';
}

/** A member of a class matches nothing by itself. */
function verbFor(node: AST.Node): string {
  let isExcluded = false;
  let inner = node;
  for (const outer of ancestorsOf(node)) {
    if (outer.type === 'Alternative' || outer.type === 'Quantifier') break;
    if ('negate' in outer ? outer.negate : outer.type === 'ClassSubtraction' && outer.right === inner)
      isExcluded = !isExcluded;
    inner = outer;
  }
  if (inner === node || (inner.type === 'ExpressionCharacterClass' && inner.expression === node)) return 'Matches';
  return isExcluded ? 'The class excludes' : 'The class allows';
}

function caseDetail(node: AST.Node, { regex }: ExplainContext, text = node.raw.replace(/\\./g, '')): string {
  const hasCase = node.type === 'Backreference' || text.toLowerCase() !== text.toUpperCase();
  return hasCase && modeAt(node, regex.flags).ignoreCase ? ', ignoring case' : '';
}

function setDetail(node: AST.CharacterSet, { regex }: ExplainContext): string {
  const mode = modeAt(node, regex.flags);
  if (node.kind !== 'property') return regex.flags.dialect.words.setDetail(node, mode, regex.flags);
  if (node.key === 'Emoji') return ', which the digits, "#" and "*" also have';
  return mode.ignoreCase && !node.negate && isAboutCase(node) ? ', ignoring case' : '';
}

function explainCharacter(node: AST.Character, context: ExplainContext): TokenNote {
  const { parent } = node;
  if (parent.type === 'CharacterClassRange' || parent.type === 'StringAlternative') return explainNode(parent, context);
  const spelling = node.isQuoted ? '' : spellingNote(node, context.regex.flags);
  const quoting = node.isQuoted ? ' Between \\Q and \\E nothing has a special meaning.' : '';
  const parts = parent.type === 'Alternative' ? withLiteralRuns(parent.elements, context) : [];
  const run = parts.find((part) => covers(part, node.start));
  if (run && 'text' in run && !spelling)
    return { span: run, text: `Matches ${runText(run)}${caseDetail(node, context, run.text)}.${quoting}` };
  const meaning = classNoun(node, context).one + caseDetail(node, context, String.fromCodePoint(node.value));
  return { span: node, text: `${verbFor(node)} ${meaning}.${spelling && ` ${spelling}`}${quoting}` };
}

/** What a reader might get wrong about the way that a character is written. */
function spellingNote({ raw, value, parent, isEncoded }: AST.Character, { dialect, isBytes }: Flags): string {
  const code = codeLabel(value, isBytes && !isEncoded);
  const inClass = parent.type !== 'Alternative' && parent.type !== 'Quantifier';
  if (raw === '\\') return 'No control letter follows "\\c", so the backslash is literal.';
  if (raw === '\\b') return 'Only outside a class is \\b a word boundary.';
  if (/^\\[0-7]/.test(raw) && raw !== '\\0') return dialect.words.octalEscape(code, !inClass && raw[1] !== '0');
  if (/^\\c./.test(raw)) return 'This is a control-character escape.';
  if (/^\\[xuU]./.test(raw)) return `It is written by its code, ${code}.`;
  if (raw.startsWith('\\N{')) return 'It is written by its Unicode name.';
  if (raw.startsWith('\\') && raw.slice(1) === String.fromCodePoint(value)) {
    if (/[a-zA-Z\d]/.test(raw)) return `Here ${raw} has no special meaning, so the backslash does nothing.`;
    return !inClass && /[$()*+.?[\]^{|}]/.test(raw) ? 'The backslash takes away its special meaning.' : '';
  }
  if (inClass) return '$()*+.?|'.includes(raw) ? 'In a class it has no special meaning.' : '';
  if (raw === '{') return 'No valid count follows, so the brace is literal.';
  return value >= 0xd800 && value <= 0xdfff && parent.type === 'Quantifier' ? 'It is half of a character.' : '';
}

function explainQuantifier(node: AST.Quantifier, context: ExplainContext): string {
  const subject = 'alternatives' in node.element ? 'the group before it' : 'the item before it';
  if (alwaysSkips(node, context.regex.flags))
    return `Always skips ${subject}${node.max === 0 ? '' : ': an optional part that consumes nothing is never taken'}.`;
  if (node.possessive)
    return `Takes ${subject} ${isOptional(node) ? 'if it can' : timesOf(node, context)}, and gives nothing back, even if the rest then fails (possessive).`;
  if (isOptional(node))
    return `Makes ${subject} optional, ${node.greedy ? 'taking it if it can (greedy)' : 'skipping it if it can (lazy)'}.`;
  const times = timesOf(node, context);
  if (node.min === node.max) return `Matches ${subject} exactly ${times}.`;
  return `Repeats ${subject} ${times}, ${node.greedy ? 'as many as possible (greedy)' : 'as few as possible (lazy)'}.`;
}

function explainAssertion(node: AST.Assertion, context: ExplainContext): string {
  if (isLookaround(node)) {
    const name = `${node.negate ? 'Negative' : 'Positive'} ${node.kind}`;
    const condition = `this place is ${lookaroundCondition(node)} its contents. It consumes nothing.`;
    const around = ancestorsOf(node);
    if (around.some(isNegation))
      return `${name}: holds where ${condition} It is part of what a negative lookaround rules out.`;
    if (!around.some(offersWayAround)) return `${name}: goes on only if ${condition}`;
    return `${name}: holds where ${condition} The pattern can also match without it.`;
  }
  const { flags } = context.regex;
  if (allowsLastNewline(node, flags))
    return `Matches at the end of the text, and also before a line feed that ends it. ${endAnchor(flags)} matches at the very end only.`;
  if (node.kind !== 'word' && node.absolute)
    return `Matches only at the very ${node.kind} of the text, whatever the flags. It consumes nothing.`;
  if (node.kind !== 'word') return `Matches at ${positionOf(node, context)}. It consumes nothing.`;
  const place = node.negate
    ? 'where there is no word boundary: with word characters on both sides, or on neither'
    : 'at a word boundary: with a word character on one side only';
  return `Matches ${place}. ${flags.dialect.words.wordCharacters(modeAt(node, flags))} It consumes nothing.`;
}
