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
