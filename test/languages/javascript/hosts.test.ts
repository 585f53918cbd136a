import assert from 'node:assert/strict';
import { breaksMarkup } from '../../../src/languages/javascript/markup/fitting';
import { exampleEdits } from '../../../src/site/example-comments';
import { applyEdits } from '../../../src/text/span';
import { fixture } from '../../support/fixtures';
import { findingsIn, ruleChecks } from '../../support/rule-checks';

function finds(language, marked) {
  it(`${language}: ${JSON.stringify(marked)}`, () => {
    const { file, spans } = fixture(marked, language);
    assert.deepEqual(
      file.sites.map(({ span }) => span),
      spans,
    );
  });
}

describe('regexes in markup', () => {
  finds(
    'html',
    '<p>1 / 2 / 3</p><!-- <script>/a/</script> --><SCRIPT>«/b/» // c</SCRIPT><script type=module>«/d/»</script>',
  );
  finds(
    'html',
    '<script type="application/json">["/a/", /b/]</script><style>a{b:c/d/e}</style><textarea><script>/a/</script></textarea>',
  );
  finds('html', '<input «pattern="a"»><input «PATTERN=b»><input pattern="{{ c }}"><input pattern=""><a pattern="d">');
  finds('html', '<script>f(</script><script>«/a/»');
  finds(
    'vue',
    '<template><textarea /><p v-if="«/a/».test(x)" :b="{ c: «/d/», e }" @f="g(); h(«/i/»)" j="/k/">{{ «/l/».test(m) }} / {{ n / 2 }} /</p></template>',
  );
  finds('vue', '<script setup lang="ts">const a = <T>«/b/»</script><style>a::after { content: "{{ /c/ }}" }</style>');
  finds(
    'svelte',
    '<script lang="ts">«/a/»</script>{#if a}x{/if}{#if b}y{/if}<input pattern="\\d{5}"><input pattern={c}><input «pattern="d"»>',
  );
  finds('astro', '---\nconst a = «/<b>/»;\n---\n<p>1 / 2 / 3</p><input «pattern="\\d{5}"»><script>«/c/»</script>');
  finds('html', '<script>RegExp("{{ p }}", "u"); RegExp("<?= $p ?>"); «/{{\\s*(\\w+)}}/g»; «/<%=(.+?)%>/»</script>');
  finds(
    'vue',
    '<template><p v-pre><p>{{ /a/ }}</p><i :b="/c/" /></p>{{ «/d/» }}</template><docs><script>/e/</script></docs><script>«/f/»</script>',
  );
  finds('vue', '<script>«/a/»</script><template><p>{{ «/b/» }}</p>');
  finds('svelte', '<input on:input={(e) => go(e, "}", `${{ a }}`)} «pattern="a"» b={«/"}>/».test(c)}>');
  finds(
    'svelte',
    '{#if «/a/».test(b) && c < d}{e / 2}{«/f/».source}{:else if «/g/».test(h)}{/if}<i {...{ j: «/k/» }} />',
  );
  finds('svelte', '<style>a { b: /c/ }</style><!-- { /d/ } --><p>{f(</p><script>«/e/»</script>');
  finds('astro', '{/* <input pattern="(" /> */}<A b={(c) => «/d/»} />{list.map(() => <input «pattern="e{2}"» />)}');
  finds('tsx', '<><input «pattern="\\d"» /><input «pattern={`a${b}`}» /><input pattern={c} /><Route pattern="d" /></>');

  it('reads the attribute of an Angular control as Angular compiles it', () => {
    const read = (attributes) =>
      fixture(`<input ${attributes}>`, 'html').file.sites.map(
        ({ regex }) => regex && `/${regex.source}/${regex.flags.text}`,
      )[0];
    for (const control of ['[(ngModel)]="a"', 'ngModel', 'formControlName="a"', '[formControl]="a"', 'ng-model="a"'])
      assert.equal(read(`pattern="[\\w-]|b" ${control}`), '/^[\\w-]|b$/');
    assert.equal(read('ngModel pattern="^a$"'), '/^a$/');
    assert.equal(read('ngModel pattern="(a"'), undefined);
    assert.equal(read('class="form-control" pattern="[\\w-]"'), undefined);
  });

  it('anchors an attribute, and reads its entities', () => {
    const [site] = fixture('<input pattern="a|&quot;\\&amp;b&c">', 'html').file.sites;
    assert.deepEqual([site.pattern.text, site.flags], ['^(?:a|"\\&b&c)$', 'v']);
    assert.equal(
      applyEdits('<input pattern="a|&quot;\\&amp;b&c">', site.edit([{ start: 4, end: 5, text: '"' }])).slice(16, 23),
      '&quot;|',
    );
  });

  it('takes a name in a part of the template that is not parsed for one that escapes', () => {
    const escapes = (template) =>
      fixture(`<script>const r = /a/;</script>${template}`, 'svelte').file.sites[0].usage.escapes.length;
    assert.deepEqual([escapes('{#each r.exec(x) as y}'), escapes('{r.test(x)}')], [1, 0]);
  });

  it('knows that a brace starts code in a Svelte attribute', () => {
    const breaks = (language) =>
      [fixture('<input pattern="a‸">', language)].map(({ file, cursor }) =>
        breaksMarkup(file, [{ start: cursor, end: cursor, text: '{2}' }]),
      )[0];
    assert.deepEqual([breaks('svelte'), breaks('vue')], [true, false]);
  });

  it('knows an edit that would end its attribute or script', () => {
    const breaks = (marked, text) =>
      [fixture(marked, 'vue')].map(({ file, cursor }) => breaksMarkup(file, [{ start: cursor, end: cursor, text }]))[0];
    assert.deepEqual(
      [breaks('<p :a="/‸b/">', '"'), breaks('<p :a="/‸b/">', "'"), breaks('<script>"<‸"</script>', '/script')],
      [true, false, true],
    );
  });

  it('writes comments that markup allows', () => {
    const code = '<form>\n  <input\n    pattern="(a+)+">\n  <script>\n  x = /^(a+)+$/\n  </script>\n</form>';
    const { file } = fixture(code, 'html');
    const silenced = applyEdits(
      code,
      findingsIn(file).flatMap((finding) => finding.silence().edits),
    );
    assert.match(
      silenced,
      /^ {2}<!-- regexwright-disable-next-line nested-quantifier -->\n {2}<input\n[^]*^ {2}\/\/ regexwright-disable-next-line/m,
    );
    assert.deepEqual(findingsIn(fixture(silenced, 'html').file), []);
    const withExamples = applyEdits(code, exampleEdits(file.sites[0], file, { matches: ['-->'], rejects: [] }));
    assert.match(findingsIn(fixture(withExamples, 'html').file)[0].message, /^"-->" does not match\./);
  });

  const inHtml = { language: 'html' };
  ruleChecks('invalid-regex').flags('<input pattern="[\\w«-».]+[(]">', {
    ...inHtml,
    message: /ignores this one/,
    fixed: '<input pattern="[\\w\\-.]+[\\(]">',
  });
  ruleChecks('invalid-regex').flags('<input pattern="a«)»(b">', inHtml);
  ruleChecks('nested-quantifier').flags('<input pattern="«(?:\\d+)+»">', {
    ...inHtml,
    level: 'warning',
    fixed: '<input pattern="\\d+">',
  });
  ruleChecks('string-regex-mixup').flags('<input pattern="«/^\\d+/»">', inHtml);
  ruleChecks('lost-backslash').passes('<input pattern="\\d" />', { language: 'jsx' });
});
