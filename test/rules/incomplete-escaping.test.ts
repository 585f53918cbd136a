import { checksFor } from '../support/mend-checks';

const raw = String.raw;

describe('incomplete-escaping', () => {
  const { flags, passes, mends } = checksFor('incomplete-escaping');
  flags(raw`new RegExp(path.sep.replace(«'\\'», '\\\\'))`, { level: 'hint' });
  flags(raw`for (const word of ['\\a', '\\b']) use(word.replace(«'\\'», '\\\\'))`, { level: 'hint' });
  flags(raw`for (const word of ['\\a', '\\b\\c']) use(word.replace(«'\\'», '\\\\'))`, { level: 'warning' });
  for (const name of ['ch', 'sep', 'entity'])
    flags(`(${name}) => ${name}.replace(«'<'», '&lt;')`, { level: 'warning' });
  mends(raw`x = '""'.replace(/"/, '\\"')`, raw`\"\"`);
  mends(raw`x = "''".replace('\'', '\'\\\'\'')`, raw`'\'''\''`);
  mends(`x = '"a"'.replace('"', '""')`, '""a""');
  mends("x = '<<>>'.replace('<', '&lt;').replace('>', '&gt;')", '&lt;&lt;&gt;&gt;');
  mends(raw`x = '..'.replace(/[.*+]/, '\\$&')`, raw`\.\.`);
  mends("x = '<>'.replace(/[&<>]/, (c) => `&#${c.charCodeAt(0)};`)", '&#60;&#62;');
  passes(raw`x = s.replace(/\\\\/g, '\\').replace(/\\"/g, '"')`);
  mends(raw`x = '""'.replace(/["\\]/, (c) => '\\' + c)`, raw`\"\"`);
  mends("const M = { '<': '&lt;', '>': '&gt;' }; x = '<>'.replace(/[<>]/, (c) => M[c])", '&lt;&gt;');
  mends(raw`x = 'a\n\n'.replace('\n', '<br>')`, 'a<br><br>');
  mends("x = '<&'.split('<').join('&lt;').split('&').join('&amp;')", '&lt;&amp;');
  passes("while (s.includes('<')) s = s.replace('<', '&lt;')");
  const decoding = (amp) => `s = s.replace(${amp}, '&').replace(/&lt;/g, '<');`;
  passes(`let s = f(), last; do { last = s; ${decoding('/&amp;/g')} } while (s !== last);`);
  flags(`let s; while ((s = next())) { ${decoding('«/&amp;/g»')} }`);
  mends("x = 'a b c'.replace(' ', '%20')", 'a%20b%20c');
  mends("x = '&amp;&amp;'.replace('&amp;', '&')", '&&');
  mends("const LT = /</; ['<<'.replace(LT, '&lt;'), LT.global]", ['&lt;&lt;', false]);
  mends("x = '<>&'.replace(/</g, '&lt;').replaceAll('>', '&gt;').replace(/&/g, '&amp;')", '&lt;&gt;&amp;');
  mends(raw`let s = '"'; s = s.replace(/"/g, '\\"'); s = s.replace(/\\/g, '\\\\'); s`, raw`\"`);
  mends("x = '&amp;lt;'.replace(/&amp;/g, '&').replace(/&lt;/g, '<').replace(/&gt;/g, '>')", '&lt;');
  mends(raw`x = '&amp;#60;'.replace(/&amp;/g, '&').replace(/&#(\d+);/g, (_, n) => String.fromCharCode(n))`, '&#60;');
  flags(raw`x = s.replace(«/\\\\/g», '\\').replace(/\\n/g, '\n')`, { fixed: null, message: /one pass/ });
  flags("x = color.replace(«'#'», '%23')", { level: 'hint' });
  passes(raw`x = s.replace(/,/, '.').replace(/^"/, '\\"').replace('T', ' ').replace('\\', '/')`);
  passes("x = s.replace(/</g, '&lt;').replace(/&(?!\\w+;)/g, '&amp;')");
  passes("x = s.replace(/&lt;/g, '<').replace(/&amp;/g, '&')");
  passes("a = s.replace(/</g, '&lt;'); b = s.replace(/&/g, '&amp;')");
  flags("x = (s = s.replace(«'<'», '&lt;')).replace('>', '&gt;');", { message: /1 other call/ });
  flags(raw`const text = 'a\nb'; html = text.replace(«'\n'», '<br>');`, { level: 'hint' });
  flags(raw`const text = 'a\nb\nc'; html = text.replace(«'\n'», '<br>');`, { level: 'warning' });
  passes(raw`code = JSON.stringify(data).replace(/'/g, '\\u0027').replace(/\\/g, '\\u005c');`);
  flags(raw`code = JSON.stringify(data).replace(/'/g, "\\'").replace(«/\\/g», '\\\\');`);
  flags(`html = s.split('').map((each) => each.replace(«'<'», '&lt;'));`, { level: 'hint' });
  flags(`html = [...lines].map((line) => line.replace(«'<'», '&lt;'));`, { level: 'warning' });
  passes(`let html = line; for (let at = 0; at < 9; at++) if (line[at] === ' ') html = html.replace(' ', '&nbsp;');`);
  flags(`let html; while ((line = next())) { html = line; html = html.replace(«' '», '&nbsp;'); }`);
  flags(`let line; while ((line = next())) line = line.replace(«' '», '&nbsp;');`);
  flags(`for (let line of lines) line = line.replace(«' '», '&nbsp;');`);
  flags(`for (let at = 0; at < 9; at++) lines[at] = lines[at].replace(«' '», '&nbsp;');`);
  flags(raw`<template><p v-html="post.body.replace(«'\n'», '<br>')"></p></template>`, {
    language: 'vue',
    fixed: raw`<template><p v-html="post.body.replace(/\n/g, '<br>')"></p></template>`,
  });
});
