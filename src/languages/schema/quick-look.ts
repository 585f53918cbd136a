// Nearly all JSON and YAML holds no schema with a pattern, and a search of the text shows that without a parser.

const PATTERN_KEY = /(?<![\w/.-])pattern(?:Properties)?["']?\s*:/;
/** Every schema that `evidence.ts` knows has one of these in it, around it, or in the name of its file. */
const SIGN_OF_SCHEMA =
  /schema|properties|propertyNames|definitions|\$defs|(?:all|any|one)Of|asyncapi|\b(?:string|array)\b/i;
const HOLDER_OF_SCHEMAS = /(?:properties|definitions|\$defs|schemas)["']?\s*:/;
const STRING_TYPE = /\btype["']?\s*:\s*["']?string\b/;

export function isNamedAsSchema(file: string): boolean {
  return /schema\.\w+$/i.test(file);
}

/** Helm checks a chart's values in Go. */
export function isForHelm(file: string): boolean {
  return /(?:^|[\\/])values\.schema\.json$/.test(file);
}

export function mayHoldSchema(file: string, text: string): boolean {
  return text.includes('pattern') && PATTERN_KEY.test(text) && (isNamedAsSchema(file) || SIGN_OF_SCHEMA.test(text));
}

/** Whether a file says that it is a schema or describes an API. */
export function declaresSchema(text: string): boolean {
  return /\$schema["']?\s*:\s*["']?https?:\/\/json-schema\.org|\b(?:openapi|swagger|asyncapi)["']?\s*:\s*["']?\d/.test(
    text,
  );
}

/** More than `mayHoldSchema`: enough to tell the user where the text cannot be read. */
export function showsSchema(file: string, text: string): boolean {
  if (!mayHoldSchema(file, text)) return false;
  return isNamedAsSchema(file) || declaresSchema(text) || (HOLDER_OF_SCHEMAS.test(text) && STRING_TYPE.test(text));
}

/** Where the value of each key named `pattern` starts, if it is on the key's line and no mapping. */
export function patternOffsets(text: string): number[] {
  return [...text.matchAll(/(?<![\w/.-])pattern["']?[ \t]*:[ \t]*(?=[^\s{#*&!])/g)].map(
    ({ 0: key, index }) => index + key.length,
  );
}
