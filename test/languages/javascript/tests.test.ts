import assert from 'node:assert/strict';
import { readSource } from '../../../src/service/support/registry';
import { findingsIn } from '../../support/rule-checks';

describe('a regex in a test', () => {
  for (const [file, text, level] of [
    ['src/a.js', `it('loads', () => load(/icon.png$/));`, 'hint'],
    ['tests/icons.js', `verifyIcon(node, /icon.png$/);`, 'hint'],
    ['C:\\app\\a.spec.js', `const ICON = /icon.png$/; assert.ok(ICON.test(s));`, 'hint'],
    ['/home/test/app/icons.js', `export const isIcon = (s) => /icon.png$/.test(s);`, 'warning'],
    ['src/contest.js', `const ICON = /icon.png$/; assert(ICON.test(s));`, 'warning'],
  ])
    it(`makes a bare dot a ${level} in ${file}: ${text}`, () => {
      const findings = findingsIn(readSource({ file, fileType: 'js', text }));
      assert.equal(findings.find(({ rule }) => rule === 'unescaped-dot').level, level);
    });
});
