import assert from 'node:assert/strict';
import { originOf, regexAt } from '../../src/service/tester-link';
import { prepareFileType } from '../../src/node/parsers';
import { callOf, regexCode } from '../../src/tester/dialect';
import { withGeneratedLines, withText } from '../../src/tester/test-text';
import { restored, withPattern } from '../../src/tester/transitions';
import storeOfVersion2 from './store-version-2.json';
import pythonStoreOfVersion3 from './store-version-3-python.json';
import storeOfVersion3 from './store-version-3.json';
import storeOfVersion4 from './store-version-4.json';
import { Disk, uriOf, Window } from './store-window';

const uses = (...patterns) => patterns.map((pattern) => `use(/${pattern}/);\n`).join('');
const draftTexts = ({ state }) => state.setAside.map(({ text }) => text);

/** Each regex of a.js is given its own pattern as its text, from the last to the first. */
async function withTexts(code, others = {}) {
  const window = await new Window(new Disk({ 'src/a.js': code, ...others })).open();
  for (const index of [...window.disk.read(uriOf('src/a.js')).sites.keys()].reverse()) {
    await window.visit('src/a.js', index);
    await window.give(window.state.pattern);
  }
  return window;
}

describe("the tester's store", () => {
  it('leaves each text with its regex when a line is cut and pasted', async () => {
    const window = await withTexts(uses('a', 'b', 'c'));
    await window.edit('src/a.js', uses('b', 'c'));
    assert.equal(window.state.pattern, 'a');
    await window.edit('src/a.js', uses('b', 'c', 'a'));
    assert.equal(window.state.origin.label, 'a.js:3');
    assert.deepEqual(await (await window.open()).textsIn('src/a.js'), ['b', 'c', 'a']);
  });

  it('gives a hover the start of a text, also after an edit that the tester has not seen', async () => {
    const { store, disk } = await withTexts(uses('a', 'b'));
    disk.sources.set(uriOf('src/a.js'), uses('new', 'b', 'a'));
    const file = disk.read(uriOf('src/a.js'));
    const texts = file.sites.map(({ span }) => store.startOfText(async () => regexAt(file, span.start + 1)));
    assert.deepEqual(await Promise.all(texts), [undefined, 'b', 'a']);
  });

  it('asks nothing for a hover while it keeps no text', async () => {
    const { store } = await withTexts('');
    let isAsked = false;
    await store.startOfText(async () => ((isAsked = true), null));
    assert(!isAsked);
  });

  it('follows a regex that is edited, and keeps one text for it, which can be emptied', async () => {
    const window = await withTexts(uses('a', 'b'));
    await window.give('secret');
    await window.edit('src/a.js', uses('x', 'b'));
    assert.deepEqual([window.state.pattern, window.text], ['x', 'secret']);
    await window.give('');
    assert(!window.disk.holds('secret'));
  });

  it('gives a text back to a regex that another was taken for', async () => {
    const window = await withTexts('const re = /a/;\n');
    await window.edit('src/a.js', 'other();\nconst re = /b/;\n');
    await window.give('for b');
    await window.edit('src/a.js', 'other();\nconst re = /b/;\n{\nconst re = /a/;\n}');
    assert.deepEqual(await window.textsIn('src/a.js'), ['for b', 'a']);
  });

  it('starts a copied line with the same text, and then keeps the two apart', async () => {
    const window = await withTexts(uses('a'));
    await window.edit('src/a.js', uses('a', 'a'));
    await window.give('first');
    assert.deepEqual(await window.textsIn('src/a.js'), ['first', 'a']);
  });

  it('follows the rename of a folder, under a pinned draft too, and leaves a folder with a longer name', async () => {
    const window = await withTexts(uses('a'), { 'src2/a.js': uses('b') });
    await window.visit('src2/a.js', 0);
    await window.give('b');
    await window.visit('src/a.js', 0);
    window.update({ ...withPattern(window.state, 'edited'), isPinned: true });
    await window.rename('src', 'lib');
    assert.deepEqual([window.state.origin.uri, window.state.pattern], [uriOf('lib/a.js'), 'edited']);
    await window.open();
    assert.deepEqual([await window.visit('lib/a.js', 0), await window.visit('src2/a.js', 0)], ['a', 'b']);
  });

  it('takes nothing from a file that is only copied', async () => {
    const window = await withTexts(uses('a'), { 'copy.js': uses('a') });
    assert.deepEqual([await window.visit('copy.js', 0), await window.visit('src/a.js', 0)], ['', 'a']);
  });

  it('goes on from the newer work when the page comes back with a stale state', async () => {
    const window = await withTexts(uses('a', 'b'));
    const stale = window.saved.at(-1);
    await window.give('newer');
    await window.visit('src/a.js', 1);
    window.update(withPattern(window.state, 'draft'));
    await window.settle();
    await window.open(stale);
    assert.deepEqual([window.state.pattern, window.text, window.state.setAside], ['draft', 'b', []]);
    assert.equal(await window.visit('src/a.js', 0), 'newer');
  });

  it('does so for a regex that has no file', async () => {
    const window = await new Window(new Disk({})).open();
    await window.give('older');
    const stale = window.saved.at(-1);
    await window.give('newer');
    assert.equal((await window.open(stale)).text, 'newer');
  });

  it("keeps the page's text where that never reached the extension", async () => {
    const window = await withTexts(uses('a'));
    window.update(withText(window.state, 'newer'));
    await window.open(window.saved.at(-1));
    assert.equal(await (await window.open()).visit('src/a.js', 0), 'newer');
  });

  it('sets a kept text aside where the page brings another before it has seen that one', async () => {
    const window = await (await withTexts(uses('a', 'b'))).open();
    await window.give('typed into the empty tester');
    assert.equal(await window.visit('src/a.js', 0), 'typed into the empty tester');
    await window.arrive('src/a.js', 1);
    await window.give('typed at once');
    assert.deepEqual([window.text, draftTexts(window)], ['typed at once', ['b', 'a']]);
  });

  it("loses neither text where two windows change one regex's", async () => {
    const first = await withTexts(uses('a'));
    const second = await new Window(first.disk).open();
    await second.visit('src/a.js', 0);
    await second.give('second');
    first.update(withGeneratedLines(first.state));
    await first.settle();
    assert(first.disk.holds('second'));
    await first.give('first');
    assert.equal(restored(first.state).text, 'second');
  });

  it('drops the text that has been unused the longest', async () => {
    const window = await new Window(new Disk({ 'a.js': uses(...Array(201).keys()) })).open();
    const file = window.disk.read(uriOf('a.js'));
    const origins = file.sites.map((site) => originOf(file, site));
    for (const origin of origins) {
      await window.store.keepText({ origin, own: { text: origin.source, isShelved: false, givenAt: 1 } });
      await window.store.textOf(origins[0]);
    }
    assert.deepEqual(
      ['0', '1', '2'].map((text) => window.disk.holds(text)),
      [true, false, true],
    );
  });

  it('starts afresh from damaged files', async () => {
    const window = await withTexts(uses('a'));
    for (const name of window.disk.storage.keys()) window.disk.storage.set(name, '{"files":{"x":[1');
    await (await window.open()).visit('src/a.js', 0);
    await window.give('new');
    assert.equal(await (await window.open()).visit('src/a.js', 0), 'new');
  });

  const TEXTS = ['for the word', 'for one', 'for a', 'for b'];
  for (const [version, { sources, storage }] of Object.entries({ 2: storeOfVersion2, 3: storeOfVersion3 }))
    describe(`of version ${version}`, () => {
      it('opens whole', async () => {
        const window = await new Window(new Disk(sources, storage)).open();
        const { allMatches, eachLine, framework } = window.state;
        assert.deepEqual(
          [allMatches, eachLine, framework, draftTexts(window)],
          [true, false, 'Vitest', ['for a draft']],
        );
        assert.deepEqual(await window.textsIn('src/a.js'), TEXTS);
      });

      it('opens whole after a rename and edits', async () => {
        const window = await new Window(new Disk(sources, storage)).open();
        await window.rename('src', 'lib');
        await window.rename('lib/a.js', 'lib/b.js');
        await window.edit('lib/b.js', sources['src/a.js'].replace('\\w', '\\S').replace('one', 'two'));
        assert.deepEqual(await window.textsIn('lib/b.js'), TEXTS);
      });
    });

  for (const [version, { sources, storage }] of Object.entries({ 3: pythonStoreOfVersion3, 4: storeOfVersion4 }))
    it(`knows the Python regexes of version ${version} by their patterns and flags`, async () => {
      await prepareFileType('python');
      const code = 'import re\nx = re.match(r"one", z)\ny = re.search(rb"same", z)\nw = re.search(r"same", z, re.I)\n';
      const window = await new Window(new Disk(sources, storage)).open();
      assert.deepEqual(
        window.state.setAside.map(({ pattern, flags }) => `${regexCode(pattern, flags)}.${callOf(flags)}`),
        ['re.compile(rb"same", re.VERBOSE).fullmatch', 're.compile(r"same+", re.IGNORECASE).finditer'],
      );
      await window.edit('src/a.py', code);
      assert.deepEqual(await window.textsIn('src/a.py'), ['for one', 'for bytes', 'for text']);
    });

  it('keeps both texts where a page of version 2 and its store disagree', async () => {
    const disk = new Disk(storeOfVersion2.sources, storeOfVersion2.storage);
    const file = disk.read(uriOf('src/a.js'));
    const page = { version: 2, pattern: 'same', flags: '', origin: originOf(file, file.sites[3]), text: 'in the page' };
    const window = await new Window(disk).open(page);
    assert.deepEqual([window.text, draftTexts(window)], ['for b', ['in the page', 'for a draft']]);
    assert.deepEqual(await window.textsIn('src/a.js'), TEXTS);
  });
});
