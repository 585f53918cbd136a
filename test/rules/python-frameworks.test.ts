import assert from 'node:assert/strict';
import { sourceOf } from '../support/fixtures';
import { ruleChecks } from '../support/rule-checks';

const { raw } = String;
const python = { language: 'py' };
const DJANGO = 'from django.core.validators import RegexValidator\nfrom django import forms\n';
const PYDANTIC = 'import re\nfrom pydantic import BaseModel, Field, StringConstraints, constr\n';
const RE = 'regex_engine="python-re"';

describe("a field's limits on the length", () => {
  const { flags, passes } = ruleChecks('unanchored-validator', python);
  const ZIP = raw`RegexValidator(r"\d{5}")`;
  for (const code of [
    `a = CharField(max_length=5, validators=[${ZIP}])`,
    `SIZE = 5\nZIP = ${ZIP}\na = CharField(validators=(ZIP,), max_length=SIZE)`,
    `ALL = [${ZIP}]\na = CharField(max_length=5, validators=ALL)`,
    `a = TextField(validators=[MaxLengthValidator(5), ${ZIP}])`,
    raw`from wtforms.validators import Regexp; a = StringField("Zip", [Length(5, 5), Regexp(r"\d{5}")])`,
    raw`from marshmallow import validate as v; a = Str(validate=[v.Regexp(r"\d{5}"), v.Length(equal=5)])`,
  ])
    passes(DJANGO + code);
  const MARKED = raw`RegexValidator(«r"\d{5}"»)`;
  flags(`${DJANGO}a = CharField(max_length=6, validators=[${MARKED}])`, { message: /accepts "[^"]{6}"/ });
  flags(`${DJANGO}a = TextField(max_length=5, validators=[${MARKED}])`);
  flags(`${DJANGO}a = CharField(validators=[${MARKED}, MinLengthValidator(5)])`);
  flags(`${DJANGO}Z = ${MARKED}\na = CharField(max_length=5, validators=[Z])\nb = CharField(validators=[Z])`);

  const slow = ruleChecks('nested-quantifier', python);
  for (const field of [
    'CharField(max_length=9, validators=[RegexValidator("^«(a+)+»$")])',
    'forms.RegexField("^«(a+)+»$", max_length=9)',
  ])
    slow.flags(DJANGO + field, { level: 'warning', message: /over the length limit too\.$/ });
  ruleChecks('polynomial-backtracking', python).flags(`${DJANGO}forms.RegexField("«a+»$", max_length=9)`);

  const model = (field, config = '') => `${PYDANTIC}class A(BaseModel, ${RE}${config}):\n    a: ${field}`;
  const SLOW = 'pattern="^«(a+)+»$"';
  for (const code of [
    model(`str = Field(${SLOW}, max_length=9)`),
    model(`Annotated[str, Field(${SLOW}), MaxLen(9)]`),
    model(`Annotated[str, StringConstraints(${SLOW})] = Field(max_length=9)`),
    model(`str = Field(${SLOW})`, ', str_max_length=9'),
    model('constr(regex="^«(a+)+»$", max_length=9)'),
  ])
    slow.flags(code, { level: 'hint', message: /keeps such input out\.$/ });
  for (const field of [
    `str = Field(${SLOW}, max_length=99)`,
    `list[constr(${SLOW})] = Field(max_length=9)`,
    `Annotated[str, Field(${SLOW}), AfterValidator(f), MaxLen(9)]`,
  ])
    slow.flags(model(field), { level: 'warning' });
});

describe("Pydantic's engine", () => {
  const { flags, passes } = ruleChecks('nested-quantifier', python);
  const FIELD = 'Field(pattern="^«(a+)+»$")';
  const BASES = `class Re(BaseModel):\n    model_config = ConfigDict(${RE})\nclass Rust(BaseModel, regex_engine="rust-regex"): pass\n`;
  const model = (bases, more = '') => `class A(${bases}):\n    a: str = ${FIELD}\n${more}`;
  for (const code of [
    BASES + model('Re', '    model_config = ConfigDict(frozen=True)'),
    `${BASES}class Middle(Re, Generic[T]): pass\n${model('Rust, Middle[int]')}`,
    model('BaseModel', `class B(A, ${RE}): pass`),
    model('BaseModel', `    class Config:\n        ${RE}`),
    `SHARED = {"regex_engine": "python-re"}\n${model('BaseModel', '    model_config = ConfigDict(**SHARED)')}`,
    `${BASES}Name = Annotated[str, ${FIELD}]\nclass A(Re):\n    a: list[Name]`,
    `@dataclass(config=ConfigDict(${RE}))\n${model('')}`,
    `@validate_call(config=dict(${RE}))\ndef f(a: Annotated[str, ${FIELD}]): pass`,
    `check = TypeAdapter(Annotated[str, ${FIELD}], config=ConfigDict(${RE}))`,
  ])
    flags(PYDANTIC + code, { level: 'warning' });
  for (const code of [
    BASES + model('BaseModel'),
    BASES + model('Re, Rust'),
    BASES + model('Re', '    model_config = {"regex_engine": "rust-regex"}'),
    `${BASES}Name = Annotated[str, ${FIELD}]`,
    `${BASES}class B(B): pass\n${model('B')}`,
  ])
    passes(PYDANTIC + code.replace(/[«»]/g, ''));

  const validators = ruleChecks('unanchored-validator', python);
  validators.flags(PYDANTIC + raw`ZIP = «re.compile(r"\d{5}")»; a: str = Field(pattern=ZIP)`);
  validators.passes(PYDANTIC + raw`a: str = Field(pattern=re.compile(r"\d{5}"), max_length=5)`);
  flags(`${PYDANTIC}a: str = Field(pattern=re.compile("^«(a+)+»$"), max_length=9)`, { level: 'hint' });
});

describe("Django's routes", () => {
  const callsOf = (route) =>
    sourceOf(`from django.urls import re_path\nEND = "/$"\nre_path(${route})`, 'py').sites.flatMap(({ variants }) =>
      variants.map(({ flags }) => flags.call),
    );
  for (const [route, call] of [
    ['"a/$", view', 'fullmatch'],
    ['"a" + END, view=View.as_view()', 'fullmatch'],
    ['"^a/", view', 'search'],
    [raw`r"^a/\Z", view`, 'search'],
    ['"a/$", include("b.urls")', 'search'],
    ['"a/$", admin.site.urls', 'search'],
  ])
    it(`runs ${route} by ${call}`, () => assert.deepEqual(callsOf(route), [call]));
});
