import assert from 'node:assert/strict';
import { projectOf } from '../support/projects';
import { ruleChecks } from '../support/rule-checks';

const { raw } = String;
const html = { language: 'html' };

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

describe('the type of an input', () => {
  const { flags, passes } = ruleChecks('nested-quantifier');
  for (const type of ['number', 'DATE', 'checkbox']) passes(`<input pattern="(a+)+" type="${type}">`, html);
  for (const type of ['"number"', "{'time'}"]) passes(`<input type=${type} pattern="(a+)+" />`, { language: 'jsx' });
  for (const rest of ['type="tel"', 'type="month"', 'type="zip"', ':type="number"', 'type="number" ngModel'])
    flags(`<input ${rest} pattern="«(a+)+»">`, html);
  flags('<input type={kind} pattern="«(a+)+»" />', { language: 'jsx' });
});

describe("a regex as an input's pattern", () => {
  const { flags, passes } = ruleChecks('string-regex-mixup');
  for (const [language, code] of [
    ['jsx', raw`<input pattern={«/\d{5}/»} />`],
    ['tsx', raw`const ZIP = new RegExp('^\\d{5}$'); <input type="text" pattern={«ZIP»} />`],
    ['vue', raw`<template><input :name="a" :pattern="«/\d{5}/»"></template>`],
    ['vue', raw`<script setup>const zip = /\d{5}/;</script><template><input v-bind:pattern="«zip»"></template>`],
    ['svelte', raw`<script>const zip = /\d{5}/</script><input name={a} pattern={«zip»}>`],
    ['js', raw`field.setAttribute('pattern', «/\d{5}/»)`],
    ['js', raw`const field = document.querySelector('input'); field.pattern = «/\d{5}/»`],
  ])
    flags(code, { language, message: /rejects "\d{5}"/, fixed: code.replace('«', '').replace('»', '.source') });
  flags('<input pattern={«String(/a/)»} />', { language: 'jsx', fixed: '<input pattern={/a/.source} />' });
  flags('<input pattern={«/a/i»} />', { language: 'jsx', fixed: null });
  flags(raw`<input pattern={«/[\w-]+/»} />`, { language: 'jsx', message: /ignores it/, fixed: null });
  for (const code of [
    '<input pattern={/a/.source} />',
    '<Input pattern={/a/} />',
    '<input type="number" pattern={/a/} />',
    'rule.pattern = /a/',
  ])
    passes(code, { language: 'jsx' });

  it('is followed through an import', () => {
    const files = {
      'a.jsx': "import { ZIP } from './b.js';\n<input pattern={ZIP} />;",
      'b.js': 'export const ZIP = /a/;',
    };
    assert.deepEqual(projectOf(files).shown(), ['string-regex-mixup a.jsx: ZIP']);
  });
});
