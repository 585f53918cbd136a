import { ruleChecks } from '../../support/rule-checks';

const raw = String.raw;

/** `flags` takes the code, the code after the best fix, and the message. */
function rule(id, declare) {
  const { flags, passes } = ruleChecks(id, { language: 'php' });
  const checks = {
    flags: (code, fixed, message) => flags(`<?php ${code}`, { fixed: fixed && `<?php ${fixed}`, message }),
    passes: (code) => passes(`<?php ${code}`),
  };
  describe(`${id} in PHP`, () => declare(checks));
}

rule('invalid-regex', ({ flags, passes }) => {
  flags(`preg_match('«^a/b$»', $s);`, raw`preg_match('/^a\/b$/', $s);`);
  flags(`preg_match('«[a-z]+»', $s);`, `preg_match('/[a-z]+/', $s);`, /"\[", for the delimiter/);
  flags(`preg_match('«#abc»', $s);`, `preg_match('#abc#', $s);`);
  flags(`preg_match('/^https:«/»/a/i', $s);`, raw`preg_match('/^https:\/\/a/i', $s);`, /ends the pattern/);
  flags(`preg_match('/a/«g»', $s);`, undefined, /preg_match_all/);
  flags(`preg_match('/a«(»/', $s);`, raw`preg_match('/a\(/', $s);`);
  passes(raw`preg_match('/\((?:[^()]++|(?R))*\)\K(*SKIP)/', $s);`);
  passes(`@preg_match('/(/', '');`);
  passes(`$p = $on ? '/a/' : ''; if ($p) preg_match($p, $s);`);
});

rule('lost-backslash', ({ flags, passes }) => {
  flags(raw`preg_match("/(a)«\1»/", $s);`, raw`preg_match("/(a)\\1/", $s);`);
  flags(raw`preg_replace('/(a)/', "<«\1»>", $s);`, raw`preg_replace('/(a)/', "<\\1>", $s);`);
  flags(raw`preg_replace('/(a)/', "«\1»" . '0', $s);`, `preg_replace('/(a)/', "\\\${1}" . '0', $s);`);
  passes(raw`preg_match("/\b\d\./", $s); preg_replace('/(a)\1/', '\1', $s);`);
  passes(raw`$mark = "\1"; preg_replace('/(a)' . $mark . '/', $mark . '$1', $s);`);
});

rule('foreign-syntax', ({ passes }) => passes(raw`preg_match('/\A\e\[\d+m\h[[:alpha:]]\z/', $s);`));

rule('never-matches', ({ flags }) => flags(raw`preg_match("/cost «\$»x/", $s);`, raw`preg_match("/cost \\\$x/", $s);`));

rule('missing-unicode-flag', ({ flags, passes }) => {
  flags(`preg_match('~[«ä»ö]~i', $s);`, `preg_match('~[äö]~iu', $s);`);
  passes(`$p = '/[äö]/'; $p .= 'u'; preg_match($p, $s); preg_match("/[äö]/$modifiers", $s);`);
});

rule('unanchored-validator', ({ flags, passes }) => {
  const check = (regex) => `function isValidId($id) { return preg_match(${regex}, $id) === 1; }`;
  flags(check(raw`'/^\d+«$»/'`), check(raw`'/^\d+\z/'`), /last newline/);
  flags(check(raw`«"#\d{5}#"»`), check(raw`"#^\d{5}\z#"`));
  passes(check(raw`'/^\d+$/D'`));
});

rule('unknown-group', ({ flags, passes }) => {
  flags(`preg_match('/(a)/', $s, $m); echo $m[«2»];`);
  flags(`preg_match('/(?<year>a)/', $s, $m); echo "$m[«day»]";`);
  flags(`preg_replace(['/(a)(b)/', '/(c)/'], ['$2', '«$2»'], $s);`);
  flags(`preg_match_all('/(a)/', $s, $m, PREG_OFFSET_CAPTURE); echo $m[«2»][0][1];`);
  flags(`preg_match_all('/(a)/', $s, $m, PREG_SET_ORDER | PREG_OFFSET_CAPTURE); echo $m[5][«2»][1];`);
  passes(`preg_match_all('/(a)/', $s, $m, 2); echo $m[5][1];`);
  passes(`preg_match_all('/(a)/', $s, $m, flags: self::ORDER); echo $m[5][1];`);
  passes(`preg_match('/(a)/', $s, $m); echo $m[1]; preg_match('/(a)(b)/', $s, $m); echo $m[2];`);
  passes(`if (preg_match('/(a)/', $s, $m) || preg_match('/(a)(b)/', $s, $m)) echo $m[2];`);
  passes(`switch (true) { case preg_match('/(a)(b)/', $s, $m): case preg_match('/(a)/', $s, $m): echo $m[2]; }`);
  passes(`echo match (1) { preg_match('/(a)(b)/', $s, $m), preg_match('/(a)/', $s, $m) => $m[2] };`);
  flags(`echo match (1) { preg_match('/(a)(b)/', $s, $m) => 0, preg_match('/(a)/', $s, $m) => $m[«2»] };`);
  passes(`preg_match('/(a)/', $s, $m); $m += [2 => '']; echo $m[2];`);
  passes(`preg_match('/(a)/', $s, $m); array_unshift($m, ''); echo $m[2];`);
});

rule('unchecked-match', ({ flags, passes }) => {
  flags(`function f($s) { «preg_match('/id=(a)/', $s, $m)»; return $m[1]; }`);
  passes(`function f($s) { preg_match('/id=(a)/', $s, $m); return $m[1] ?? null; }`);
  passes(`function f($s) { preg_match_all('/id=(a)/', $s, $m); return $m[1]; }`);
});

rule('unescaped-input', ({ flags, passes }) => {
  flags(`preg_match('#^' . «$_GET['q']» . '#', $s);`, `preg_match('#^' . preg_quote($_GET['q'], '#') . '#', $s);`);
  flags(`preg_match("/^«$_GET[q]»/i", $s);`, `preg_match("/^" . preg_quote($_GET['q'], '/') . "/i", $s);`);
  passes(`preg_match('/^' . preg_quote($_GET['q'], '/') . (int) $_GET['n'] . '/', $s);`);
});

rule('unescaped-replacement', ({ flags, passes }) => {
  flags(
    `preg_replace('/a/', "b «$_POST[c]»", $s);`,
    raw`preg_replace('/a/', "b " . addcslashes($_POST['c'], '\\$'), $s);`,
  );
  flags(
    `preg_replace('/a/', «$_POST['reply']», $s);`,
    raw`preg_replace('/a/', addcslashes($_POST['reply'], '\\$'), $s);`,
  );
  passes(`function f($s, $replacement) { return preg_replace('/a/', $replacement, $s); }`);
  passes(raw`preg_replace('/a/', addcslashes($_POST['c'], '\\$'), $s);`);
});

rule('string-regex-mixup', ({ flags, passes }) => {
  flags(raw`str_replace(«'/\s+/'», ' ', $s);`);
  passes(`str_replace('/a/b/', '/', $s);`);
});

rule('exponential-backtracking', ({ flags }) =>
  flags(raw`preg_match('/^\((?:\\\\.|[^)])++\)\(«(?:\\\\.|[^)])+»\)$/', $s);`),
);

rule('nested-quantifier', ({ flags, passes }) => {
  flags(`preg_match('~^«(a+)+»$~', $s);`, undefined, /returns false/);
  passes(`preg_match('~^(a++)+$~', $s);`);
});
