import assert from 'node:assert/strict';
import { ImmediateAnalyses } from '../../src/regex/repairs/analyses';
import { checkFile } from '../../src/rules/engine/check-file';
import { DEFAULT_CONFIG } from '../../src/rules/engine/config';
import { supportOf } from '../../src/service/support/registry';
import { applyEdits } from '../../src/text/span';
import { fixture } from './fixtures';

const analyses = new ImmediateAnalyses();

export function optionsWith(config = {}) {
  return { config: { ...DEFAULT_CONFIG, ...config }, analyses, onRuleError: (_, error) => assert.ifError(error) };
}

export function findingsIn(file, config) {
  return checkFile(file, { ...supportOf(file), ...optionsWith(config) });
}

/** Each call of the two checks declares a test, named after its code. `defaults` are options for them all. */
export function ruleChecks(rule, defaults = {}) {
  const run = (marked, options) => {
    const { language, config, python } = { ...defaults, ...options };
    const { text, spans, file } = fixture(marked, language, { python });
    return { text, spans, findings: findingsIn(file, config).filter((finding) => finding.rule === rule) };
  };
  return {
    /** The rule marks just the «ranges». `fixed` is the code after the best fix, or null where there must be none. */
    flags(marked, { fixed, message, level, title, ...options } = {}) {
      it(`flags ${marked}`, () => {
        const { text, spans, findings } = run(marked, options);
        const shown = ({ start, end }) => [start, text.slice(start, end)];
        assert.deepEqual(
          findings.map(({ span }) => shown(span)),
          spans.map(shown),
        );
        assert(findings.length > 0);
        if (message) assert.match(findings[0].message, message);
        if (level) assert.equal(findings[0].level, level);
        const [fix] = findings[0].fixes();
        if (title) assert.match(fix.title, title);
        if (fixed !== undefined) assert.equal(fix ? applyEdits(text, fix.edits) : null, fixed);
      });
    },
    passes(code, options = {}) {
      it(`passes ${code}`, () =>
        assert.deepEqual(
          run(code, options).findings.map(({ message }) => message),
          [],
        ));
    },
  };
}
