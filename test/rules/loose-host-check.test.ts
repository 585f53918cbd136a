import assert from 'node:assert/strict';
import { applyEdits } from '../../src/text/span';
import { fixture, outputOf } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const raw = String.raw;
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('loose-host-check', () => {
  const { flags, passes } = ruleChecks('loose-host-check');
  const OPEN = raw`/^https:\/\/shop\.test/`;

  for (const code of [
    `app.use(cors({ origin: [«${OPEN}», 'https://a.test'] }));`,
    `const origin = «${OPEN}»; app.enableCors({ origin });`,
    `const sites = ['https://a.test', «${OPEN}»]; cors({ origin: sites });`,
    `if («${OPEN}».test(origin)) run();`,
    `new Server({ cors: { origin: «${OPEN}» } });`,
    `cors({ origin(from, done) { done(null, «${OPEN}».test(from)); } });`,
    `onmessage = (event) => { if («${OPEN}».test(event.origin)) run(event.data); };`,
    `const from = req.get('Referer'); if («${OPEN}».test(from)) next();`,
    `const SITES = [«${OPEN}»]; const isTrusted = (url) => SITES.some((site) => site.test(url));`,
    `export const allowedOrigins = [«${OPEN}»];`,
    `if (!url.match(«${OPEN}»)) throw new Error('Wrong site');`,
    `if («${OPEN}».test(next)) res.redirect(next);`,
    `if («${OPEN}».test(url)) headers.Authorization = token;`,
    `z.object({ link: z.string().regex(«${OPEN}») });`,
  ])
    flags(code, { level: 'warning' });
  flags(`if («${OPEN}».test(url)) showLogo();`, { level: 'hint' });
  flags(`if («${OPEN}».test(location.origin)) useProduction();`, { level: 'hint' });
  flags(raw`cors({ origin: «/example\.com$/» });`, { message: /a host with "not" in front of "example.com"/ });
  flags('const isAllowed = (origin) => «new RegExp(`^https://${escape(domain)}`)».test(origin);', {
    message: /"shop.test" stands for escape\(domain\)/,
    fixed: 'const isAllowed = (origin) => new RegExp(`^https://${escape(domain)}(?::\\\\d+)?$`).test(origin);',
  });

  flags(raw`const isAllowed = (s) => «/example\.com/».test(s);`, { fixed: null });

  passes(raw`const isAllowed = (s) => /^run\.sh|^user\.name|^1\.2\.3\.4/.test(s);`);
  flags(raw`const origin = remotes.find((each) => «/git\.example\.com/».test(each.url));`, { level: 'hint' });
  flags(raw`const own = mappings.filter((each) => «/app\d*\.example\.com/».test(each.origin));`, { level: 'hint' });
  passes(`const isBlocked = (url) => ${OPEN}.test(url);`);
  passes(`const isSafe = (url) => !${OPEN}.test(url);`);
  passes(`function isSafe(url) { if (${OPEN}.test(url)) return false; return true; }`);
  passes(`const hasLink = (text) => ${OPEN}.test(text);`);
  passes(`expect(url).toMatch(${OPEN}); assert(${OPEN}.test(url));`);
  passes(`const path = url.replace(${OPEN}, '');`);
  passes('const isAllowed = (url) => new RegExp(`^https://${hostPattern}`).test(url);');
  for (const [subject, pattern] of [
    ['origin', raw`^https:\/\/.*\.shop\.test$`],
    ['origin', raw`https:\/\/shop\.test$`],
    ['origin', raw`^http:\/\/localhost:\d+`],
    ['origin', raw`\.shop\.test$`],
    ['host', raw`(^|\.)shop\.test$`],
    ['host', raw`app\.example\.com$`],
    ['host', raw`^(?:localhost|[\w.-]+\.[a-z]+)$`],
    ['url', raw`^https:\/\/(?:[\w-]+\.)*shop\.test(?:\/|$)`],
    ['url', raw`^https:\/\/shop\.test\/.*`],
    ['url', raw`^https:|^http:\/\/shop\.test\/`],
  ])
    passes(`const isAllowed = (${subject}) => /${pattern}/.test(${subject});`);

  const rulesOn = (pattern) =>
    findingsIn(fixture(`const isValidOrigin = (origin) => /${pattern}/.test(origin);`).file).map(({ rule }) => rule);
  it('gives one finding for one cause', () => {
    assert.deepEqual(rulesOn(raw`^https:\/\/\w+-\d+\.example\.com`), ['loose-host-check']);
    assert.deepEqual(rulesOn(raw`^https:\/\/www.example\.com$`), ['unescaped-dot']);
    assert.deepEqual(rulesOn(raw`^https:\/\/example.com`), ['loose-host-check', 'unescaped-dot']);
  });

  // Each row has what is checked, the pattern, the cause, and the addresses that must go on passing.
  for (const [subject, pattern, cause, ...good] of [
    ['origin', raw`^https:\/\/shop\.test`, /host ends/, 'https://shop.test', 'https://shop.test:8443'],
    ['origin', raw`shop\.test$`, /requires a dot/, 'https://shop.test', 'http://a.b.shop.test'],
    ['origin', raw`^https:\/\/.*shop\.test$`, /requires a dot/, 'https://shop.test', 'https://a.shop.test'],
    ['origin', raw`^https:\/\/.+shop\.test$`, /requires a dot/, 'https://www.shop.test'],
    ['origin', raw`^https:\/\/.*.shop\.test$`, /requires a dot/, 'https://a.b.shop.test'],
    ['origin', raw`^https:\/\/a\.test|b\.test$`, /host ends/, 'https://a.test', 'https://b.test'],
    ['origin', raw`localhost|127\.0\.0\.1`, /host ends/, 'http://localhost:3000', 'http://127.0.0.1'],
    ['host', raw`^(localhost|127\.)`, /host ends/, 'localhost:80', '127.0.0.1'],
    ['host', raw`\bshop\.test$`, /requires a dot/, 'shop.test', 'a.shop.test'],
    ['host', raw`\.?shop\.test$`, /requires a dot/, 'shop.test', 'a.shop.test'],
    ['host', raw`^(.*\.?)shop[.]test$`, /requires a dot/, 'shop.test', 'a.shop.test'],
    ['url', raw`shop\.test`, /host ends/, 'https://shop.test', 'https://a.shop.test/b?c'],
    ['url', raw`^https:\/\/example\.(com|org)\/?`, /host ends/, 'https://example.org/a', 'https://example.com?a'],
    ['url', raw`^https?:\/\/(www\.)?shop\.test.*$`, /host ends/, 'http://www.shop.test/a'],
    ['url', raw`^http:\/\/localhost(:|\/|$)`, /user name/, 'http://localhost:3000/a@b', 'http://localhost'],
    ['url', raw`^http:\/\/localhost:.*$`, /user name/, 'http://localhost:3000/done'],
    ['url', raw`^https:\/\/.*\.shop\.test\/`, /\.\* can run past/, 'https://a.b.shop.test/c'],
    ['url', raw`^https:\/\/.*shop\.test\/`, /requires a dot/, 'https://a.b.shop.test/c', 'https://shop.test/'],
    ['url', raw`^https:\/\/[^/]+\.shop\.test\/`, /can run past/, 'https://a.shop.test/'],
    ['url', raw`https:\/\/shop\.test\/`, /start of the URL/, 'https://shop.test/a'],
    ['email', raw`@shop\.test`, /host ends/, 'a@shop.test'],
  ])
    it(`mends /${pattern}/ on a ${subject}`, () => {
      const code = `const isAllowed = (${subject}) => /${pattern}/.test(${subject});`;
      const finding = findingsIn(fixture(code).file).find(({ rule }) => rule === 'loose-host-check');
      assert.match(finding.message, cause);
      if (finding.input.includes('//')) assert.match(new URL(finding.input).hostname, /other\.test$|^not/);
      const probe = `console.log(${JSON.stringify(good)}.every(isAllowed), isAllowed('${finding.input}'))`;
      const fixed = applyEdits(code, finding.fixes()[0].edits);
      assert.equal(outputOf(code + probe), 'true true');
      assert.equal(outputOf(fixed + probe), 'true false', fixed);
      assert(!findingsIn(fixture(fixed).file).some(({ rule }) => rule === 'loose-host-check'), fixed);
    });
  passes(raw`const ALLOWED = /^http:\/\/localhost(:|\/|$)/; if (!document.referrer.match(ALLOWED)) throw new Error();`);
  flags(raw`const ALLOWED = «/^http:\/\/localhost(:|\/|$)/»; if (!url.match(ALLOWED)) throw new Error();`);
  const link = raw`«/https:\/\/example\.com\/video\//»`;
  flags(`function download(url) { if (!${link}.test(url)) throw new Error('Invalid URL'); }`, { level: 'hint' });
  flags(`const isTrusted = (url) => ${link}.test(url);`, { level: 'warning' });
  flags(`(req) => { if (!${link}.test(req.query.url)) throw new Error('Invalid URL'); }`, { level: 'warning' });
  const loading = (rest) =>
    raw`function load(url) { if (!«/^https:\/\/example\.com/».test(url)) throw new Error('Invalid URL'); ${rest} }`;
  flags(loading('return fetch(url);'), { level: 'warning' });
  flags(loading('return url.match(VIDEO)[1];'), { level: 'hint' });
  passes(raw`const isAllowed = (url) => /(^|.*\/)index\.md/.test(url);`);
  flags(raw`const isAllowed = (url) => «/^https:\/\/example\.md/».test(url);`);
});

describe('loose-host-check in Python', () => {
  const { flags, passes } = checksOf('loose-host-check');
  flags('def is_allowed(host):\n    return re.search(«r"example\\.com$"», host)', { level: 'warning' });
  passes('def is_allowed(url):\n    return re.fullmatch(r"https://example\\.com", url)');
  passes('if re.match(r"https://example\\.com", url):\n    raise Blocked()');
});

describe('loose-host-check beside a comparison of the parsed host', () => {
  const { flags, passes } = ruleChecks('loose-host-check');
  const trusted = (test) => String.raw`const isTrusted = (u) => /^https:\/\/example\.com/.test(u) ${test};`;
  passes(trusted(`&& new URL(u).hostname === 'example.com'`));
  passes('def is_trusted(u):\n    return re.match(r"https://example\\.com", u) and urlparse(u).hostname == HOST', {
    language: 'py',
  });
  for (const test of [`|| new URL(u).hostname === 'example.com'`, `&& new URL(other).hostname === 'example.com'`])
    flags(trusted(test).replace(/\/\^.*com\//, '«$&»'));
});
