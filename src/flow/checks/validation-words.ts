// What names and error messages say a check is for: to vouch for a whole value, or to look for something in it.

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const VALIDATING = words('valid validate validates validated validator validation verify wellformed');
const REJECTING = words('invalid illegal bad malformed');
/** Verbs and hedges, which speak of a search wherever they stand. */
const SEARCHING = words(
  'has have contains contain containing includes include starts ends begins mentions find detect extract ' +
    'looks some any maybe likely probably partial partially',
);
/** These name a part only as the last word: `isValidStart` checks a start, but `isValidStartDate` a date. */
const PARTS = words('start starting end ending prefix suffix search like char character');
const FORMATS = words(
  'email mail url uri uuid guid ulid zip zipcode postcode postal phone telephone mobile ip ipv4 ipv6 cidr mac ' +
    'number numeric integer int float decimal digits date time datetime hex color colour slug username alpha alphanumeric ' +
    'ssn isbn iban cvv pin otp domain hostname semver version base64 identifier id code',
);
const FILLERS = words('is a an with regex regexp re rx reg pattern format string str address value check test');
const PASSWORDS = words('pass password passwd passphrase pw pwd secret strong strength');

export const saysValid = (name: readonly string[]): boolean => name.some((word) => VALIDATING.has(word));
export const saysInvalid = (name: readonly string[]): boolean => name.some((word) => REJECTING.has(word));
export const saysPassword = (name: readonly string[]): boolean => name.some((word) => PASSWORDS.has(word));

/** `subject` is the name of what is checked: `hasValidZip` searches `text`, but vouches for `user.zip`. */
export function saysSearch(name: readonly string[], subject: readonly string[] = []): boolean {
  const isOwnedValue =
    name[0] === 'has' &&
    name[1] === 'valid' &&
    name.slice(2).some((word) => word === 'format' || subject.includes(word));
  const telling = name.slice(isOwnedValue ? 1 : 0).filter((word) => !FILLERS.has(word) && !VALIDATING.has(word));
  const last = telling.at(-1) ?? '';
  const isAboutCharacters = /^char(?:acter)?s$/.test(last) && !saysValid(name);
  return telling.some((word) => SEARCHING.has(word)) || PARTS.has(last) || isAboutCharacters;
}

/** The format in a name that says nothing else: `isEmail`, `ZIP_CODE_PATTERN`. */
export function formatNamedBy(name: readonly string[]): string | undefined {
  const telling = name.filter((word) => !FILLERS.has(word));
  return telling.every((word) => FORMATS.has(word)) ? telling[0] : undefined;
}

/** Each row is a meaning and its wording. The first that fits decides. */
const MESSAGES: readonly (readonly ['whole' | 'search', RegExp])[] = [
  ['search', /\b(?:(?:not|\w+n't) (?:contain|include)|at least one|(?:start|begin|end)s? (?:with|in))\b/i],
  ['whole', /\b(?:only (?:contain|include)s?|(?:contain|include)s? (?:only|an? valid))\b/i],
  [
    'search',
    /\b(?:contain|include)s?\b|\b(?:an?|one) (?:\w+[ -]){0,2}(?:letter|digit|character|symbol)(?=$|[.,;!]| (?:or|and|in|is)\b)/i,
  ],
  [
    'search',
    /\b(?:have|needs?|requires?) (?:an? |some )?(?:(?:upper|lower)[ -]?case\b|(?:capital |special )?(?:number|digit|letter|symbol|character)s?\b)(?!.*\bonly)/i,
  ],
  ['whole', /\b(?:(?:in)?valid|malformed)\b/i],
  ['search', /\b(?:not found|missing|no)\b/i],
  ['whole', /\b(?:format|must be)\b/i],
];

export function meaningOfMessage(message: string): 'whole' | 'search' | undefined {
  return MESSAGES.find(([, wording]) => wording.test(message))?.[0];
}
