// Source code with inline markers: «…» around a range, and ‸ for the cursor.
import assert from 'node:assert/strict';
import vm from 'node:vm';
import { readSource } from '../../src/service/support/registry';
import { prepareFileType } from '../../src/node/parsers';
import { parseRegex } from '../../src/regex/parse';
import { fileTypeOfPath } from '../../src/site/file-types';

// Python's parser loads asynchronously. So its fixtures are for tests and hooks, and not for the body of a `describe`.
globalThis.before?.(() => Promise.all(['python', 'go', 'java', 'php'].map(prepareFileType)));

/** `language` is a file ending. `python` is the oldest version that the project runs on, such as `3.11`. */
export function sourceOf(text, language = 'js', { python } = {}) {
  const file = `fixture.${language}`;
  const [major, minor] = python?.split('.').map(Number) ?? [];
  return readSource({ file, fileType: fileTypeOfPath(file), text, oldestVersion: () => python && { major, minor } });
}

export function fixture(marked, language = 'js', project = {}) {
  let text = '';
  let cursor;
  const spans = [];
  for (const part of marked.split(/([«»‸])/)) {
    if (part === '«') spans.push({ file: `fixture.${language}`, start: text.length, end: -1 });
    else if (part === '»') spans.findLast(({ end }) => end < 0).end = text.length;
    else if (part === '‸') cursor = text.length;
    else text += part;
  }
  return { text, cursor, spans, file: sourceOf(text, language, project) };
}

/** From a RegExp, or from a literal's text where this engine lacks the syntax. */
export function regexOf(literal) {
  const [, source, flags] = /^\/([^]*)\/(\w*)$/.exec(String(literal));
  const parsed = parseRegex(source, flags);
  assert.equal(parsed.kind, 'valid', `${literal}: ${parsed.problem?.message}`);
  return parsed.regex;
}

/** What a script prints. */
export function outputOf(code) {
  const lines = [];
  const console = {
    log: (...values) => lines.push(values.map((value) => JSON.stringify(value) ?? 'undefined').join(' ')),
  };
  vm.runInNewContext(code.replace(/^export /gm, ''), { console }, { timeout: 5000 });
  return lines.join('\n');
}
