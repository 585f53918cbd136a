// Finds `pattern` and the keys of `patternProperties` where they are keywords. It searches a document for schemas,
// and inside one follows only the keywords that hold further schemas, and `$ref`s within the document.
import type { RequestPart } from '../../site/use-facts';
import type { FileSpan } from '../../text/span';
import { beforeOwnLength, type Constraints, constraintsOf, inTurn, NO_CONSTRAINTS } from './constraints';
import { type Expectation, isApiDescription, isForAnotherEngine, isSchema } from './evidence';
import { isMarkedByKubernetes, schemasOfManifest } from './kubernetes';
import { constantOf, type Entry, entryOf, itemsOf, type Mapping, member, type Value } from './value';
import { type Application, APPLICATORS, holdsData } from './vocabulary';

/** How a schema is reached. */
interface Context {
  readonly constraints: Constraints;
  /** Under `not`, `if` or `contains`. */
  readonly isTest: boolean;
  /** Under `then` or the like, which adds to what is said elsewhere. */
  readonly isRefinement: boolean;
  /** The property, parameter or definition that it describes. */
  readonly name?: string;
  /** Whether Go runs its patterns. A schema that only has Kubernetes' marks may be meant for an editor too. */
  readonly inGo?: 'certainly' | 'probably';
  readonly request?: { readonly part: RequestPart; readonly span: FileSpan };
}

/** One way in which a pattern is applied. References and aliases can give it several. */
export interface PatternUse<Text = unknown> extends Context {
  /** Whether it picks properties by name, and does not check a value. */
  readonly isKey: boolean;
  readonly schema: Mapping<Text>;
  readonly entry: Entry<Text>;
}

export interface Root<Text> {
  readonly value: Value<Text>;
  readonly expectation: Expectation;
  readonly name?: string;
  readonly inGo?: Context['inGo'];
}

interface Place<Text> extends Context {
  readonly value: Value<Text>;
  readonly expectation: Expectation;
  /** Where the keys are names that the author chose: what their values are. */
  readonly members?: Expectation;
  readonly isInApi: boolean;
  /** What `#` stands for in a `$ref`. */
  readonly document: Value<Text>;
}

const START: Context = { constraints: NO_CONSTRAINTS, isTest: false, isRefinement: false };
/** Schemas that refer to each other can be reached in very many ways, and a few tell enough. */
const MAX_VISITS = 12;
/** OpenAPI's maps by name, in which `default` and `example` are names like any other. */
const NAMED_OBJECTS = /^(?:responses|parameters|headers|requestBodies|callbacks|webhooks|pathItems|messages)$/;
const PARAMETER_PLACES = new Map<unknown, RequestPart>([
  ['query', 'query'],
  ['header', 'headers'],
  ['path', 'parameters'],
  ['cookie', 'cookies'],
  ['body', 'body'],
  ['formData', 'body'],
]);
/** The members of a Fastify route's `schema`. */
const ROUTE_PARTS = new Map<unknown, RequestPart>([
  ['body', 'body'],
  ['querystring', 'query'],
  ['query', 'query'],
  ['params', 'parameters'],
  ['headers', 'headers'],
]);

/** Each pattern's text, with its uses. */
export function findPatterns<Text>(roots: readonly Root<Text>[]): Map<Text, PatternUse<Text>[]> {
  const found = new Map<Text, PatternUse<Text>[]>();
  const visits = new Map<Value<Text>, Set<string>>();
  const places: Place<Text>[] = roots.map((root) => ({ ...START, ...root, isInApi: false, document: root.value }));
  // The loop also takes the places that it adds.
  for (const place of places) {
    const { value } = place;
    if (value.kind === 'scalar') continue;
    const seen = visits.get(value) ?? new Set();
    const signature = signatureOf(place);
    if (seen.has(signature) || seen.size >= MAX_VISITS) continue;
    visits.set(value, seen.add(signature));
    if (value.kind === 'list') {
      for (const item of value.items) places.push({ ...place, value: item, members: undefined });
      continue;
    }
    if (place.members !== 'certain' && isForAnotherEngine(value)) continue;
    const custom = place.members === 'certain' ? undefined : schemasOfManifest(value);
    for (const schema of custom ?? [])
      places.push({
        ...START,
        value: schema,
        document: schema,
        expectation: 'certain',
        isInApi: false,
        inGo: 'certainly',
      });
    if (custom) continue;
    const isOne = place.members !== 'certain' && isSchema(value, place.expectation);
    const isMarked = !place.inGo && isMarkedByKubernetes(isOne ? value : scopeOfMarks(value, place));
    const here = withParameter(value, isMarked ? { ...place, inGo: 'probably' } : place);
    if (!isOne) {
      for (const next of placesToSearch(value, here)) places.push(next);
      continue;
    }
    const constraints = constraintsOf(value, here.constraints);
    for (const [text, use] of patternsOf(value, { ...here, constraints }))
      found.set(text, [...(found.get(text) ?? []), use]);
    const inner = { ...here, constraints: beforeOwnLength(value, constraints, here.constraints) };
    for (const next of subschemasOf(value, inner)) places.push(next);
  }
  return found;
}

/** An API may borrow a type from Kubernetes. Only marks on its operations say that it is Kubernetes' own. */
function scopeOfMarks<Text>(object: Mapping<Text>, { isInApi }: Place<Text>): Value<Text> | undefined {
  return isApiDescription(object) ? member(object, 'paths') : isInApi ? undefined : object;
}

function signatureOf({ expectation, members, constraints, isTest, isRefinement, request }: Place<unknown>): string {
  const { length, longestRun, hasOtherFormat } = constraints;
  return [
    expectation,
    members,
    length.min,
    length.max,
    longestRun,
    hasOtherFormat,
    isTest,
    isRefinement,
    request?.part,
  ].join();
}

function withParameter<Text>(object: Mapping<Text>, place: Place<Text>): Place<Text> {
  const [location, name] = [entryOf(object, 'in'), constantOf(member(object, 'name'))];
  const part = PARAMETER_PLACES.get(constantOf(location?.value));
  return location && part && typeof name === 'string'
    ? { ...place, name, request: { part, span: location.span } }
    : place;
}

function patternsOf<Text>(schema: Mapping<Text>, context: Context): [Text, PatternUse<Text>][] {
  const own = entryOf(schema, 'pattern');
  const byPattern = member(schema, 'patternProperties');
  const use = (text: Text | undefined, entry: Entry<Text>, isKey: boolean): [Text, PatternUse<Text>][] =>
    text === undefined ? [] : [[text, { ...context, schema, entry, isKey }]];
  return [
    ...(own?.value.kind === 'scalar' ? use(own.value.text, own, false) : []),
    ...(byPattern?.kind === 'mapping' ? byPattern.entries.flatMap((entry) => use(entry.keyText, entry, true)) : []),
  ];
}

function subschemasOf<Text>(schema: Mapping<Text>, place: Place<Text>): Place<Text>[] {
  // A schema with an identifier is a document of its own.
  const document = member(schema, '$id') && !member(schema, '$ref') ? schema : place.document;
  const inner: Place<Text> = { ...place, document, expectation: 'certain', members: undefined };
  return schema.entries.flatMap(({ key, value }): Place<Text>[] => {
    if (key === undefined || holdsData(key)) return [];
    if (key === '$ref') return itemsOf(targetOf(value, document)).map((target) => ({ ...inner, value: target }));
    if (value.kind === 'scalar') return [];
    const applicator = APPLICATORS.get(key);
    if (!applicator) return [{ ...inner, ...START, value, ...expectationAt(key, false) }];
    const applied = { ...inner, ...contextUnder(applicator.application, place) };
    if (key === 'allOf' && value.kind === 'list') {
      const each = inTurn(value.items, place.constraints);
      return value.items.map((item, index) => ({
        ...applied,
        value: item,
        constraints: each[index] ?? place.constraints,
      }));
    }
    if (!applicator.isByName) return [{ ...applied, value }];
    return (value.kind === 'mapping' ? value.entries : []).map((entry) => ({
      ...applied,
      value: entry.value,
      name: key === 'patternProperties' ? undefined : entry.key,
    }));
  });
}

function contextUnder(application: Application, { constraints }: Context): Partial<Context> {
  switch (application) {
    case 'part':
      return { constraints: NO_CONSTRAINTS };
    case 'whole':
      return { constraints };
    case 'branch':
      return { isRefinement: true };
    case 'test':
      return { isTest: true };
    case 'definition':
      return { ...START, request: undefined };
  }
}

/** The members of an object that is no schema, but may hold some. */
function placesToSearch<Text>(object: Mapping<Text>, place: Place<Text>): Place<Text>[] {
  const isApi = isApiDescription(object);
  const inner = { ...place, members: undefined, ...(isApi && { isInApi: true, document: object }) };
  return object.entries.flatMap(({ key, value, span }): Place<Text>[] => {
    if (key === '$ref' && place.request && place.isInApi)
      return itemsOf(targetOf(value, place.document)).map((target) => ({ ...inner, value: target }));
    if (value.kind === 'scalar') return [];
    if (place.members) return [{ ...inner, value, name: key, expectation: place.members }];
    if (key === undefined || holdsData(key)) return [];
    const isRoute = place.expectation === 'named' && place.name === 'schema';
    const part = key === 'requestBody' ? 'body' : isRoute ? ROUTE_PARTS.get(key) : undefined;
    const application = APPLICATORS.get(key)?.application;
    return [
      {
        ...inner,
        ...(application && contextUnder(application, place)),
        ...expectationAt(key, inner.isInApi),
        ...(part && { request: { part, span: { ...span, end: span.start + key.length } } }),
        ...(part && isRoute && { expectation: 'named' }),
        // Without their schema, nothing is known of what the other members of an `allOf` ask.
        ...(key === 'allOf' && { isRefinement: true }),
        // An extension can hold anything.
        ...(key.startsWith('x-') && { isInApi: false }),
        name: key === 'schema' && place.request ? place.name : key,
        value,
      },
    ];
  });
}

function expectationAt(key: string, isInApi: boolean): Pick<Place<unknown>, 'expectation' | 'members'> {
  if (/^(?:schemas|definitions|\$defs)$/.test(key))
    return { expectation: 'none', members: isInApi ? 'certain' : 'named' };
  if (isInApi && /^(?:schema|itemSchema|payload)$/.test(key)) return { expectation: 'certain' };
  if (/schema$/i.test(key)) return { expectation: 'named' };
  if (key === 'properties') return { expectation: 'none', members: 'possible' };
  if (NAMED_OBJECTS.test(key)) return { expectation: 'none', members: 'none' };
  return { expectation: /^(?:all|any|one)Of$/.test(key) ? 'possible' : 'none' };
}

/** What a JSON Pointer such as `#/$defs/name` points at. */
function targetOf<Text>(reference: Value<Text>, document: Value<Text>): Value<Text> | undefined {
  const pointer = constantOf(reference);
  if (typeof pointer !== 'string' || !pointer.startsWith('#/')) return undefined;
  let target: Value<Text> | undefined = document;
  for (const step of pointer.slice(2).split('/')) {
    const key = step
      .replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replaceAll('~1', '/')
      .replaceAll('~0', '~');
    target = target?.kind === 'list' ? target.items[Number(key)] : member(target, key);
  }
  return target;
}
