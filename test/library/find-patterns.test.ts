import assert from 'node:assert/strict';
import { PATTERNS } from '../../src/library/catalog';
import { findPatterns } from '../../src/library/find-patterns';

describe('searching the library', () => {
  const FIRSTS = {
    url: 'url',
    ' URL ': 'url',
    urls: 'url',
    ur: 'url',
    ip: 'ipv4',
    date: 'iso-date',
    'e-mail': 'email',
    zipcode: 'zip',
    'uk phone': 'phone-uk',
    'credit card': 'card',
    color: 'hex-color',
    guid: 'uuid',
    'yyyy-mm-dd': 'iso-date',
  };
  for (const [query, name] of Object.entries(FIRSTS))
    it(`finds ${name} first for "${query}"`, () => assert.equal(findPatterns(query)[0].name, name));

  it('finds each pattern first by its title, its name and its prefix, and at all by an example', () => {
    for (const pattern of PATTERNS) {
      for (const query of [pattern.title, pattern.name, `rx-${pattern.name}`])
        assert.equal(findPatterns(query)[0], pattern);
      assert.ok(findPatterns(pattern.accepts[0]).includes(pattern), pattern.name);
    }
  });

  it('lists all for no query, and none for an unknown one', () => {
    assert.deepEqual(findPatterns(''), PATTERNS);
    assert.deepEqual(findPatterns('qqq ('), []);
  });
});
