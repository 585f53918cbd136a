import { prepareFileType } from '../../src/node/parsers';
import { ruleChecks } from '../support/rule-checks';

describe('failing-example', () => {
  const { flags, passes } = ruleChecks('failing-example');
  flags('// regex-matches: "12", «"a"»\n// regex-rejects: "b", «"3"»\nconst a = /^\\d+$/, b = /x/;', {
    message: /"a" does not match/,
  });
  flags('x = {\n  a: /a/,\n  /* regex-matches: «"a"» */\n  b: new RegExp("b"),\n};');
  flags(`// regex-rejects: «"${'a'.repeat(40)}!"»\nx = /^(a+)+$/;`, { message: /was stopped/ });
  flags(`// regex-matches: "a", «'b'»\nx = /a/;`, { message: /double quotes/ });
  flags(`// regex-matches: "a" «"b"»\nx = /a/;`, { message: /comma/ });
  flags(`// regex-matches: «"\\d"»\nx = /a/;`, { message: /not a JSON string/ });
  flags(`// regex-matches: «"a»\nx = /a/;`, { message: /closing quote/ });
  flags(`// «regex-matches "a"»\nx = /a/;`, { message: /colon/ });
  flags(`// «regex-matches: "a"»\nf();\nx = /a/;`, { message: /No regex follows/ });
  passes('// regex-matches: "a\\n\\"b\\", c", "aa",\n/** Doc. */\nexport const x = /a/g;');
  passes('const s = `\n// regex-matches: "b"\n`, x = /a/; // regex-matches-all is prose');
});

describe('the fixes of failing-example', () => {
  before(() => prepareFileType('python'));
  const { flags } = ruleChecks('failing-example');
  const mends = (marked, from, to, options = {}) =>
    flags(marked, { ...options, fixed: marked.replace(/[«»]/g, '').replace(from, () => to) });
  mends('// regex-matches: «"a-b"»\nx = /^[a-z]+$/;', '[a-z]', '[a-z-]', {
    message: /^"a-b" does not match\. It stops at "-", after "a", where the pattern wants \[a-z\] or the end\.$/,
    title: /^Allow "-" in \[a-z\] \(also accepts "/,
  });
  mends('// regex-matches: «"a 1"»\nx = new RegExp("^a1$");', 'a1$', 'a\\\\s*1$');
  mends('// regex-matches: «"YES"»\nx = /^yes$/;', '$/', '$/i');
  mends('// regex-matches: «"A-12"»\nx = new RegExp("");', '""', '"^A-\\\\d{2}$"', {
    title: /shape.*: \^A-\\d\{2\}\$/,
  });
  mends('// regex-captures: «"v12"» => ["12"]\nx = /^v(\\d)/;', '\\d', '\\d+');
  const language = 'py';
  mends('import re\n# regex-rejects: «"12 x"»\nre.match(r"\\d\\d", s)', '\\d"', '\\d\\Z"', { language });
  mends('import re\n# regex-matches: «"A-12"»\nre.fullmatch(r"", s)', 'r""', 'r"A-\\d{2}"', { language });
  flags('// regex-matches: «"b"»\n// regex-rejects: "b"\nx = /a/;', { fixed: null });
});

describe('examples that say what is captured', () => {
  const { flags, passes } = ruleChecks('failing-example');
  const MONTH = '\nx = /^(?<year>\\d{4})(?:-(\\d\\d))?$/;';
  passes(`// regex-captures: "2024-03" => ["2024", "03"], "2024" => ["2024", null]${MONTH}`);
  passes(`/* regex-captures: "2024-03"=>{"year":"2024","2":"03",} */${MONTH}`);
  for (const [list, message] of [
    ['«"2024-03"» => { "year": "24" }', /matches, but group year holds "2024" where it should hold "24"\.$/],
    ['«"2024"» => ["2024", ""]', /group 2 takes no part where it should hold ""/],
    ['«"2024-03"» => ["2024", null]', /group 2 holds "03" where it should take no part/],
    ['«"24"» => ["24", null]', /does not match/],
    ['"2024" => «["2024"]»', /lists 1 capture, but the regex has 2 groups/],
    ['"2024" => «{ "yaer": "2024" }»', /no group "yaer"\. (?:Did you mean|It has) "year"/],
    ['"2024" «["2024", null]»', /Write => after the text/],
    ['"2024" => «"2024"»', /Write the captures as/],
    ['"2024" => [«2024]»', /as a JSON string, or as null/],
    ['"2024" => «["2024"»', /no closing \]/],
    ['"2024" => ["2024" «null]»', /comma between captures/],
    ['"2024" => { «year: "2024" }»', /name of a group in double quotes/],
    ['"2024" => { "year": "1", «"year": "2" }»', /listed twice/],
  ])
    flags(`// regex-captures: ${list}${MONTH}`, { message });
});
