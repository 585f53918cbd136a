import assert from 'node:assert/strict';
import fc from 'fast-check';
import { chooseNames } from '../../src/refactors/group-names/choose-names';
import { editableOf } from '../../src/refactors/javascript/editable';
import { nameGroups } from '../../src/refactors/javascript/name-groups';
import { applyEdits } from '../../src/text/span';
import { seeded, textsOf } from '../support/arbitraries';
import { sourceOf } from '../support/fixtures';

function namesIn(code) {
  const [site] = sourceOf(code, 'js').sites;
  return chooseNames(editableOf(site)).map(({ name }) => name);
}

/** Each line has some code, an arrow, and the names of its first regex's groups. */
function from(source, table) {
  describe(`from ${source}`, () => {
    for (const line of table.trim().split('\n')) {
      const [code, expected] = line.trim().split(' → ');
      it(code, () => assert.equal(namesIn(code).join(' '), expected));
    }
  });
}

describe('the names of groups', () => {
  from(
    'a format, however it is spelt',
    String.raw`
    /^(\d{2}):(\d{2}):(\d{2})$/ → hour minute second
    /^([0-5]\d):([0-5]\d)$/ → minute second
    /^(\d{4})\/(0[1-9]|[12]\d|3[01])\/(0[1-9]|1[0-2])$/ → year day month
    /^([01]?[0-9]|2[0-3])[:]([0-5][0-9])\s*([ap]m)?$/i → hour minute meridiem
    /(\d{1,2})\x3a(\d\d)(:(\d\d))?/ → hour minute secondPart second
    /(\d{4})(\d{2})(\d{2})/ → year month day
    /(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)/ → date time
    /(\d\d)\.(\d\d)\.(\d{4})/ → day month year
    /(0[1-9]|1[0-2])\/(0[1-9]|[12]\d|3[01])\/(\d{4})/ → month day year
    /(\d{2})\/(\d{2})\/(\d{4})/ → dayOrMonth monthOrDay year
    /^P(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?)?$/ → months days hours minutes
    /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-([\w.-]+))?(?:\+([\w.-]+))?$/ → major minor patch prerelease build
    /^v([0-9]+)[.]([0-9]+)/ → major minor
    /^(\d+)\.(\d+)$/ → integer fraction
    /^(\d+)\.(\d+)\.(\d+)\.(\d+)$/ → firstOctet secondOctet thirdOctet fourthOctet
    /^([\w.-]+):(\d+)$/ → host port
    /^(https?):\/\/([^/:]+)(?::(\d+))?(\/[^?#]*)?(\?[^#]*)?(#.*)?$/ → protocol host port path query fragment
    /^redis:\/\/([^:]+):([^@]+)@([^:/]+):(\d+)/ → user password host port
    /^#?([a-f\d]{2})([a-f\d]{2})([a-f\d]{2})$/i → red green blue
    /hsla?\((\d+),\s*(\d+)%,\s*(\d+)%(?:,\s*([\d.]+))?\)/ → hue saturation lightness alpha
    /^([^@\s]+)@([^@\s]+)$/ → user domain
    /^(\d+)\s+(.+),\s*(.+),\s*([A-Z]{2})\s+(\d{5})$/ → houseNumber street city state zip
    /^\s*([\w.]+)\s*=\s*(.*)$/ → key value
    /^(-?[\d.]+)([a-z]*)$/ → amount unit
    /\[([^\]]+)\]\(([^)]+)\)/ → text url
  `,
  );

  from(
    "the library's examples",
    String.raw`
    /([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})/ → uuid
    /^[^#.]+([#.][\w-]+)/ → group1
    /(https?:\/\/\S+) by (\S+@\S+)/ → url email
    /^(\S+) \S+ \S+ \[([^\]]+)\] "(\w+) (\S+) [^"]+" (\d{3}) (\d+|-)/ → host time method path status bytes
    /^(\d{4}-\d\d-\d\d) \[(\w+)\] (.*)$/ → date level message
  `,
  );

  from(
    'the text around a group, and in it',
    String.raw`
    /\/users\/(\d+)\/categories\/([^/]+)/ → userId categoryId
    /<pubDate>(.*?)<\/pubDate>/ → pubDate
    /<(\w+)([^>]*)>(.*?)<\/\1>/ → tag attributes content
    /class\s+(\w+)/ → className
    /^(\+\d{1,3})? \d+$/ → countryCode
    /^(-)?\d+$/ → sign
    /^(\+?44|0)7\d{9}$/ → countryCode
    /^(NL\d\d)[A-Z]{4}\d{10}$/ → prefix
    /Firefox\/([\d.]+)/ → firefoxVersion
    /took (\d+) ?ms/ → milliseconds
    /^(.+)\.(\w+)$/ → baseName extension
    /^(GET|POST) (\S+) HTTP\// → method path
    /^(\s*)(#{1,6})\s+(.*)$/ → indent hashes heading
    /\d+(\.\d+)?([eE][-+]?\d+)?/ → fraction exponent
  `,
  );

  from(
    'the fields of a log line, each by what it accepts',
    String.raw`
    /^(\d{4}-\d\d-\d\d) \[(\w+)\] \[([\w.]+)\] (.*)$/ → date level logger message
    /^(\d{4}-\d\d-\d\d) \[([A-Z]+)\] \[([a-z.]+)\] (.*)$/ → date level logger message
    /^(\d{4}-\d\d-\d\d) \[([\w.]+)\] \[([A-Z]+)\] (.*)$/ → date logger level message
    /^(\d{4}-\d\d-\d\d) \[([^\]]+)\] \[([^\]]+)\] (.*)$/ → date level logger message
    /^(\d{4}-\d\d-\d\d) \[(\w+)\] \[(\w+)\] (.*)$/ → date level word message
    /^(\d{4}-\d\d-\d\d) \[(\w+)\] (INFO|WARN) (.*)$/ → date word level message
    /^(\d\d:\d\d:\d\d) - ([\w.]+) - ([A-Z]+) - (.*)$/ → time logger level message
    /^(\d\d:\d\d) \[(\w+)\] \[([\w.]+)\] user=(\w+) (.*)$/ → time level logger user message
    /^(\S+) \[([A-Z]+)\] \[([\w.]+)\] (.*)$/ → token level logger message
    /^(\d\d:\d\d) (\w+) joined (.*)$/ → time word message
    const [, , severity] = /^(\d\d:\d\d) \[(\w+)\] \[([\w.]+)\] (.*)$/.exec(s) → time severity logger message
  `,
  );

  from(
    'a guess, only where the group accepts such a thing',
    String.raw`
    /^(\d+) (\S+) HTTP\// → number path
    /^(\d+):\/\// → number
    /host (\d+)/ → number
    /email (\d+)/ → number
    /port ([a-z]+)/ → word
    /port (\w+) or port (\d+)/ → word port
    /^window\.(open|close)$/ → keyword
    /\.(woff2?|ttf)$/ → extension
    /video\/(\d{6,11})/ → videoId
    /\/assets\/(images|uploads)\// → keyword
    /clip (\d{6,11}) %/ → clip
    /github\.com\/(\w+\/\w+)\/.*/ → group1
    /:([0-9A-Za-z]{22})/ → group1
    /(@|acct:)\w/ → group1
    /^https?:\/\/([^/:]+)(:\d+)?/ → host port
    /^(\d{4})(-\d\d)(-\d\d)?$/ → year month day
    /^data:(\w+\/\w+);base64,(.*)/ → mediaType data
    new RegExp('(' + term + ')') → group1
  `,
  );

  from(
    'the author, whatever the group accepts',
    String.raw`
    /host=(\d+)/ → host
    /<email>(\d+)<\/email>/ → email
    const [, port] = /([a-z]+)/.exec(s) → port
  `,
  );

  from(
    'the code',
    String.raw`
    const [hours, mins] = /(\d+):(\d+)/.exec(s).slice(1).map(Number) → hours mins
    [, this.from, this.until] = /(\d+) (\d+)/.exec(s) → from until
    const m = /(\d+) (\d+) (\d+)/.exec(s); new Date(m[3], m[1] - 1, m[2]) → month day year
    for (const m of s.matchAll(/(\w+)/g)) authors.push(m[1]) → author
    s.replace(/(\w+)/, (_, p1) => ({ city: p1.trim() })) → city
    if (/(\w+)/.exec(s)[1] === state.closer) done() → closer
    class A { open(channel) {} f(s) { this.open(/(\w+)/.exec(s)[1]); } } → channel
    function getOrderIdFromUrl(url) { return /(\w+)$/.exec(url)[1]; } → orderId
    const [, h, m] = /(\d\d):(\d\d)/.exec(s) → hour minute
    let m = /a(\w+)/.exec(s); m = /b(.*)/.exec(s); const [, comment] = m → word
  `,
  );

  from(
    "the regex's own name",
    String.raw`
    const SKU_PATTERN = /^([A-Z]{3}\d+)$/ → sku
    const branchMatch = s.match(/^(\S+) /) → branch
    const TICKET = /^[A-Z]+(-|_)(\d+)$/ → separator ticketNumber
    const VERSION = /(\d+)\.(\d+)\.(\d+)\.(\d+)/ → major minor patch build
    const widths = { narrow: /^(jan|xyz)/ } → keyword
    const STRIP_RE = /(\w+)/ → word
    const MOBILE = /android|ip(ad|od)/ → keyword
  `,
  );

  from(
    'what tells namesakes apart',
    String.raw`
    /(\w+)=(?:"([^"]*)"|'([^']*)'|(\S+))/ → key doubleQuotedValue singleQuotedValue unquotedValue
    /(\s+)(let)(\s+)(\w+)(\s*)/ → leadingSpace let spaceAfterLet variableName trailingSpace
    /(["'])\w+(["'])/ → openingQuote closingQuote
    /([a-z])([A-Z])/ → lowerLetter upperLetter
    /(\d+):(\d+)/ → firstNumber secondNumber
    export const END_RE = /(\d\d):(\d\d)/, START_RE = /(?<hour>\d\d)h/ → endHour minute
    export const formats = { short: /(\d\d):(\d\d)/, long: /(?<hour>\d\d):(?<minute>\d\d):\d\d/ } → shortHour shortMinute
    const END_RE = /(\d\d):(\d\d)/, START_RE = /(?<hour>\d\d)h/ → hour minute
  `,
  );

  it('are valid and distinct, and leave every match as it was', () => {
    const pieces =
      String.raw`(\d+) (\w+) (\s*) (.*) (a|b) ((x)?y) () (?=(\d\d)) (["']) (é+) : \. - = / # ^ $ | key`.split(' ');
    fc.assert(
      fc.property(textsOf(pieces, 8), textsOf(['12', 'key', 'a', ' ', ':', '.', '=', 'xy'], 6), (source, input) => {
        const before = `new RegExp(${JSON.stringify(`(${source})`)})`;
        const { edits } = nameGroups.apply(sourceOf(before, 'js').sites[0]);
        const [named] = sourceOf(applyEdits(before, edits), 'js').sites;
        assert(named.regex.groups.every(({ name }) => name));
        assert.deepEqual(RegExp(named.regex.source).exec(input)?.slice(), RegExp(`(${source})`).exec(input)?.slice());
      }),
      seeded(200),
    );
  });

  it('come from the code alone where the pattern is huge', () => {
    const all = namesIn(`const [, first] = /${'(\\d+)-'.repeat(300)}/.exec(s)`);
    assert.deepEqual([all[0], all[299]], ['first', 'group300']);
  });
});
