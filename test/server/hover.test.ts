import assert from 'node:assert/strict';
import { useClient } from '../support/language-client';

describe('hover', () => {
  const client = useClient();

  it('leads with the shape, examples, the token and the worst case, and then gives the tree', async () => {
    assert.deepEqual((await client.open('/^(?<year>\\d‸{4})-x/i').hover()).split('\n\n'), [
      'Starts with ‹**year**: *4 digits*›`-x` (any case)',
      '**Example:** `2024-x` → **year** `2024`  \n**Edge case:** accepts `0024-x` (a leading zero in year)  \n' +
        '`{4}` Matches the item before it exactly 4 times.  \n**Worst case:** linear time',
      '---',
      '- `^` the start of the text\n- `(?<year>\\d{4})` **group 1 "year": 4 digits**\n- "-x"',
      '**Near misses:** `2024-`, `2024x`, `202x-x`  \n**Flags:** `i` ignores case  \n' +
        '**Works from:** Chrome 64, Firefox 78, Safari 11.1, Node 10, for named groups (ES2018).',
    ]);
  });

  it('names the format that a regex seems to be for, and starts from a value of it', async () => {
    assert.match(
      await client.open('/‸^data:[\\w/;=]+,.+/').hover(),
      /^\*\*Looks like a data URI\.\*\*[^]*data:image\/png/,
    );
    for (const other of ['/‸#(\\w+)/', '/‸^[-*] (?:\\[[x ]\\] )?|^\\d+\\. /', '/‸^[\\w.@]+$/', '/‸^\\w+\\.\\w+$/'])
      assert.doesNotMatch(await client.open(other).hover(), /Looks like/);
  });

  it("leads the edge cases of a file's line with its line end", async () => {
    const code =
      "import fs from 'fs';\nfor (const line of fs.readFileSync(f, 'utf8').split('\\n')) /‸^\\w+=\\d+$/.exec(line);";
    assert.match(await client.open(code).hover(), /Edge cases?:\*\* rejects .*a line end from Windows/);
  });

  it('marks no numbered group where the code only asks for a match', async () => {
    const lead = async (code) => (await client.open(code).hover()).split('\n')[0];
    assert.doesNotMatch(await lead('if (/‸^(\\w+)=(\\d+)$/.test(s)) run();'), /#1/);
    assert.match(await lead('export const PAIR = /‸^(\\w+)=(\\d+)$/; PAIR.test(s);'), /#1/);
  });

  it('lists only the groups that a few words can tell of', async () => {
    const hover = await client.open('/‸^(\\d{4})a+b+c+d+e+f+g+h+((-?)((0[1-9]|1[0-2])x|W\\d\\d-?[1-7]))$/').hover();
    assert.match(hover, /\*\*Groups:\*\* 1 4 digits; 3 \\\["-"\\\]; 5 a number from 01 to 12; 2 more/);
  });

  it('says how many lines follow the first screen, and gives them after it', async () => {
    const options = Array.from({ length: 12 }, (_, index) => `option ${index} of the list: \\d+`);
    const [first, rest] = (await client.open(`/‸${options.join('|')}/`).hover()).split('\n---\n');
    assert.match(first, /option 4 of.*\n… 7 more lines below/);
    assert.match(rest, /^\s*• `option 5 of[^]*• `option 11 of/);
  });

  it('says of a fixed text only that it is one', async () =>
    assert.equal(await client.open('/‸a\\.b/').hover(), 'Finds the plain text `a.b`'));

  it('gives an example with a hole by the name of its variable', async () =>
    assert.match(await client.open('(key) => RegExp(`‸^${key}=\\\\d+`)').hover(), /\*\*Matches:\*\* `‹key›=\d+`/));

  it('calls a regex linear only if all the matches that the code finds are', async () => {
    const worstCase = async (code) => /Worst case:\*\* (.*)/.exec(await client.open(code).hover())[1];
    assert.match(await worstCase("s.replace(/‸^ *| *$/g, '')"), /^for all matches together, quadratic/);
    assert.match(await worstCase('s.split(/‸ *,/y)'), /^for all matches together, unknown/);
    assert.equal(await worstCase('s.split(/‸, */y)'), 'linear time');
    assert.equal(await worstCase('/‸ *,/y.test(s)'), 'linear time');
  });

  it('marks the token as the file spells it', async () => {
    const document = client.open('RegExp("a\\‸\\d")');
    assert.equal(document.textIn((await document.ask('hover')).range), '\\\\d');
  });

  it('tells of the group that a reference takes, and marks the reference', async () => {
    const document = client.open("s.replace(/(?<year>\\d{4})/, '[$<ye‸ar>]')");
    const { contents, range } = await document.ask('hover');
    assert.match(contents.value, /^\*\*Group 1 "year":\*\* 4 digits/);
    assert.equal(document.textIn(range), '$<year>');
  });

  it('explains a flag', async () => assert.match(await client.open('/a/‸y').hover(), /^`y` Sticky/m));
  it('explains a constant', async () =>
    assert.match(await client.open('const A = /\\d/g; ‸A').hover(), /^```regexwright\n\/\\d\/g\n```/m));
  it('shows holes', async () =>
    assert.match(
      await client.open('RegExp(`‸^${name}+`)').hover(),
      /`\$\{name\}\+` a part that is known only at run time/,
    ));
  it('says why a regex is invalid', async () =>
    assert.match(await client.open('RegExp("‸(a")').hover(), /never closed/));
  it('has nothing to say elsewhere', async () =>
    assert.equal(await client.open('‸f(/a/, RegExp(x))').hover(), undefined));

  it('keeps pattern text from becoming markup', async () => {
    const { marked } = await import('marked');
    const texts = [
      '[a](command:evil)',
      '<img src=x>',
      '**a** _b_ ~~c~~',
      '```',
      '` `` `',
      'http://a.example www.a.example a@b.example',
      '# a',
      '1. a',
      '&lt; $(zap)',
    ];
    for (const text of texts) {
      const pattern = JSON.stringify(text.replace(/[$()*.[\]]/g, '\\$&'));
      const html = marked.parse(
        await client.open(`RegExp(${pattern.replace('"', '"‸')} + \`(\${a[${pattern}]})\`)`).hover(),
      );
      assert.deepEqual(html.match(/<(?!\/|p>|code|pre>|ul>|li>|em>|strong>|hr>|br>)[^>]*>/g), null, html);
      assert(
        html
          .replace(
            /&(#39|quot|lt|gt|amp);/g,
            (_, name) => ({ '#39': "'", quot: '"', lt: '<', gt: '>', amp: '&' })[name],
          )
          .includes(`"${text}"`),
        html,
      );
    }
  });
});
