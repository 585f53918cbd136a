import assert from 'node:assert/strict';
import { useClient } from '../support/language-client';

describe('groups and their uses', () => {
  const client = useClient();
  const CODE =
    "const r = /(?<year>.)(.)\\k<year>\\2/, m = r.exec(s); m.groups.year; m[1]; m[2]; s.replace(r, '$<year>$2')";
  const at = (text) => client.open(CODE.replace(text.replace('‸', ''), () => text));
  const texts = (document, places) => places.map(({ range }) => document.textIn(range));
  const labels = async (marked) =>
    (await client.open(marked).ask('completion'))?.map(({ textEdit }) => textEdit.newText);

  it('lead from a use to the group', async () => {
    const document = at('groups.ye‸ar');
    assert.deepEqual(
      (await document.ask('definition')).map(({ range }) => range.start.character),
      [CODE.indexOf('year')],
    );
  });

  it('lead from the group to its uses, by name and by number', async () => {
    const named = at('?<‸year');
    assert.deepEqual(texts(named, await named.ask('references', { context: { includeDeclaration: false } })), [
      'year',
      '1',
      'year',
      'year',
    ]);
    const numbered = at('m[‸2]');
    assert.deepEqual(texts(numbered, await numbered.ask('documentHighlight')), ['(', '\\2', '2', '$2']);
  });

  it('refuse a rename with the reason, and leave other names alone', async () => {
    await assert.rejects(at('?<‸year').ask('rename', { newName: '1' }), /not a valid group name/);
    assert.equal(await at('‸m = ').ask('prepareRename'), null);
  });

  it('complete their names', async () => {
    const regex = 'const r = /(?<a>.)(?<b>.)/;';
    assert.deepEqual(await labels(`${regex} r.exec(s)?.groups.‸\nnext();`), ['a', 'b']);
    assert.deepEqual(await labels(`${regex} const { a, ‸ } = r.exec(s).groups`), ['a', 'b']);
    assert.deepEqual(await labels(`${regex} s.replace(r, '$<‸')`), ['a>', 'b>']);
    assert.equal(await labels(`${regex} other.groups.‸`), undefined);
  });

  it('are fixed all at once only on request', async () => {
    const document = client.open('‸f(); /^(?:a+)+$/; /\\p{L}/');
    assert.deepEqual(await document.actions(), []);
    assert.equal(document.after((await document.actions(['source.fixAll']))[0].edit), 'f(); /^a+$/; /\\p{L}/');
  });
});

describe('a rename with uses out of view', () => {
  const CODE = 'export const parse = (s) => /(?<‸key>\\w+)=/.exec(s).groups;';
  const questions = [];
  let answer;
  const asking = useClient({
    capabilities: { window: { showMessage: {} } },
    answers: { 'window/showMessageRequest': (question) => (questions.push(question.message), answer(question)) },
  });
  const mute = useClient();
  const rename = (document) => document.ask('rename', { newName: 'name' });

  it('is refused, with the place, where the editor shows no questions', () =>
    assert.rejects(rename(mute.open(CODE)), /Uses past line 1 cannot be checked: .* Nothing was renamed\.$/));

  it('is made only once the user agrees', async () => {
    const document = asking.open(CODE);
    answer = () => null;
    await assert.rejects(rename(document), /Nothing was renamed/);
    answer = ({ actions }) => actions[0];
    assert.match(document.after(await rename(document)), /<name>/);
    assert.match(questions[0], /^Uses past line 1 .* "key" would break\.$/);
  });

  it('is not made on code that has changed since the question', async () => {
    const document = asking.open(CODE);
    answer = async ({ actions }) => (
      await document.change({ text: CODE.replace('‸', '').replace('key', 'keys') }),
      actions[0]
    );
    await assert.rejects(rename(document), /changed meanwhile/);
  });
});
