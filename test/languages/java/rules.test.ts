import { ruleChecks } from '../../support/rule-checks';

const raw = String.raw;
const HEAD = 'import java.util.regex.*;';

/** `⟦old→new⟧` marks what the best fix changes. */
function checks(rule) {
  const { flags, passes } = ruleChecks(rule, { language: 'java' });
  const file = (members, head = HEAD) => `${head} class A { ${members} }`;
  const side = (code, which) => code.replace(/⟦([^]*?)→([^]*?)⟧/g, which);
  return {
    flags: (members, { head, ...options }: { head?: string; message?: RegExp; level?: string; title?: RegExp } = {}) =>
      flags(file(side(members, '$1'), head), {
        ...options,
        fixed: members.includes('⟦') ? file(side(members, '$2').replace(/[«»]/g, ''), head) : undefined,
      }),
    passes: (members, head?) => passes(file(members, head)),
  };
}
const run = (body, parameters = 'String s') => `Object f(${parameters}) { ${body} }`;
const VALIDATION = 'import jakarta.validation.constraints.*;';

describe('rules in Java', () => {
  describe('invalid-regex', () => {
    const { flags, passes } = checks('invalid-regex');
    flags(run(raw`s.split("«⟦→\\⟧*»");`));
    flags(run(raw`s.replaceAll("a", "«\n⟦→\\⟧$»");`));
    flags(run(raw`s.replaceAll("/", "«⟦→\\⟧\\»");`));
    flags(run('s.replaceAll("(a)", "«<⟦${1}→$1⟧>»");'));
    passes(run('file().matches("*.java"); COMMA.split("a(b");'));
    passes(run('try { Pattern.compile("("); } catch (PatternSyntaxException e) {}'));
  });

  describe('lost-backslash', () => {
    const { flags, passes } = checks('lost-backslash');
    flags(run(raw`s.split("«⟦→\⟧\d»+⟦→\⟧\.");`), { level: 'error', message: /does not compile/ });
    flags(run(raw`s.split(",«⟦→\⟧\s»*");`), { level: 'warning' });
    passes(run('s.split("""\n  a\\s\n  b\\\n  c""");'));
  });

  describe('string-regex-mixup', () => {
    const { flags, passes } = checks('string-regex-mixup');
    flags(run(raw`s.split(«"⟦→\\⟧."»);`));
    flags(run(raw`s.split(«" ⟦→\\⟧| "»);`));
    flags(run(raw`s.replace(«"\\s+"», " ");`), { message: /Use replaceAll/ });
    passes(run(raw`s.replaceAll(".", "*"); s.split("\\.");`));
  });

  describe('unanchored-validator', () => {
    const { flags, passes } = checks('unanchored-validator');
    const check = (call) =>
      raw`Pattern ZIP = «Pattern.compile("\\d{5}")»; boolean isValidZip(String s) { return ZIP.matcher(s).${call}(); }`;
    flags(check('⟦find→matches⟧'), { title: /^Use matches\(\)/ });
    flags(check('⟦lookingAt→matches⟧'), { message: /because lookingAt\(\) ties/ });
    passes(check('matches'));
    passes(raw`@Pattern(regexp = "\\d{5}") String zip;`, VALIDATION);
  });

  describe('slow regexes', () => {
    const { flags, passes } = checks('polynomial-backtracking');
    // Up to JDK 18, `\b` would find no start in "éa=".
    flags(run(raw`s.replaceAll("⟦→(?<!\\w)⟧«\\w+»=", "");`));
    flags(run(raw`q.replaceAll("«\\s+»$", "");`, '@RequestParam String q'), { level: 'warning' });
    passes(run(raw`q.replaceAll("\\s+$", "");`, '@RequestParam @Size(max = 50) String q'));
    flags(raw`@Size(max = 20) @Pattern(regexp = "\\d+«\\d+»x") String code;`, {
      head: VALIDATION,
      message: /over the length limit too/,
    });
    checks('stack-overflow').passes(run('q.matches("(a|b)*");', '@RequestParam @Size(max = 50) String q'));
  });

  describe('groups', () => {
    const matched = (pattern, rest) => run(`Matcher m = Pattern.compile("${pattern}").matcher(s); ${rest}`);
    const unknown = checks('unknown-group');
    unknown.flags(matched('(?<key>a)', 'if (m.find()) return m.group("«⟦kye→key⟧»");'));
    unknown.flags(run('s.replaceAll("(a)", "«$2»");'));
    unknown.flags(matched('(a)', 'if (m.find()) return m.start(«2»);'), { message: /throws/ });
    unknown.passes(matched('(a)', 'm.usePattern(other); if (m.find()) return m.group(2);'));
    const unset = checks('undefined-group');
    unset.flags(matched('a(b)?', 'if (m.find()) return «m.group(1)».trim();'));
    unset.passes(matched('a(b)?', 'if (m.find() && m.group(1) != null) return m.group(1).trim();'));
    unset.passes(matched('a(b)?', 'return m.find() && m.start(1) >= 0 && m.group(1).isEmpty();'));
    unset.passes(matched('a(b)?', 'm.find(); requireNonNull(m.group(1)); return m.group(1).trim();'));
    const unchecked = checks('unchecked-match');
    unchecked.flags(matched('(x)', '«m.find()»; return m.group(1);'));
    unchecked.passes(matched('(x)', 'if (!m.find()) return null; return m.group(1);'));
  });

  describe('values', () => {
    const input = checks('unescaped-input');
    input.flags(run('s.matches(".*" + «⟦q→Pattern.quote(q)⟧»);', 'String s, @RequestParam String q'), {
      level: 'warning',
    });
    input.passes(run('s.matches(".*" + Pattern.quote(q));', 'String s, @RequestParam String q'));
    const replacement = checks('unescaped-replacement');
    replacement.flags(run('s.replaceAll("a", «⟦s→Matcher.quoteReplacement(s)⟧»);'));
    replacement.flags(run('s.replaceAll("a", «⟦s→java.util.regex.Matcher.quoteReplacement(s)⟧»);'), {
      head: 'import org.hamcrest.Matcher;',
    });
    replacement.flags(run('s.replaceAll("/", «File.separator»);'), { level: 'information', message: /On Windows/ });
    replacement.passes(run('s.replaceAll("a", String.valueOf(s.length()));'));
    const path = checks('platform-path');
    path.flags(run('s.split(«⟦File.separator→Pattern.quote(File.separator)⟧»);'));
    path.passes(run('s.split(Pattern.quote(File.separator));'));
  });

  describe('on a pattern alone', () => {
    checks('foreign-syntax').flags(run(raw`s.replaceAll("(a)", "«⟦\\1→$1⟧»");`));
    checks('unescaped-dot').flags(run(raw`s.matches("www\\.example«⟦→\\⟧.»com");`));
    checks('unescaped-dot').passes(run(raw`s.matches("\\Qwww.example.com\\E");`));
  });
});
