// The keywords of JSON Schema, from draft 3 to 2020-12, with those that OpenAPI, Ajv and VS Code add.

/**
 * What a keyword's subschemas are applied to: `part` is a member or an item of the value, `whole` the value itself,
 * `branch` the value in some cases only, and `test` a question whose answer may well be no.
 */
export type Application = 'part' | 'whole' | 'branch' | 'test' | 'definition';

interface Applicator {
  readonly application: Application;
  /** Whether it holds schemas by name, and not one schema or a list. */
  readonly isByName: boolean;
}

const applicators = (keywords: string, application: Application, isByName = false): [string, Applicator][] =>
  keywords.split(' ').map((keyword) => [keyword, { application, isByName }]);

export const APPLICATORS: ReadonlyMap<string, Applicator> = new Map([
  ...applicators('items prefixItems additionalItems unevaluatedItems contentSchema', 'part'),
  ...applicators('additionalProperties unevaluatedProperties propertyNames', 'part'),
  ...applicators('properties patternProperties', 'part', true),
  // In draft 3, `type` can list schemas.
  ...applicators('allOf anyOf oneOf extends type', 'whole'),
  ...applicators('then else', 'branch'),
  ...applicators('dependencies dependentSchemas', 'branch', true),
  ...applicators('not if contains disallow', 'test'),
  ...applicators('definitions $defs', 'definition', true),
]);

const OTHER_KEYWORDS = new Set(
  [
    'id title description default example examples enum const format pattern required nullable deprecated',
    'readOnly writeOnly minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum multipleOf',
    'minItems maxItems uniqueItems minContains maxContains minProperties maxProperties dependentRequired',
    'contentEncoding contentMediaType discriminator xml externalDocs collectionFormat allowEmptyValue',
    'errorMessage transform markdownDescription patternErrorMessage deprecationMessage',
  ].flatMap((line) => line.split(' ')),
);

export function isKeyword(key: string): boolean {
  return APPLICATORS.has(key) || OTHER_KEYWORDS.has(key) || /^(?:\$|x-)/.test(key);
}

/** Whether a key holds sample data, which may look like a schema and is none. */
export function holdsData(key: string): boolean {
  return /^(?:(?:x-)?examples?|default|const|enum|defaultSnippets)$/.test(key);
}

export function isTypeName(name: string): boolean {
  return /^(?:string|object|array|number|integer|boolean|null)$/.test(name);
}
