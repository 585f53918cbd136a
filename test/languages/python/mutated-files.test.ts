// Python as it is while someone types, with CPython as the judge of what parses.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { withoutBrokenLines } from '../../../src/languages/python/broken-lines';
import { renamableAt, supportOf } from '../../../src/service/support/registry';
import { groupMentionsAt } from '../../../src/site/group-mentions';
import { hoverText } from '../../../src/service/hover/hover-text';
import { MARKDOWN } from '../../../src/service/hover/text-formats';
import { applyEdits } from '../../../src/text/span';
import { seeded } from '../../support/arbitraries';
import { cpython } from '../../support/cpython';
import { sourceOf } from '../../support/fixtures';
import { findingsIn } from '../../support/rule-checks';

const ORIGINALS = String.raw`
def is_valid_zip(s):
    return bool(re.match(r"\d{5}", s))

PAIR = re.compile(r'''
    (\w+) = (?P<value>[A-z]+)  # a pair
''', re.X)
for m in PAIR.finditer(text):
    print(m.group(1), m["value"], PAIR.sub(r"\2\g<1>", "a"))

class Words:
    WORD = "\bcat"
    def find(self, s):
        if (m := re.search(f"({self.WORD}){{1}}" + "(?:a+)+$", s)):
            return m[1]

x = re.sub(b"%s(a|a)" % re.escape(y), b"\1", \
    s, re.I)
`.split('\n\n');
const ADDED = ['', ...'\\()[]{}\'"#%*+?|.,:= \n', '"""', '\r\n', '(?P<a>', '\\1', '😀'];
const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 3, Infinity), fc.constantFrom(...ADDED)), {
  maxLength: 2,
});
const mutants = fc.tuple(fc.constantFrom(...ORIGINALS), changes).map(([original, all]) =>
  all.reduce((text, [place, removed, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  }, original),
);
const PARSES = `
def parses(code):
    try:
        return bool(compile(code, 'a.py', 'exec'))
    except (SyntaxError, ValueError):
        return False
`;

describe('truncated and mutated Python', () => {
  it('never crashes it or shows a private mark, and every offered edit yields code that parses', async () => {
    const parses = (await cpython()).define(PARSES);
    let editCount = 0;
    const property = fc.property(mutants, fc.nat(), (text, place) => {
      const file = sourceOf(text, 'py');
      const offset = place % (text.length + 1);
      const findings = findingsIn(file);
      assert(file.textPlaceAt(offset).kind && file.groupNamePlacesAt(offset) && groupMentionsAt(file, offset));
      const hovers = file.sites.map((site) => hoverText(site, undefined, undefined, MARKDOWN));
      assert.doesNotMatch([...hovers, ...findings.map(({ message }) => message)].join(), /\[object Object\]/);
      const offers = [
        ...findings.flatMap((finding) => [...finding.fixes(), finding.silence()]),
        ...file.sites.flatMap((site) => supportOf(file).refactors.map(({ apply }) => apply(site))),
        renamableAt(file, text.indexOf('(?P<') + 4)?.renameTo('renamed'),
      ];
      const mended = withoutBrokenLines(text);
      assert.equal(mended.length, text.length);
      if (!parses(text)) return;
      assert.equal(mended, text);
      for (const { edits } of offers.filter((offer) => offer?.edits)) {
        editCount++;
        assert(parses(applyEdits(text, edits)), applyEdits(text, edits));
      }
    });
    fc.assert(property, { ...seeded(200), endOnFailure: true });
    assert(editCount > 100);
  });
});
