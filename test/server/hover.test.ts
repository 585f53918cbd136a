import assert from 'node:assert/strict';
import { useClient } from '../support/language-client';

describe('hover', () => {
  const client = useClient();

  it('gives the token, the tree, and then groups, flags and the worst case', async () => {
    const hover = await client.open('/^(?<year>\\d‸{4})-x/i').hover();
    const expected = [
      '`{4}` Matches the item before it exactly 4 times.',
      '---',
      '- `^` the start of the text\n- `(?<year>\\d{4})` **group 1 "year": 4 digits**\n- "-x"',
      '**Groups:** 1 `year`  \n**Flags:** `i` ignores case  \n**Worst case:** linear time',
    ];
    assert.deepEqual(
      hover
        .split('\n\n')
        .slice(0, 4)
        .map((part) => part.replace(/\*\*(?:Matches|Near misses).*\n/g, '')),
      expected,
    );
  });

  it('marks the token as the file spells it', async () => {
    const document = client.open('RegExp("a\\‸\\d")');
    assert.equal(document.textIn((await document.ask('hover')).range), '\\\\d');
  });

  it('explains a flag', async () => assert.match(await client.open('/a/‸y').hover(), /^`y` Sticky/));
  it('explains a constant', async () =>
    assert.match(await client.open('const A = /\\d/g; ‸A').hover(), /^```regexwright\n\/\\d\/g\n```/));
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
      assert.deepEqual(html.match(/<(?!\/|p>|code|pre>|ul>|li>|strong>|hr>|br>)[^>]*>/g), null, html);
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
