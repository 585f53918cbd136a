// Cuts a sequence into the parts that are worded one by one: readings where there are any, and else its elements.
import type { Regex } from '../../regex';
import type * as AST from '../../syntax/ast';
import { type Container, nodesOf } from '../../syntax/tree';
import type { ExplainContext } from '../context';
import { type LiteralRun, withLiteralRuns } from '../literal-runs';
import { limitsItsParts } from '../surroundings';
import { conditionReadings } from './conditions';
import { listReadings } from './lists';
import { numberMeaning, numberReadings } from './numbers';
import { PartLanguages } from './part-languages';
import type { Elements, Meaning, Reading } from './reading';
import { countReadings, repetitionReadings } from './repetitions';
import { restReadings } from './rests';
import { stringReadings } from './strings';

export type Part = AST.Element | LiteralRun | Reading;

/** Where two readings overlap, that of the earlier finder wins. */
const FINDERS = [
  conditionReadings,
  stringReadings,
  listReadings,
  numberReadings,
  restReadings,
  repetitionReadings,
  countReadings,
];
/** A longer pattern is generated, and is read element by element. */
const MAX_SOURCE_LENGTH = 5_000;

const cache = new WeakMap<Regex, PartLanguages>();

function languagesFor(context: ExplainContext): PartLanguages | undefined {
  const { regex, holes } = context;
  if (regex.source.length > MAX_SOURCE_LENGTH) return undefined;
  const known = cache.get(regex);
  if (known && (known.context.holes === holes || known.context.holes.length + holes.length === 0)) return known;
  const languages = new PartLanguages(context);
  cache.set(regex, languages);
  return languages;
}

/** With `within`, the parts of that reading. */
export function partsOf(elements: Elements, context: ExplainContext, within?: Reading): Part[] {
  const languages = languagesFor(context);
  const owners = new Map<AST.Element, Reading>();
  for (const find of languages && elements.some(({ type }) => type !== 'Character') ? FINDERS : [])
    for (const reading of languages ? find(elements, languages) : []) {
      const isWhole = within !== undefined && reading.elements.length === elements.length;
      // A reading would hide what such a part rules out.
      if (reading.elements.flatMap(nodesOf).some(limitsItsParts)) continue;
      if (!isWhole && !reading.elements.some((element) => owners.has(element)))
        for (const element of reading.elements) owners.set(element, reading);
    }
  const parts: Part[] = [];
  let plain: AST.Element[] = [];
  for (const element of elements) {
    const reading = owners.get(element);
    if (!reading) plain.push(element);
    else if (parts.at(-1) !== reading) {
      parts.push(...withLiteralRuns(plain, context), reading);
      plain = [];
    }
  }
  return parts.concat(withLiteralRuns(plain, context));
}

/** What several alternatives mean together. */
export function meaningOfChoice(node: Container, context: ExplainContext): Meaning | undefined {
  const languages = languagesFor(context);
  return languages && numberMeaning([node], languages);
}
