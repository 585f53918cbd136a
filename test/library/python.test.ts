// What Insert Pattern writes into Python, run on CPython.
import assert from 'node:assert/strict';
import { PATTERNS } from '../../src/library/catalog';
import { analyzeBacktracking } from '../../src/regex/backtracking/analyze';
import { fittedPatterns } from '../../src/service/fitted-patterns';
import { applyEdits } from '../../src/text/span';
import { cpython } from '../support/cpython';
import { fixture } from '../support/fixtures';
import { foundBy } from './found-by';
import { AROUND_ONE } from './surroundings';

const raw = String.raw;
/** Their note says so. */
const RUN_ON_IN_CSV = ['url', 'https-url', 'url-parts', 'query-pair'];

/** For each form, the file after the insertion. Or the reason why there is none. */
function inserted(name, marked) {
  const { file, text, cursor, spans } = fixture(marked, 'py');
  const pattern = PATTERNS.find((each) => each.name === name);
  const choices = fittedPatterns(pattern, file, spans[0] ?? { file: file.file, start: cursor, end: cursor });
  if (typeof choices === 'string') return choices;
  return Object.fromEntries(choices.map(({ form, edits }) => [form, applyEdits(text, edits)]));
}

describe('the library in Python', () => {
  let found;
  before(async () => {
    found = (await cpython()).define(`
def found(program, texts):
    scope = {}
    with __import__('warnings').catch_warnings(action='error'):
        exec(program, scope)
    return [[m[0] for m in scope['P'].finditer(text)] for text in texts]`);
  });
  const accepted = (program, texts) => {
    const matches = found(program, texts);
    return texts.filter((_, index) => matches[index].length > 0);
  };

  for (const { name, accepts, rejects, isSearch, inText } of PATTERNS.filter((each) => each.name !== 'emoji'))
    it(`${name} holds to its examples in every form`, () => {
      const examples = [...accepts, ...rejects];
      const { whole, search } = inserted(name, 'P = ‸\n');
      assert.deepEqual(accepted(isSearch ? search : whole, examples), accepts);
      const [start, end] = isSearch ? ['', ''] : ['\\A', '\\Z'];
      const { fragment } = inserted(name, `import re\nP = re.compile(r"${start} (?#)‸${end}", re.X | re.M | re.S)`);
      assert.deepEqual(accepted(fragment, examples), accepts, fragment);
      if (isSearch || inText === false) return;
      const places = Object.keys(AROUND_ONE).filter(
        (place) => place !== 'in a CSV row' || !RUN_ON_IN_CSV.includes(name),
      );
      const texts = [...rejects, ...accepts.flatMap((value) => places.map((place) => AROUND_ONE[place](value)))];
      const [inPython, inJavaScript] = [found(search, texts), texts.map(foundBy(name))];
      assert.deepEqual(
        texts.filter((_, index) => inPython[index].join('\0') !== inJavaScript[index].join('\0')),
        [],
      );
    });

  const ZIP = raw`^\d{5}(?:-\d{4})?\Z`;
  const LISTED = ZIP.replaceAll('\\d', '[0-9]');
  const CALL = `re.compile(r"${ZIP}", re.ASCII)`;
  for (const [before, after] of [
    ['‸', `import re\n\n${CALL}`],
    ['#!/bin/python\n"""Doc."""\nx = ‸\n', `#!/bin/python\n"""Doc."""\n\nimport re\n\nx = ${CALL}\n`],
    ['# Licence\n\n# Why\nx = ‸', `# Licence\n\nimport re\n\n# Why\nx = ${CALL}`],
    [
      'from __future__ import annotations\r\nimport os\r\nf(«None»)',
      `from __future__ import annotations\r\nimport re\r\nimport os\r\nf(${CALL})`,
    ],
    ['import os, re\ndef f():\n    return ‸', `import os, re\ndef f():\n    return ${CALL}`],
    ['import re as rx\nx = ‸', `import re as rx\nx = ${CALL.replaceAll('re.', 'rx.')}`],
    ['import re\nre.match(‸, s)', `import re\nre.match(r"(?a)${ZIP}", s)`],
    [
      'import re\nre.match(r"‸", s, re.M | re.U)',
      `import re\nre.match(r"${LISTED.replace('^', '\\A')}", s, re.M | re.U)`,
    ],
    ['import re\nre.compile(rb"‸")', `import re\nre.compile(rb"${ZIP}")`],
    ['x = f"‸"', `x = f"${LISTED.replace(/[\\{}]/g, '$&$&')}"`],
  ])
    it(`fits into ${JSON.stringify(before)}`, () => assert.equal(inserted('zip', before).whole, after));

  it('says what it does otherwise than in JavaScript', () => {
    const { file } = fixture('', 'py');
    const noteOf = (name) =>
      fittedPatterns(
        PATTERNS.find((each) => each.name === name),
        file,
        { file: file.file, start: 0, end: 0 },
      ).at(-1).note;
    for (const name of RUN_ON_IN_CSV) assert.match(noteOf(name), /CSV row/);
    assert.match(noteOf('integer'), /range.*no Unicode properties/);
    assert.equal(noteOf('line-break'), undefined);
  });

  it('stays linear where it lists letters', () => {
    for (const name of ['domain', 'url-parts', 'email'])
      assert.equal(
        analyzeBacktracking(fixture(inserted(name, 'P = ‸').search, 'py').file.sites[0].regex).kind,
        'linear',
        name,
      );
  });

  it('goes where a statement or a value can begin', () => {
    for (const marked of [
      'def f():\n    a = 1\n    ‸\n    return a',
      'def f():\n    pass\n‸\nf()',
      'a = 1; ‸',
      'if 1: ‸\na = 1',
      'if ‸:\n    pass',
      'a = [\n‸\n    ]',
      'a = {}; a[‸] = 1',
    ])
      assert.deepEqual(found(`${inserted('zip', marked).whole}\nP = re.compile("a")`, ['a']), [['a']], marked);
  });

  it('groups a fragment that a count follows', () =>
    assert.equal(
      inserted('zip', 'import re\nre.compile(r"a‸?", re.A)').fragment,
      `import re\nre.compile(r"a(?:${ZIP.slice(1, -2)})?", re.A)`,
    ));

  for (const [name, marked, reason] of [
    ['emoji', 'x = ‸', /nothing like/],
    ['zip', 'x = 1  # ‸', /cannot stand/],
    ['zip', 'x = na‸me', /cannot stand/],
    ...[
      'x = f(a)‸',
      'import os ‸',
      '‸  for a in b: pass',
      'def f():\n    a = 1\n‸\n    return a',
      'def f():\n    a = 1\n      ‸\n    return a',
      'class A:‸\n    a = 1',
      '‸\nfrom __future__ import annotations',
      'del a, «b»',
      'with a as «b»: pass',
      'match a:\n    case «1»: pass',
    ].map((marked) => ['zip', marked, /cannot stand/]),
    ['zip', 'x = f"{‸y}"', /cannot/],
    ['zip', 'def f(re):\n    return ‸', /something else/],
    ['zip', 'x = "\\‸n"', /escape/],
    ['zip', 'import re\nre.compile(r"[a‸]")', /inside a class/],
    ['name', 'import re\nre.compile(rb"‸")', /bytes/],
  ])
    it(`refuses ${name} at ${JSON.stringify(marked)}`, () => assert.match(inserted(name, marked), reason));
});
