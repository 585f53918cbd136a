// Holds a dialect and its tester equal to the real engine, whose answers are on file.
// `npm run test:engines` asks the installed engines instead. LIVE_CASES is how many, SEED chooses them, and RECORD=1 renews the file.
//
// A judge is a program that answers each line of its input with one line. Fields are between tabs, and a text is its UTF-8 in hex.
//   in:  pattern, flag letters (plain), replacement, limit of the split (plain, 0 for none), and then each text
//   out: `invalid`, or `valid` and then three fields for each text:
//        all matches, as in `0-2,,1-2 3-4,3-4,` with nothing for a group that took no part
//        the text with all matches replaced, or `!` where the replacement is refused
//        the parts of the split, each followed by a comma, with `-` for a null
// A judge that gives up on a text answers `valid` alone.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import type { DialectId } from '../../src/regex/flag-key';
import { parseRegex } from '../../src/regex/parse';
import { utf8Bytes, utf8Text } from '../../src/regex/chars/utf8';
import { PastEngineLimit } from '../../src/tester/worker/engine';
import { startEngine } from '../../src/tester/worker/engines';

export type Case = readonly [source: string, letters: string, replacement: string, limit: number, texts: string[]];
type Run = readonly [matches: string, replaced: string | null, parts: (string | null)[]];
/** `valid` says nothing of matches, and `past-limit` nothing at all. */
export type Answer = 'invalid' | 'valid' | 'past-limit' | Run[];

export interface RealEngine {
  readonly dialect: DialectId;
  /** Starts the judge. */
  readonly command: readonly [string, ...string[]];
  /** What the judge's offsets count. */
  readonly offsets: 'utf-8' | 'utf-16';
}

export function answerOfDialect({ dialect, offsets }: RealEngine, each: Case): Answer {
  const [source, letters, replacement, limit, texts] = each;
  const key = { dialect, letters, findsAll: true };
  const parsed = parseRegex(source, key);
  if (parsed.kind !== 'valid') return parsed.kind;
  if (parsed.regex.pattern.opaque) return 'valid';
  const { isBytes } = parsed.regex.flags;
  const engine = startEngine(source, key, true);
  const replace = engine.replacer(isBytes ? utf8Bytes(replacement) : replacement, Infinity);
  // Half a surrogate pair has no UTF-8, and becomes U+FFFD.
  const decoded = (text) => (text === undefined ? null : isBytes ? utf8Text(text) : Buffer.from(text).toString());
  const runOn = (given): Run => {
    const text = isBytes ? utf8Bytes(given) : given;
    const offset = (at) => (isBytes || offsets === 'utf-16' ? at : Buffer.byteLength(text.slice(0, at)));
    const matches = Array.from(engine.matches(text), (spans) =>
      spans.map((span) => span?.map(offset).join('-')).join(),
    );
    return [matches.join(' '), decoded(replace?.(text)), engine.split(text, limit || Infinity, Infinity).map(decoded)];
  };
  try {
    return texts.map(runOn);
  } catch (error) {
    if (error instanceof PastEngineLimit) return 'valid';
    throw error;
  }
}

export function answersOfEngine({ command: [program, ...args] }: RealEngine, cases: readonly Case[]): Answer[] {
  const hex = (text) => Buffer.from(text).toString('hex');
  const textOf = (field) => (/^[!-]$/.test(field) ? null : Buffer.from(field, 'hex').toString());
  const lines = cases.map(([source, letters, replacement, limit, texts]) =>
    [hex(source), letters, hex(replacement), limit, ...texts.map(hex)].join('\t'),
  );
  const output = execFileSync(program, args, { input: `${lines.join('\n')}\n`, maxBuffer: 2 ** 30, encoding: 'utf8' });
  const answers = output.split(/\r?\n/).slice(0, -1);
  assert.equal(answers.length, cases.length, 'The judge has to answer each case with one line.');
  return answers.map((line) => {
    const [verdict, ...fields] = line.split('\t');
    if (fields.length === 0) return verdict as Answer;
    return Array.from({ length: fields.length / 3 }, (_, index): Run => {
      const [matches, replaced, parts] = fields.slice(3 * index);
      return [matches, textOf(replaced), parts.split(',').slice(0, -1).map(textOf)];
    });
  });
}

/** `opaque` is where only validity could be compared, or not even that. */
export function compareAnswers(ours: Answer, theirs: Answer): 'agreed' | 'opaque' | 'differed' {
  if (ours === 'past-limit') return 'opaque';
  if ((ours === 'invalid') !== (theirs === 'invalid')) return 'differed';
  if (ours === 'valid' || theirs === 'valid') return 'opaque';
  return JSON.stringify(ours) === JSON.stringify(theirs) ? 'agreed' : 'differed';
}

/** `file` keeps `count` cases with their answers. */
export function itAgreesWithEngine(engine: RealEngine, cases: fc.Arbitrary<Case>, file: string, count = 400): void {
  const judged = (numRuns, seed = 1) => {
    const sample = fc.sample(cases, { seed, numRuns });
    // An opaque pattern is only compiled, since it may run for ever.
    const asked = sample.map(
      (each) => (Array.isArray(answerOfDialect(engine, each)) ? each : each.with(4, [])) as Case,
    );
    return answersOfEngine(engine, asked).map((answer, index) => [asked[index], answer]);
  };

  it('agrees with the real engine on validity, matches, captures, replace and split', function () {
    const { LIVE_CASES, SEED = 1, RECORD } = process.env;
    if (LIVE_CASES) this.timeout(0);
    if (RECORD) writeFileSync(file, `${judged(count).map(toLine).join('\n')}\n`);
    const rows = LIVE_CASES ? judged(Number(LIVE_CASES), Number(SEED)) : readRows(file);
    const results = rows.map(([each, theirs]) => ({ each, theirs, ours: answerOfDialect(engine, each) }));
    const [agreed, differed] = ['agreed', 'differed'].map((verdict) =>
      results.filter(({ ours, theirs }) => compareAnswers(ours, theirs) === verdict),
    );
    const counts = `Of ${rows.length} cases, ${agreed.length} agreed and ${differed.length} differed.`;
    const shortest = differed.sort((a, b) => a.each[0].length - b.each[0].length).slice(0, 20);
    assert.ok(differed.length === 0 && agreed.length > 0.7 * rows.length, [counts, ...shortest.map(toLine)].join('\n'));
    if (LIVE_CASES) console.log(`${engine.dialect}: ${counts}`);
  });
}

const toLine = (value) => JSON.stringify(value);

function readRows(file) {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}
