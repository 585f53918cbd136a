// Texts near the border of what a regex matches, which its author may not have thought of.
import { applyEdits, overlaps, type Span } from '../../text/span';
import { wordsOf } from '../examples/realistic-text';
import { isDisputed, typicalOf } from '../examples/showcase';
import { match } from '../matcher/match';
import { programOf } from '../matcher/program';
import type { Regex } from '../regex';
import type { Change } from './change';
import { formatChanges, formatValuesIn, isFieldOf } from './format-changes';
import { partChanges } from './part-changes';
import { type Example, exampleOf } from './pieces';
import { settingChanges } from './setting-changes';
import { spellingChanges, styleChanges } from './spelling-changes';
import { type Candidate, isExpected, likeliest, type Usage } from './surprise';
import { valueChanges } from './value-changes';

export interface EdgeCase {
  readonly text: string;
  readonly matches: boolean;
  /** What differs from an ordinary text: "a plus in the name". */
  readonly why: string;
  /** The first match, where that leaves out what differs. */
  readonly part?: string;
  /** Whether two ordinary texts became one match. */
  readonly joins?: boolean;
  /** Whether it is only a search that finds its match beside other text. */
  readonly isExpected?: boolean;
}

export interface EdgeCaseHints extends Usage {
  /** What the code calls the regex. */
  readonly name?: string;
  /** Ordinary texts of the author's, to start from. */
  readonly examples?: readonly string[];
  /** Whether to generate none beside those, for a quick answer. */
  readonly usesOnlyExamples?: boolean;
  /** Texts that the author has already judged. */
  readonly answered?: readonly string[];
}

type Judged = Candidate & { readonly edgeCase: EdgeCase };

const MAX_CASES = 10;
const MAX_LENGTH = 120;
const MAX_OWN_EXAMPLES = 2;
const GENERATED_EXAMPLES = 5;
const MAX_CHANGES = 400;
const STEPS_PER_TEXT = 5_000;
const STEPS_IN_ALL = 300_000;

/** The likeliest surprise first. The step matcher has judged each. */
export function edgeCasesOf(regex: Regex, hints: EdgeCaseHints = {}): EdgeCase[] {
  return likeliest(candidatesOf(regex, hints), MAX_CASES, hints).map((each) => ({
    ...each.edgeCase,
    ...(isExpected(each, hints) && { isExpected: true }),
  }));
}

export function candidatesOf(regex: Regex, hints: EdgeCaseHints): Judged[] {
  const { name, examples: own = [], answered = [] } = hints;
  const generated = hints.usesOnlyExamples ? [] : typicalOf(regex, GENERATED_EXAMPLES, name).matches;
  const program = programOf(regex);
  const texts = new Set([...own.slice(0, MAX_OWN_EXAMPLES), ...generated]);
  const examples = [...texts].flatMap((text) => (text.length < MAX_LENGTH && exampleOf(regex, text)) || []);
  const seen = new Set([...texts, ...own, ...answered]);
  const judged: Judged[] = [];
  let steps = 0;
  for (const { example, change } of changesOf(examples, wordsOf(name) ?? '').slice(0, MAX_CHANGES)) {
    if (!program || steps > STEPS_IN_ALL) break;
    const text = applyEdits(example.text, change.edits);
    const isWritable = !regex.flags.key.isBytes || !/[^\0-\x7f]/.test(text);
    const isPointless = regex.flags.ignoreCase && text.toLowerCase() === example.text.toLowerCase();
    if (isPointless || seen.has(text) || text.length > MAX_LENGTH || !isWritable || isDisputed(text, regex)) continue;
    seen.add(text);
    const result = match(program, text, { maxSteps: STEPS_PER_TEXT });
    steps += result.steps;
    const found = result.kind === 'match' ? result.captures[0] : undefined;
    if (result.kind !== 'out-of-steps')
      judged.push({ ...outcomeOf(text, found, change, example), isOfFirst: example === examples[0] });
  }
  return judged;
}

function outcomeOf(
  text: string,
  found: Span | undefined,
  { kind, why, edits }: Change,
  example: Example,
): Omit<Judged, 'isOfFirst'> {
  const [edit = { start: 0, end: 0, text: '' }, another] = edits;
  const growth = text.length - example.text.length;
  const takesAll =
    found !== undefined &&
    found.start <= Math.min(edit.start, example.match.start) &&
    found.end >= Math.max(example.match.end + growth, edit.start + edit.text.length);
  const edgeCase = {
    text,
    matches: found !== undefined,
    why,
    ...(found && !takesAll && { part: text.slice(found.start, found.end) }),
    ...(takesAll && (kind === 'two' || kind === 'two lines') && { joins: true }),
  };
  const place = another ? undefined : example.pieces.find((piece) => overlaps(piece, edit))?.node;
  return { edgeCase, kind, outcome: !found ? 'rejects' : takesAll ? 'accepts' : 'part', place };
}

/** A later example is changed only in the parts that no earlier one has. */
function changesOf(examples: readonly Example[], name: string): { example: Example; change: Change }[] {
  const known = new Set<unknown>();
  return examples.flatMap((example, index) => {
    const fresh = example.pieces.filter(({ node }) => !known.has(node));
    for (const { node } of fresh) known.add(node);
    const hasOwnEnd = index === 0 || [0, -1].some((end) => fresh.some((piece) => piece === example.pieces.at(end)));
    const isInFresh = ({ edits }: Change): boolean =>
      index === 0 || edits.some((edit) => fresh.some((piece) => overlaps(piece, edit)));
    const values = formatValuesIn(example, name);
    const twin = examples.find((other) => other !== example && other.pieces[0]?.node === example.pieces[0]?.node);
    return [
      ...(index === 0 ? values.flatMap((value) => formatChanges(value, example)) : []),
      ...fresh.flatMap((piece) => [
        ...valueChanges(
          piece,
          example,
          values.some((value) => isFieldOf(value, piece, example)),
        ),
        ...spellingChanges(piece, example),
      ]),
      ...[...styleChanges(example), ...partChanges(example)].filter(isInFresh),
      ...(hasOwnEnd ? settingChanges(example, twin?.text) : []),
    ].map((change) => ({ example, change }));
  });
}
