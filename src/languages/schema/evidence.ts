// Whether an object that no schema leads to is itself a schema. Most keys named `pattern` hold a glob or a format.
import { constantOf, type Mapping, member, stringsOf } from './value';
import { APPLICATORS, isKeyword, isTypeName } from './vocabulary';

/**
 * What an object's place says. `certain` is the argument of `ajv.compile`, `named` the value of a key such as `schema`,
 * and `possible` a member of `properties`, a key that other formats have too.
 */
export type Expectation = 'certain' | 'named' | 'possible' | 'none';

const REGEX_SYNTAX = /^\^|\$$|\\[dswDSW.]|[\])][+*{]/;
const GLOB = /^\*|\*\*/;

export function isSchema(object: Mapping<unknown>, expectation: Expectation): boolean {
  if (expectation === 'certain' || declaresDraft(object)) return true;
  const types = stringsOf(member(object, 'type'));
  if (!types.every(isTypeName)) return false;
  const holds = (keyword: string): boolean => member(object, keyword)?.kind === 'mapping';
  if (holds('patternProperties')) return true;
  if (types.includes('object') && ['properties', 'additionalProperties', 'propertyNames'].some(holds)) return true;
  if (types.includes('array') && holds('items')) return true;

  const keys = object.entries.flatMap(({ key }) => key ?? []);
  const hasOnlyKeywords = keys.every(isKeyword);
  const [pattern = ''] = stringsOf(member(object, 'pattern'));
  if (GLOB.test(pattern)) return false;
  if (types.includes('string')) return hasOnlyKeywords || expectation !== 'none' || isParameter(object);
  if (expectation === 'named' && keys.some((key) => APPLICATORS.has(key)))
    return types.length > 0 || keys.filter(isKeyword).length > keys.length / 2;
  return expectation !== 'none' && hasOnlyKeywords && REGEX_SYNTAX.test(pattern);
}

/** Any other `$schema` says that the file is data, which some schema describes. */
function declaresDraft(object: Mapping<unknown>): boolean {
  return stringsOf(member(object, '$schema')).some((uri) => /^https?:\/\/json-schema\.org\//.test(uri));
}

/** Swagger 2 puts a schema's keywords in the parameter itself. */
function isParameter(object: Mapping<unknown>): boolean {
  return member(object, 'name') !== undefined && typeof constantOf(member(object, 'in')) === 'string';
}

export function isApiDescription(object: Mapping<unknown>): boolean {
  return ['openapi', 'swagger', 'asyncapi'].some((key) => /^\d/.test(String(constantOf(member(object, key)))));
}

/** MongoDB runs its patterns in PCRE, and CloudFormation's resource types in Java. */
export function isForAnotherEngine(object: Mapping<unknown>): boolean {
  return ['$jsonSchema', 'bsonType', 'primaryIdentifier'].some((key) => member(object, key) !== undefined);
}
