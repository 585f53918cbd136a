import assert from 'node:assert/strict';
import { requestPartOf, sourcedPathsOf } from '../../../src/flow/texts/text';
import { textCodeOf } from '../../../src/languages/javascript/texts/text-code';
import { sourceOf } from '../../support/fixtures';

/** Declares a test for each program: what `ask` says of the argument of its `use(…)`. */
function check(ask, lists, language = 'tsx') {
  for (const [expected, programs] of Object.entries(lists))
    for (const code of programs)
      it(`${expected}: ${code}`, () => {
        const { script } = sourceOf(code, language);
        const [argument] = script.scopes.occurrencesOf('use')[0].parent.arguments;
        assert.equal(ask(argument, textCodeOf(script)) ?? 'none', expected);
      });
}

describe('the part of a request that a value comes from', () => {
  check(requestPartOf, {
    query: [
      `(req) => use(req.query.q)`,
      `(req) => { const { q = '' } = req.query; use(q.trim()); }`,
      `(request) => { let q = request.query['q'] as string; q = q.toLowerCase(); use(q); }`,
      `({ query: { q } }, res) => use(q)`,
      `(ctx) => use(ctx.query.q || '')`,
      `(c) => use(c.req.query('q'))`,
      `(c) => use(c.req.queries('tag')[0])`,
      `(x) => use(x.req.valid('query').q)`,
      `export const load = async ({ url }) => use(url.searchParams.get('q'))`,
      `(req) => { let q = 'a'; q = req.query.q; use(q); q = escape(q); }`,
      `function GET(request) { const { searchParams } = new URL(request.url); use(searchParams.get('q')); }`,
      `function GET(request) { use(request.nextUrl.searchParams.get('q')); }`,
      `function getServerSideProps({ query }) { use(query.q); }`,
      `export default function Page({ searchParams }) { use(searchParams.q); }`,
      `class C { find(@Query('q') q) { use(q); } }`,
      `(event) => use(getQuery(event).q)`,
      `const find = (q) => use(q); (req) => find(req.query.q)`,
      `(req) => req.query.q.split(' ').map((word) => use(word))`,
    ],
    body: [
      `(req) => { let body = ''; req.on('data', (chunk) => (body += chunk)); req.on('end', () => use(body)); }`,
      `(req) => { const all = []; req.on('data', (c) => all.push(c)); req.on('end', () => use(Buffer.concat(all).toString())); }`,
      `async (req) => { let body = ''; for await (const chunk of req) body += chunk; use(body); }`,
      `(ctx) => use(ctx.request.body.name)`,
      `async (c) => use((await c.req.parseBody()).name)`,
      `(c) => { const { name } = c.req.valid('json'); use(name); }`,
      `async (req) => { const { name } = await req.json(); use(name); }`,
    ],
    parameters: [`(req) => use(decodeURIComponent(req.params.id))`, `function GET(_, { params }) { use(params.id); }`],
    headers: [`(req) => use(req.headers['user-agent'])`, `(req) => use(req.get('host'))`],
    cookies: [`export function load(event) { use(event.cookies.get('id')); }`, `(req) => use(req.cookies.id)`],
    url: [`(req) => use(req.originalUrl)`],
    message: [`socket.on('say', (data) => use(data.text))`, `ws.on('message', (raw) => use(JSON.parse(raw).q))`],
    none: [
      `(req) => use(escape(req.query.q))`,
      `(req) => { let { q } = req.query; q = escape(q); use(q); }`,
      `(req) => use(req.user.name)`,
      `(req) => { let { q } = req.query; if (q) q = escape(q); use(q); }`,
      `(req) => { let { q } = req.query; q = 'a'; use(q); }`,
      `function load({ params }) { use(params.id); }`,
      `export function load({ url }) { use(url); }`,
      `axios.interceptors.request.use((request) => use(request.url))`,
      `(req) => use(req.query.q.length)`,
      `const request = { query: 'a' }; use(request.query)`,
      `const req = download(); req.on('data', (chunk) => use(chunk))`,
      `function list({ searchParams }) { use(searchParams.q); }`,
      `(request, resolveContext) => use(request.path)`,
      `(db) => use(db.query.text)`,
      `socket.on('error', (error) => use(error.message))`,
      `class C { find(@Param('id', ParseIntPipe) id) { use(id); } }`,
      `var a = b.x, b = JSON.parse(a); use(a)`,
    ],
  });
});

describe('free text', () => {
  const kindOf = (expression, code) =>
    sourcedPathsOf(expression, code)[0]?.source?.kind.replace(/parameter|function/, 'none');
  check(kindOf, {
    field: [
      `(e) => use(e.target.value)`,
      `({ target: { value } }) => use(value)`,
      `const el = document.getElementById('q'); use(el.value.trim())`,
      `use($('#q').val())`,
      `use(searchInput.value)`,
      `use(state.inputValue)`,
      `box.addEventListener('input', function () { use(this.value); })`,
      `@Component({ templateUrl }) class C { f() { use(this.searchText); } }`,
      `const [searchTerm, setTerm] = useState(''); use(searchTerm); <Bar onSearch={setTerm} />`,
      `const [q, setQ] = useState(''); use(q); <TextInput value={q} onChangeText={setQ} />`,
      `const [q, setQ] = useState(''); use(q); const onChange = (e) => setQ(e.target.value)`,
      `class C { f(e) { this.setState({ q: e.target.value }); } g() { use(this.state.q); } }`,
      `class C { f(e) { this.q = e.target.value; } g() { use(this.q); } }`,
      '@Component({ template: `<input [(ngModel)]="q">` }) class C { g() { use(this.q); } }',
    ],
    property: [
      `function Mark({ query }) { use(query); return <b />; }`,
      `class C { f() { const { query } = this.props; use(query); } }`,
      `class C { @Input() query; f() { use(this.query); } }`,
      `x = { props: ['query'], computed: {}, f() { use(this.query); } }`,
    ],
    address: [`const [params] = useSearchParams(); use(params.get('q'))`],
    file: [`use(fs.readFileSync(path, 'utf8'))`],
    json: ['use(`<script>${JSON.stringify(state)}</script>`)'],
    none: [
      `const [q, setQ] = useState('a'); use(q); <select value={q} onChange={(e) => setQ(e.target.value)} />`,
      `(token) => use(token.value)`,
      `(node) => use(node.val)`,
      `Token.prototype.text = function () { use(this.value); }`,
      `<select onChange={(e) => use(e.target.value)} />`,
      `class Address { f() { use(this.search); } }`,
      `function Parser({ query }) { use(query); }`,
    ],
  });
  const vue = (tag, code) => `<template><${tag} v-model="q" /></template><script>${code}</script>`;
  check(
    kindOf,
    {
      field: [vue('input', `const q = ref(''); use(q.value)`), vue('input', `export default { f() { use(this.q); } }`)],
      property: [
        vue('input', `const props = defineProps(['term']); use(props.term)`),
        vue('input', `export default { props: { term: String }, computed: { f() { use(this.term); } } }`),
      ],
      none: [vue('select', `const q = ref(''); use(q.value)`)],
    },
    'vue',
  );
  check(
    kindOf,
    {
      field: [`<script>let q = ''; $: use(q);</script><input bind:value={q} />`],
      property: [`<script>export let q; use(q);</script>`, `<script>let { q } = $props(); use(q);</script>`],
    },
    'svelte',
  );
});
