import { ruleChecks } from '../../support/rule-checks';
import { go, inFunction, program } from './programs';

/** The code is a function's body, unless it declares one. */
function checksOf(rule, declare) {
  const { flags, passes } = ruleChecks(rule, { language: 'go' });
  const whole = (code) => (/^(?:func|var|type|\/\/) /.test(code) ? program(code) : inFunction(code));
  describe(`Go: ${rule}`, () =>
    declare(
      (code, { change, ...options } = {}) =>
        flags(whole(code), {
          ...(change && { fixed: whole(code.replace(/[«»]/g, '').replace(change[0], () => change[1])) }),
          ...options,
        }),
      (code) => passes(whole(code)),
    ));
}
const compiled = (pattern) => `regexp.MustCompile(\`${pattern}\`)`;
const handler = (code) => `func serve(r *http.Request) {\n\tq := r.URL.Query().Get("q")\n\t${code}\n}`;

checksOf('invalid-regex', (flags, passes) => {
  flags(compiled('«(?<=»a)b'), { message: /Go has no lookbehinds/ });
  flags(compiled(go`a«\Z»`), { change: ['Z', 'z'] });
  passes(compiled(go`(?i)\pL[[:alpha:]]\Q(\E\z`));
});

for (const rule of ['nested-quantifier', 'exponential-backtracking', 'polynomial-backtracking'])
  checksOf(rule, (_, passes) => passes(`${compiled(go`^(\w+\s?)+\s*$`)}.MatchString(s)`));

checksOf('lost-backslash', (flags, passes) => {
  flags(go`regexp.MustCompile("«\b»cat")`, { change: ['\\', '\\\\'] });
  passes(compiled(go`\bcat`));
});

checksOf('unknown-group', (flags, passes) => {
  const digits = compiled(go`(?P<size>\d+)`);
  flags(`${digits}.ReplaceAllString(s, "«$1px»")`, { change: ['$1px', '${1}px'] });
  flags(`${digits}.ReplaceAll(b, []byte("«$size_»"))`, { change: ['$size_', '${size}_'] });
  flags(`${digits}.SubexpIndex("«szie»")`, { message: /SubexpIndex\(\) gives -1/, change: ['szie', 'size'] });
  flags('re, err := regexp.Compile("(a)")\n\tif m := re.FindStringSubmatch(s); m != nil { use(m[«2»]) }', {
    message: /panics/,
  });
  flags(`for _, m := range ${digits}.FindAllStringSubmatch(s, -1) { use(m[1], m[«2»]) }`);
  flags(
    `type P struct{ re *regexp.Regexp }\nvar p = P{re: ${digits}}\nfunc (p P) f(s string) { p.re.ReplaceAllString(s, "«$2»") }`,
  );
  passes(`${digits}.ReplaceAllString(s, "\${1}px $$2")`);
  passes(`${digits}.ReplaceAllLiteralString(s, "$1px")`);
  passes(`re := ${digits}\n\tif s == "" { re = other }\n\tre.ReplaceAllString(s, "$2")`);
});

checksOf('foreign-syntax', (flags, passes) => {
  flags(go`regexp.MustCompile("(a)").ReplaceAllString(s, ´«\1»´)`, { change: ['\\1', '$1'] });
  flags(compiled('a«{,3}»'), { change: ['{,', '{0,'] });
  passes(compiled('a{0,3}'));
});

checksOf('unanchored-validator', (flags, passes) => {
  const refusing = (check, message) =>
    `func save(s string) error {\n\tif ${check} {\n\t\treturn fmt.Errorf("${message}", s)\n\t}\n\treturn nil\n}`;
  const change = ['[a-z]+', '^[a-z]+$'];
  flags(refusing('!«regexp.MustCompile("[a-z]+")».MatchString(s)', 'invalid name %q'), { change });
  flags(refusing('ok, _ := regexp.MatchString(«"[a-z]+"», s); !ok', 'invalid name %q'), { change });
  passes(refusing('ok, _ := regexp.MatchString("[a-z]+", s); ok', 'invalid name %q'));
  passes(refusing('!regexp.MustCompile("[a-z]+").MatchString(s)', 'no word found in %q'));
});

checksOf('always-matches', (flags, passes) => {
  flags('if «regexp.MustCompile("[a-z]*")».MatchString(s) { use(s) }');
  passes('if regexp.MustCompile("^[a-z]*$").MatchString(s) { use(s) }');
});

checksOf('loose-host-check', (flags, passes) => {
  const allows = (regex) => `func isTrustedOrigin(origin string) bool { return ${regex}.MatchString(origin) }`;
  flags(allows(`«${compiled(go`^https://example\.com`)}»`));
  passes(allows(compiled(go`^https://example\.com$`)));
});

checksOf('unescaped-input', (flags, passes) => {
  flags(handler('regexp.MustCompile("(?i)" + «q»)'), {
    level: 'warning',
    message: /panics\.$/,
    change: ['+ q', '+ regexp.QuoteMeta(q)'],
  });
  flags(handler('re, err := regexp.Compile(«q»)'), { level: 'hint' });
  passes(handler('regexp.MustCompile("(?i)" + regexp.QuoteMeta(q))'));
});

checksOf('unescaped-replacement', (flags, passes) => {
  const regex = compiled('a');
  flags(handler(`${regex}.ReplaceAllString(s, «q»)`), { change: ['AllString', 'AllLiteralString'] });
  flags(handler(`${regex}.ReplaceAll(b, []byte(«q»))`), { change: ['All', 'AllLiteral'] });
  flags(`${regex}.ReplaceAllString(text, "$0 "+«s»)`, {
    fixed: inFunction(`${regex}.ReplaceAllString(text, "$0 "+strings.ReplaceAll(s, "$", "$$"))`).replace(
      '"regexp"',
      '(\n\t"regexp"\n\t"strings"\n)',
    ),
  });
  flags(`${regex}.ReplaceAllString(s, fmt.Sprintf("<%v>", «item»))`, { fixed: null });
  passes(`${regex}.ReplaceAllString(s, "L"+strconv.FormatInt(line, 10))`);
});

checksOf('string-regex-mixup', (flags, passes) => {
  flags(go`strings.ReplaceAll(s, «´\s+´», " ")`);
  passes('strings.Split(s, ".")');
});

checksOf('unchecked-match', (flags, passes) => {
  const search = `m := ${compiled(go`(\d+)`)}.FindStringSubmatch(s)\n\t`;
  flags(`${search}use(«m»[1])`, { message: /m\[1\] panics/ });
  passes(`${search}if len(m) < 2 { return }\n\tuse(m[1])`);
});

checksOf('platform-path', (flags, passes) => {
  flags(`${compiled('^src«/»')}.MatchString(filepath.Join(dir, s))`, { change: ['/', go`[\\/]`] });
  passes(`${compiled('^src/')}.MatchString(path.Join(dir, s))`);
});

for (const [rule, wrong, right, use] of [
  ['suspicious-class', '[«A-z»]', '[A-Za-z]', 'FindString(s)'],
  ['unescaped-dot', '^example«.»com$', go`^example\.com$`, 'FindString(s)'],
  ['never-matches', go`«$»\d+`, go`\$\d+`, 'FindString(s)'],
  ['shadowed-alternative', 'if|«iffy»', 'iffy|if', 'FindString(s)'],
  ['repeated-capture', go`«(\w)+»`, go`(\w+)`, 'FindStringSubmatch(s)[1]'],
  ['greedy-overrun', '<b>(«.*»)</b>', '<b>(.*?)</b>', 'ReplaceAllString(s, "$1")'],
])
  checksOf(rule, (flags, passes) => {
    const code = (pattern) => `use(${compiled(pattern)}.${use})`;
    flags(code(wrong), { fixed: inFunction(code(right)) });
    passes(code(right));
  });

checksOf('failing-example', (flags, passes) => {
  flags(`// regex-matches: «"a"»\nvar r = ${compiled('^[0-9]$')}`);
  passes(`// regex-matches: "1"\nvar r = ${compiled('^[0-9]$')}`);
});

checksOf('suspicious-class', (_, passes) =>
  passes(`var (\n\t// regexwright-disable-next-line\n\tr = ${compiled('[A-z]')}\n)`),
);
