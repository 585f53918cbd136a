// How each kind of token reads and writes text, with V8 as the judge.
import assert from 'node:assert/strict';
import vm from 'node:vm';
import { decodeHTMLAttribute } from 'entities/decode';
import fc from 'fast-check';
import { NOTATIONS } from '../../../src/languages/javascript/notations';
import { compiles, seeded, textsOf } from '../../support/arbitraries';

const DELIMITERS = { single: ["'", "'"], double: ['"', '"'], template: ['`', '`'], raw: ['String.raw`', '`'] };
const CHARACTERS = [...'a08ux\\\\\'"`${}/[]&#;< \n\r\0\u2028😀', '\ud83d', 'amp'];
const ESCAPES = String.raw`\x41 \u0041 \u{1F600} \0 \12 \377 \400 \n \b \d \\ \'`.split(' ');
const texts = textsOf(CHARACTERS);

function valueOf(notation, written, prologue = '') {
  try {
    return vm.runInThisContext(prologue + DELIMITERS[notation].join(written));
  } catch {
    return undefined;
  }
}

describe('notations', () => {
  for (const name of Object.keys(DELIMITERS))
    it(`${name} reads what V8 reads, and knows where each character is written`, () => {
      const notation = NOTATIONS[name];
      fc.assert(
        fc.property(textsOf([...CHARACTERS, ...ESCAPES, '\\\r\n'], 6), (written) => {
          const value = valueOf(name, written);
          fc.pre(notation.staysInside(written) && value !== undefined);
          const { text, origins = [] } = notation.decode(written);
          assert.equal(text, value);
          origins.forEach(({ start, end }, index) =>
            assert(notation.decode(written.slice(start, end)).text.includes(text[index])),
          );
        }),
        seeded(1000),
      );
    });

  for (const name of ['single', 'double', 'template'])
    it(`${name} writes any text so that strict code in a UTF-8 file has it`, () => {
      fc.assert(
        fc.property(texts, (text) => {
          const written = Buffer.from(NOTATIONS[name].encode(text)).toString();
          assert(NOTATIONS[name].staysInside(written));
          assert.equal(valueOf(name, written, '"use strict";'), text);
        }),
        seeded(1000),
      );
    });

  for (const [name, regexFrom] of [
    ['regex', (written, flags) => vm.runInThisContext(`/${written}/${flags}`)],
    ['raw', (written, flags) => new RegExp(valueOf('raw', written), flags)],
  ])
    it(`${name} writes a pattern that matches the same`, () => {
      const characters = [...'a`${/\n\r\\'];
      const sources = textsOf([...characters, '${', '[', ']', '?'], 5);
      fc.assert(
        fc.property(sources, fc.constantFrom('', 'u'), (source, flags) => {
          const regex = compiles(source, flags);
          fc.pre(source !== '' && regex !== undefined);
          const written = regexFrom(NOTATIONS[name].encode(source), flags);
          for (const input of [source, source.replaceAll('\\', ''), ...characters])
            assert.deepEqual(written.exec(input), regex.exec(input));
        }),
        seeded(2000),
      );
    });

  for (const name of ['attribute-double', 'attribute-single', 'attribute-bare'])
    it(`${name} writes any text so that HTML has it`, () => {
      fc.assert(
        fc.property(texts, (text) => {
          fc.pre(text !== '');
          const written = NOTATIONS[name].encode(text);
          assert(NOTATIONS[name].staysInside(written));
          // HTML turns each line ending into a line feed before it reads entities.
          assert.equal(decodeHTMLAttribute(written.replace(/\r\n?/g, '\n')), text);
          assert.equal(NOTATIONS[name].decode(written).text, text);
        }),
        seeded(1000),
      );
    });
});
