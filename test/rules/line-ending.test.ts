import { checksFor } from '../support/mend-checks';
import { mendsPython } from '../support/python-mends';

const { flags, passes, mends } = checksFor('line-ending');
const r = String.raw;
const python = { language: 'py' };
const lines = r`fs.readFileSync(f, 'utf8').split('\n')`;

describe('line-ending', () => {
  flags(r`for (const l of readFileSync(f).toString().trim().split(«'\n'»)) /^a=\d$/.test(l) || /b$/.test(l);`, {
    message: /does not match "a=\d\\r"/,
    level: 'information',
  });
  flags(r`fs.readFile(f, 'utf8', (error, text) => text.split(«/\n/»).filter((l) => /;$/.test(l)))`);
  flags(r`readFile(f, 'utf8').then((text) => /^---$/.test(text.split(«"\n"»)[0]))`);
  flags(r`const all = (await file.text()).split(«'\n'»).slice(1); for (const [i, l] of all.entries()) l.match(/^$/);`);
  flags(
    r`function parse(text) { return text.split(«'\n'»).map((l) => /^#(.*)$/.exec(l)); } parse(readFileSync(f, 'utf8'));`,
  );
  flags(
    'with open(p, newline="") as f:\n  for i, l in enumerate(f.read().split(«"\\n"»)): re.fullmatch("[a-z]+", l)',
    python,
  );
  flags(r`[re.match(rb"\d+$", l) for l in open(p, "rb").read().split(«b"\n"»)]`, python);
  flags('import requests\nr = requests.get(u)\n[re.match("a$", l) for l in r.text.split(«"\\n"»)]', python);
  mends(r`const fs = { readFileSync: Object(String) }, f = 'a\r\nb'; ${lines}.filter((l) => /^\w$/.test(l))`, [
    'a',
    'b',
  ]);
  mendsPython(
    'line-ending',
    r`open("a", "wb").write(b"1\r\n2")
print([l for l in open("a", "rb").read().decode().split("\n") if re.match(r"\d$", l)])`,
    "['1', '2']",
  );

  passes(r`for (const l of ${lines}) /^a$/.test(l.trim());`);
  passes(r`for (let l of ${lines}) { if (l.endsWith('\r')) l = l.slice(0, -1); /^a$/.test(l); }`);
  passes(r`${lines}.map((l) => l.trimEnd()).filter((l) => /^a$/.test(l));`);
  passes(r`${lines}.filter((l) => /^a$/.test(l.split('=')[0]));`);
  passes(r`${lines}.filter((l) => /^a\s*$/.test(l) || /^a$/m.test(l) || /^a/.test(l) || /a\r?$/.test(l));`);
  passes(r`readFileSync(f, 'utf8').replace(/\r/g, '').split('\n').filter((l) => /^a$/.test(l));`);
  passes(r`readFileSync('/proc/mounts', 'utf8').split('\n').filter((l) => /^a$/.test(l));`);
  passes(r`area.value.split('\n').filter((l) => /^a$/.test(l));`);
  passes(r`[re.match("a$", l) for l in open(p).read().split("\n")]`, python);
  passes(r`[re.match("a(.*)$", l) for l in p.read_bytes().decode().split("\n")]`, python);
  passes(r`[re.match("a$", l.rstrip()) for l in p.read_bytes().decode().split("\n")]`, python);
});
