import assert from 'node:assert/strict';
import { nameSelection } from '../../src/regex/fit/name-selection';
import { tryParse } from '../../src/regex/parse';

const r = String.raw;
const PYTHON = { dialect: 'python', letters: '', call: 'search' };

/** `«…»` marks the selection. Gives the new pattern, or the refusal. */
function named(source, marked, { others = [], rejects = [], flags = '', name = 'n' } = {}) {
  const line = marked.replace(/[«»]/g, '');
  const selection = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const result = nameSelection(tryParse(source, flags), { name, line, selection, accepts: [line, ...others], rejects });
  return result.source ?? result.refused;
}

function gives(rows) {
  for (const [source, marked, expected, options] of rows) assert.equal(named(source, marked, options), expected);
}

describe('naming a selection', () => {
  it('puts a group around the parts that take it', () =>
    gives([
      [r`^\d{4}-\d\d \w+$`, '«2024-03 »ok', r`^(?<n>\d{4}-\d\d) \w+$`],
      [r`^a(?: \d+)?$`, 'a «12»', r`^a(?: (?<n>\d+))?$`],
      [r`\d+`, 'a 1 b «22»', r`(?<n>\d+)`],
      [r`a|b\d`, 'b«1»', r`a|b(?<n>\d)`],
      [r`^(?=.*\d)\w+(?<=\d)-x$`, '«ab1»-x', r`^(?=.*\d)(?<n>\w+)(?<=\d)-x$`],
      [r`^😀+ \w$`, '«😀😀» a', r`^(?<n>😀+) \w$`, { flags: 'u' }],
    ]));

  it('widens to whole parts', () =>
    gives([
      [r`^\d+$`, '«20»0', r`^(?<n>\d+)$`],
      [r`^(?:GET|POST) \S+$`, '«GE»T /a', r`^(?<n>GET|POST) \S+$`],
      [r`^(?:ab|cd)+$`, 'a«bc»d', r`^(?<n>(?:ab|cd)+)$`],
      [r`^-?\d+(?:\.\d+)? C$`, '«5» C', r`^(?<n>-?\d+(?:\.\d+)?) C$`],
    ]));

  it('splits a count, a run or a loop that the selection cuts', () =>
    gives([
      [r`^\d{8}$`, '2024«03»15', r`^\d{4}(?<n>\d{2})\d{2}$`],
      [r`^\S+$`, 'ann@«shop.test»', r`^[^\s@]*@(?<n>\S+)$`, { others: ['bob@x.test'] }],
      [r`^.+$`, 'a b «cc» d', r`^(?:\S* ){2}(?<n>\S+) .*$`, { others: ['x y z w'] }],
      [r`^(?:\d+\.){3}\d+$`, '1.«2».3.4', r`^\d+\.(?<n>\d+)\.\d+\.\d+$`],
    ]));

  it('finds a value in free text by its label, which a line may lack', () => {
    const [source, marked] = [r`^\w+ .+$`, 'INFO login user=«ann» ok'];
    for (const [other, value] of [
      ['WARN denied for user=bob', 'bob'],
      ['WARN the disk is full', undefined],
    ]) {
      const regex = new RegExp(named(source, marked, { others: [other] }));
      assert.equal(regex.exec('INFO login user=ann ok').groups.n, 'ann');
      assert.equal(regex.exec(other).groups.n, value);
    }
  });

  it('lets selected fixed text vary, unless an example forbids that', () =>
    gives([
      [r`^\d+ INFO .+$`, '1 «INFO» a', r`^\d+ (?<n>[A-Z]+) .+$`],
      [r`^\d+ INFO .+$`, '1 «INFO» a', r`^\d+ (?<n>INFO) .+$`, { rejects: ['1 WARN a'] }],
      [r`^2024-03-\d{2}T\d\d!$`, '«2024-03-05T10»!', r`^(?<n>\d{4}-\d{2}-\d{2}T\d\d)!$`],
      [r`^192\.0\.2\.\d+ up$`, '«192.0.2.1» up', r`^(?<n>\d+\.\d+\.\d+\.\d+) up$`],
      [r`^"GET \/a\.html"$`, '"GET «/a.html»"', r`^"GET (?<n>[^\s"]+)"$`],
      [r`^abcd$`, '«ab»cd', r`^(?<n>ab)cd$`],
    ]));

  it('names or renames a group that is there, and keeps references right', () =>
    gives([
      [r`^(\w+) (\S+) \2$`, '«GET» /a /a', r`^(?<n>\w+) (\S+) \2$`],
      [r`^\w+ (\S+) \1$`, '«GET» /a /a', r`^(?<n>\w+) (\S+) \2$`],
      [r`^(?<k>\w+) \k<k>$`, '«x» x', r`^(?<n>\w+) \k<n>$`],
      [r`^(?P<P>\w+) (?P=P)$`, '«x» x', r`^(?P<n>\w+) (?P=n)$`, { flags: PYTHON }],
    ]));

  it("writes the dialect's own syntax", () =>
    gives([
      [r`^\w+ \d+$`, 'a «1»', r`^\w+ (?P<n>\d+)$`, { flags: PYTHON }],
      [r`^ .+ # all`, 'took «35» ms', r`^ took\ (?P<n>\d+)\ .* # all`, { flags: { ...PYTHON, letters: 'x' } }],
    ]));

  it('starts from a suggestion where there is no pattern', () => {
    const regex = new RegExp(named('', 'INV-«2024»-00017', { others: ['INV-2023-00410'] }));
    assert.equal(regex.exec('INV-2023-00410').groups.n, '2023');
    assert.equal(new RegExp(named('', 'id «42» ok')).exec('id 77 ok').groups.n, '77');
  });

  it('says why it cannot', () => {
    assert.match(named(r`\d`, 'a «1»', { name: '' }), /Give the group a name/);
    for (const name of ['1st', 'a b', 'a>b)(?<c']) assert.match(named(r`\d`, 'a «1»', { name }), /cannot name a group/);
    assert.match(named(r`\d`, 'a «1»', { name: '$a', flags: PYTHON }), /cannot name a group/);
    assert.match(named(r`(?<n>a) \d`, 'a «1»'), /already named "n"/);
    assert.match(named(r`\d+`, '«a» 1'), /outside the match/);
    assert.match(named(r`^\d+$`, '«a» 1'), /does not match this line/);
    assert.match(named(r`^(?:a+)+$`, `«a»${'a'.repeat(60)}!`), /takes too many steps/);
  });

  it('keeps every line matching, whatever is selected', () => {
    const lines = ['10:02 INFO [db] user=ann took 35ms', '10:13 WARN [api-2] disk is full', '9:00 INFO [db] ok'];
    const source = r`^\d+:\d{2} (?:INFO|WARN) \[[\w-]+\] .+$`;
    const [line, ...others] = lines;
    for (let start = 0; start < line.length; start++)
      for (let end = start + 1; end <= line.length; end++) {
        const text = line.slice(start, end);
        if (text === ' ') continue;
        const regex = new RegExp(named(source, `${line.slice(0, start)}«${text}»${line.slice(end)}`, { others }));
        assert(regex.exec(line)?.groups.n.includes(text.trim()), `${text}: ${regex}`);
        assert(
          others.every((other) => regex.test(other)),
          `${text}: ${regex}`,
        );
      }
  });
});
