import assert from 'node:assert/strict';
import { applyEdits } from '../../src/text/span';
import { fixture } from '../support/fixtures';
import { findingsIn, ruleChecks } from '../support/rule-checks';

const { flags, passes } = ruleChecks('unanchored-validator');
const raw = String.raw;
const html = { language: 'html' };
const checksOf = (rule) => ruleChecks(rule, { language: 'py' });

describe('unanchored-validator', () => {
  passes(`z.templateLiteral(['https://', z.string().regex(/\\w+/), '.com'])`);
  flags(`const isValidZip = (s) => «/\\d{5}/».test(s)`, {
    message: /"abc12345xyz"/,
    fixed: `const isValidZip = (s) => /^\\d{5}$/.test(s)`,
  });
  flags(`function validate(s) { return s.match(«/^[a-z]+/») !== null; }`, {
    fixed: `function validate(s) { return s.match(/^[a-z]+$/) !== null; }`,
  });
  flags(`const isValid = «/^small|large$/».test(s)`, { fixed: `const isValid = /^(?:small|large)$/.test(s)` });
  flags(`const isValid = «/\\d{5}|[A-Z]{3}/».test(s)`, { fixed: `const isValid = /^(?:\\d{5}|[A-Z]{3})$/.test(s)` });
  flags(`const isValid = «/^\\d+$/m».test(s)`, { message: /m flag/, fixed: `const isValid = /^\\d+$/.test(s)` });
  flags(`const isEmail = (s) => «/\\S+@\\S+\\.\\S+/».test(s)`);
  flags(`const invalid = !«/\\d{3}-\\d{4}/».test(s)`);
  flags(`const EMAIL = «/\\w+@\\w+/»; if (!EMAIL.test(input)) throw new Error('Try again')`);
  flags(`if («/\\d{4}/».test(pin) === false) errors.push('Invalid PIN')`);
  flags(`function isValidId(s) { if (s.search(«/[a-f]{8}/») === -1) return false; return true; }`);
  flags(`function isUuid(s) { if («/[\\da-f]{32}/».test(s)) return true; return false; }`);
  for (const name of [
    'isValidStartDate',
    'isValidLikeCount',
    'validateEndTime',
    'isValidSearchId',
    'startDateIsValid',
    'hasValidFormat',
  ])
    flags(`const ${name} = (s) => «/\\d{4}-\\d\\d/».test(s)`);
  for (const message of [
    'Invalid container id',
    'Missing or invalid id',
    'Invalid order no',
    'Please include a valid id',
  ])
    flags(`function findUser(id) { if (!«/[\\da-f]{12}/».test(id)) throw new Error('${message}'); }`);
  flags(`const hasValidZip = (user) => «/\\d{5}/».test(user.zip)`);

  for (const name of ['containsValidDate', 'startsWithValidYear', 'isValidPrefix', 'validateHasYear', 'hasValidDate'])
    passes(`const ${name} = (s) => /\\d{4}/.test(s)`);
  for (const message of [
    'Invalid: must contain a year',
    'No year found',
    "It doesn't contain a valid year",
    'More information',
  ])
    passes(`if (!/\\d{4}/.test(s)) throw new Error("${message}")`);
  passes(`const isValid = (s) => isEmail(s) && /@[a-z]+\\.edu/.test(s)`);
  passes(
    `function f(s) { if (/#\\w+/.test(s)) return s; else { const n = parse(s); if (!n) throw Error('Invalid text'); } }`,
  );
  passes(`const hasZip = (s) => /\\d{5}/.test(s)`);
  passes(`const isValid = (s) => !/[<>]{2}/.test(s)`);
  passes(`const isValidPhone = (s) => /\\d{10}/.test(s) && s.length === 10`);
  passes(`function f() { const hex = s.slice(i, i + 4); if (!/[\\da-f]{4}/.test(hex)) throw Error('Invalid escape') }`);
  passes(`z.string().regex(/[A-Z]/).regex(/\\d{2}/)`);
  passes(`const isValidUrl = (s) => /^https?:\\/\\//.test(s) || /^[a-z]+:/.test(s)`);
  passes(`const isValidImage = (s) => /\\.(png|jpe?g)$/.test(s) && /\\.\\w{3,4}$/.test(s)`);
  passes(`const isValidType = /jpeg|png/.test(mime)`);
  passes(`const isValidName = (s) => /^[A-Z]/.test(s) && /\\S+/.test(s)`);
  passes(`function validate(p) { return /[a-z]+/.test(p) && /\\d+/.test(p); }`);
  passes(`const isValidPassword = (p) => /(?=.*\\d)(?=.*[a-z]).{8,}/.test(p)`);
  passes(`if (!/\\d{2}/.test(s)) throw new Error('It must contain two digits')`);
  passes(`if (/\\d{16}/.test(message)) throw new Error('Invalid message')`);
  passes(`const ZIP = /\\d{5}/; const isValid = ZIP.test(s); text.replace(ZIP, '')`);
  passes(`const isValid = /^\\d+(?:\\s|$)/.test(s) && /^\\s|\\s$/.test(s) && /\\d{5}/y.test(s)`);
  passes(`const isValid = /(^\\d{5}$)|(^\\d{9}$)/.test(s)`);
  passes('const isValid = RegExp(`${start}\\\\d{5}`).test(s)');
  passes(`if (/\\d{4}-\\d\\d/.test(line)) count++`);

  for (const limit of ['5 === s.length', 's?.length <= 5', 's.length < 6', '!(s.trim().length > 5)', 's.length < max'])
    passes(`const isValidZip = (s) => ${limit} && /\\d{5}/.test(s)`);
  for (const guard of ['s.length > 5', '!s || n !== 5', '6 <= n', '!isNumeric(s)', '!/^\\d+$/.test(s)'])
    passes(`function validate(s) { const n = s.length; if (${guard}) return false; return /\\d{5}/.test(s); }`);
  passes(`if (s.length !== 5) throw Error('Length'); if (!/\\d{5}/.test(s)) throw Error('Invalid zip')`);
  flags(`const isValidZip = (s) => s.length > 0 && «/\\d{5}/».test(s)`);
  flags(`const isValidZip = (s) => s.length === 0 || «/\\d{5}/».test(s)`);
  flags(`function validate(s) { if (s.length >= 7) return false; return «/\\d{5}/».test(s); }`, {
    message: /accepts ".{6}"/,
  });
  passes(`z.string().regex(/^[\\w-]+$/).regex(/[a-z]+-\\d+/); z.string().regex(/[0-9]+/, 'Must have numbers')`);
  flags(`z.string().regex(«/[0-9]+/», 'Must have digits only')`);
  passes(`z.string().regex(/^https?:\\/\\/\\w+/); z.string().regex(/\\w+\\.(png|jpg)$/)`);
  flags(`z.string().regex(«/^user_\\d+/»)`);
  flags(`const checkPhone = (s) => «/\\d{3}-\\d{4}/».test(s)`);
  flags(`function save(req, res) { if (!«/\\d{5}/».test(req.body.zip)) return res.status(400).send('bad'); }`);
  flags(`const validators = { zip: (s) => «/\\d{5}/».test(s) }`);
  passes(`const passwordValidators = { digits: (s) => /\\d{2}/.test(s) }, rules = { year: (s) => /\\d{4}/.test(s) }`);
  passes(`const validators = { hasYear: (s) => /\\d{4}/.test(s) }`);
  flags(`function f(s) { const found = s.match(«/\\d{5}/»); if (!found) throw Error('Invalid zip'); }`);
  passes(`function f(s) { const found = s.match(/\\d{5}/); if (!found) throw Error('Invalid zip'); return found[0]; }`);
  for (const any of ['.', '[^]', '[\\s\\S]', '[\\w\\W]', '[\\D\\d]', '[^\\n]', '(?:.|\\n)'])
    passes(`const isValid = (s) => /^[a-z]{2}${any}*/.test(s); const isValidB = /a${any}{2}b/.test(s)`);
  flags(`const isValid = «/^[а-я]+/».test(s)`);
});

describe('Valibot and zod/mini', () => {
  const { flags, passes } = ruleChecks('unanchored-validator');
  for (const schema of [
    'v.pipe(v.string(), v.regex(§))',
    "v.object({ zip: v.optional(v.pipe(v.string(), v.trim(), v.nonEmpty(), v.regex(§, 'Bad zip'))) })",
    'pipe(string(), regex(§), maxLength(20))',
    'z.string().check(z.regex(§))',
    'z.string().check(z.trim()).check(z.minLength(1), z.regex(§))',
    'z.string().regex(§).check(z.maxLength(20))',
  ])
    flags(schema.replace('§', raw`«/\d{5}/»`), { fixed: schema.replace('§', () => raw`/^\d{5}$/`) });
  for (const schema of [
    'v.pipe(v.string(), v.regex(§), v.maxLength(5))',
    'v.pipe(v.string(), v.email(), v.regex(§))',
    'v.pipe(v.string(), v.regex(§), ownRule)',
    'v.pipe(Email, v.regex(§))',
    'const a = v.pipe(v.string(), v.regex(§)); v.pipe(a, v.length(5))',
    'z.string().check(z.regex(§)).check(z.length(5))',
    'z.string().check(z.regex(§), z.regex(/^a/))',
    'z.email().check(z.regex(§))',
  ])
    passes(schema.replace('§', raw`/\d{5}/`));
});

describe("Angular's anchors", () => {
  const { flags, passes } = ruleChecks('unanchored-validator', html);
  flags('<input formControlName="zip" «pattern="[0-9]{5}|[0-9]{9}"»>', {
    message: /"\d{5}xyz", because Angular adds anchors without a group/,
    fixed: '<input formControlName="zip" pattern="(?:[0-9]{5}|[0-9]{9})">',
  });
  flags('<ion-input [(ngModel)]="a" «pattern="^yes|no"»></ion-input>', {
    fixed: '<ion-input [(ngModel)]="a" pattern="^(?:yes|no)"></ion-input>',
  });
  flags('<textarea ngModel «pattern="^a|b|c$"»></textarea>', {
    fixed: '<textarea ngModel pattern="^(?:a|b|c)$"></textarea>',
  });
  flags("Validators.pattern(«'yes|no'»)", { language: 'ts', fixed: "Validators.pattern('(?:yes|no)')" });
  passes('<input pattern="[0-9]{5}|[0-9]{9}">');
  for (const rest of ['pattern="(a|b)"', 'pattern="a$|^b"', 'pattern="[a-z]+"', 'pattern="aa|bb" maxlength="2"'])
    passes(`<input ngModel ${rest}>`);
});

describe('unanchored-validator on file endings', () => {
  const { flags, passes } = ruleChecks('unanchored-validator');
  it('offers to keep .jsx in a rule for .js', () => {
    const { text, file } = fixture(String.raw`rule = { test: /\.js/, loader };`);
    const { edits } = findingsIn(file)[0].fixes()[1];
    assert.equal(applyEdits(text, edits), String.raw`rule = { test: /\.jsx?$/, loader };`);
  });
  flags(String.raw`build.onLoad({ filter: «/\.ts|tsx$/» }, load);`);
  flags(String.raw`new CompressionPlugin({ test: «/\.js$|\.css/» });`);
  flags(String.raw`export default { plugins: [babel({ include: «/\.js|jsx$/» })] };`);
  flags(String.raw`require.context('.', true, «/\.png|jpg$/»);`);
  flags(String.raw`if (!file.originalname.match(«/\.(jpg|png)/»)) done(null, false);`, { level: 'warning' });
  for (const [wrong, right] of [
    [String.raw`\.png|jpg$`, String.raw`\.(?:png|jpg)$`],
    [String.raw`^.*\.png|jpg$`, String.raw`^.*\.(?:png|jpg)$`],
    [String.raw`\w+\.png|jpg$`, String.raw`\w+\.(?:png|jpg)$`],
    [String.raw`\.bmp|gif$`, String.raw`\.(?:bmp|gif)$`],
    [String.raw`\.xls|\.xlsx$`, String.raw`\.xls$|\.xlsx$`],
    [String.raw`[.]png|jpg$`, String.raw`[.](?:png|jpg)$`],
    [String.raw`\.tar\.gz|zip$`, String.raw`\.(?:tar\.gz|zip)$`],
    [String.raw`\.test\.js|ts$`, String.raw`\.test\.(?:js|ts)$`],
    [String.raw`\.png|\.jpe?g|gif$`, String.raw`\.png$|\.jpe?g$|\.gif$`],
    [String.raw`\.css$|\.scss`, String.raw`\.css$|\.scss$`],
    [String.raw`\.(png|jpg$)`, String.raw`\.(png$|jpg$)`],
    [String.raw`\.woff2?|ttf(\?.*)?$`, String.raw`\.(?:woff2?|ttf)(\?.*)?$`],
    ['png|jpg$', 'png$|jpg$'],
  ])
    for (const around of [(regex) => `ok = ${regex}.test(name);`, (regex) => `rule = { test: ${regex}, use: 'a' };`])
      flags(around(`«/${wrong}/»`), { fixed: around(`/${right}/`), level: 'warning' });
  flags(String.raw`rule = { test: «/\.jsx?/», use: 'a' };`, {
    level: 'warning',
    fixed: String.raw`rule = { test: /\.jsx?$/, use: 'a' };`,
  });
  flags(String.raw`config.module.rule('js').test(«/\.js|ts$/»);`, { message: /This rule also accepts "data.json"/ });
  flags(String.raw`const isValidImage = (name) => «/\.(png|jpg)/».test(name);`, { message: /"file.png.exe"/ });
  flags(String.raw`rules = [{ test: «/\.svg/» }];`, { level: 'hint' });
  passes(String.raw`rule = { test: /\.(js|ts)$/, exclude: /node_modules|\.min\.js$/, loader: 'a' };`);
  passes(String.raw`ok = /\.git|\.map$/.test(name) || /\.png/.test(name) || /\.js/.test(url) || /log|map$/.test(s);`);
  passes(String.raw`name.replace(/\.min|\.js$/g, '');`);
});

describe('unanchored-validator on class-validator', () => {
  const { flags, passes } = ruleChecks('unanchored-validator');
  const field = (decorators) => `class User { ${decorators} zip: string; }`;
  const options = { language: 'ts' };
  flags(field(String.raw`@Column() @IsString() @Matches(«/\d{5}/»)`), options);
  flags(field(String.raw`@Length(5, 20) @Matches(«/^\d{5}/», { message: 'Invalid zip' })`), options);
  passes(field(String.raw`@Length(5, 5) @Matches(/\d{5}/)`), options);
  passes(field(String.raw`@MaxLength(5) @Matches(/\d{5}/)`), options);
  passes(field(String.raw`@IsPostalCode() @Matches(/\d{5}/)`), options);
  passes(field(String.raw`@Matches(/\d+/) @Matches(/[a-z]+/)`), options);
  passes(field(String.raw`@Matches(/\d+/, { message: 'Must contain a digit' })`), options);
});

describe('unanchored-validator, in schemas', () => {
  const { flags, passes } = ruleChecks('unanchored-validator');
  flags(`z.object({ zip: z.string().trim().regex(«/\\d{5}/», 'Bad zip').optional() })`);
  flags(`const PHONE = «/\\d{10}/»; yup.string().matches(PHONE)`);
  flags(`Joi.string().pattern(«/[a-z]+/»)`);
  flags(`new Schema({ zip: { type: String, match: [«/\\d{5}/», 'Bad'] } })`);
  flags(`register('zip', { pattern: { value: «/\\d{5}/», message: 'Bad' } })`);
  flags(`<Controller rules={{ pattern: «/\\d{5}/» }} />`, { language: 'tsx' });
  flags(`new FormControl('', [Validators.pattern(«/\\d{5}/»)])`);
  flags(`z.string().min(3).max(20).regex(«/[a-z0-9_]+/»).nullable()`);
  flags(`z.string().max(6).regex(«/\\d{5}/»)`, { message: /accepts ".{6}"/ });
  flags(`yup.string().required().matches(«/\\d+/», 'Must contain only digits')`);
  flags(`Joi.string().pattern(«/\\d{5}/»).required().validate(s)`);
  flags(`group({ zip: ['', [Validators.required, Validators.pattern(«/\\d{5}/»)]] })`);
  for (const rule of [
    'email()',
    'url()',
    'uuid()',
    'length(5)',
    'max(5)',
    'min(8)',
    'max(limit)',
    'refine(f)',
    'ownRule()',
  ])
    passes(`z.string().${rule}.regex(/\\d{5}/); yup.string().matches(/\\d{5}/).${rule}`);
  passes(`z.string().min(8).regex(/[A-Z]+/); z.string().regex(/\\d+/, 'Needs a digit')`);
  passes(`z.email().pipe(z.string().regex(/@\\w+\\.edu/)); const zip = z.string().regex(/\\d{5}/); zip.length(5)`);
  passes(
    `[Validators.email, Validators.pattern(/@\\w+\\.edu/)]; [Validators.maxLength(5), Validators.pattern(/\\d{5}/)]`,
  );
  passes(
    `x = { type: String, maxlength: [5, 'Long'], match: /\\d{5}/ }; register('a', { validate, pattern: /\\d{5}/ })`,
  );
  flags(`z.string().regex(«/\\d{5}/», 'Enter a five-digit zip')`);
  passes(`z.string().regex(/[a-z]+/).regex(/\\d+/); z.string().regex(/\\d{2}/, 'Must contain two digits')`);
  passes(`Joi.string().pattern(/\\d{5}/, { invert: true }); Validators.pattern('\\\\d{5}'); x = { pattern: /\\d{5}/ }`);
  passes(`expect(s).toMatch(/\\d{5}/); assert.match(s, /\\d{5}/); page.getByText(/\\d{5}/)`);
});

describe('unanchored-validator in Python', () => {
  const { flags, passes } = checksOf('unanchored-validator');
  const validator = (call) => `def is_valid_zip(s):\n    return bool(${call})`;
  flags(validator(raw`re.match(«r"\d{5}"», s)`), {
    fixed: validator(raw`re.fullmatch(r"\d{5}", s)`),
    message: /match\(\) ties/,
  });
  flags(validator(raw`re.search(«r"^\d{5}$"», s, re.M)`), { message: /re\.MULTILINE/, title: /fullmatch/ });
  flags(validator(raw`re.match(r"\d{5}«$»", s)`), { level: 'hint', fixed: validator(raw`re.match(r"\d{5}\Z", s)`) });
  const django = 'from django.core.validators import RegexValidator\n';
  flags(django + raw`RegexValidator(«r"\d{5}"»)`, { fixed: django + raw`RegexValidator(r"^\d{5}\Z")` });
  for (const code of [
    raw`def is_uuid(s): return re.match(«r"[0-9a-f]{8}-[0-9a-f]{4}"», s) is not None`,
    raw`def f(s): assert re.match(«r"\d{3}-\d{4}"», s), "invalid phone"`,
    'if not re.match(«r"[0-9]{5}"», s): raise forms.ValidationError("Wrong")',
    'if not re.match(«r"[0-9]{5}"», request.POST["a"]): abort(400)',
    'from wtforms import validators\nvalidators.Regexp(«r"[0-9]{5}"»)',
    'from marshmallow.validate import Regexp\nRegexp(«r"[0-9]{5}"», error="Bad")',
  ])
    flags(code, { message: /match\(\) ties/ });
  passes(raw`TIME = re.compile(r"\d\d:\d\d")` + '\nif TIME.match(time): show()');
  passes(raw`def test_it(): assert re.match(r"\d{3}-\d{4}", s), "invalid phone"`);
  passes(validator(raw`re.match(r"\d{5}\Z", s)`));
  passes(validator(raw`re.match(r"\d{5}$", s.strip())`));
  passes(validator(raw`re.match(r"\w+://", s)`));
  flags(validator(raw`re.match(«r"[^@]+@[^@]+\.[^@]+"», s)`));
  flags(raw`validators = {"zip": lambda s: bool(re.search(«r"\d{5}"», s))}`);
  flags(raw`if re.search(«r"\.png|jpg\Z"», name): show()`, {
    fixed: raw`if re.search(r"\.(?:png|jpg)\Z", name): show()`,
  });
  passes('first = file.readline()\n' + raw`if not re.match(r"#v\d+", first): raise ValueError("Invalid file")`);
  passes(validator(raw`len(s) == 5 and re.match(r"\d{5}", s)`));
  flags(raw`if re.search(«r"\.png|jpg$"», name): show()`, { message: /only to the alternative/ });
  passes(raw`if re.match(r"\d{5}", line): count += 1`);
});
