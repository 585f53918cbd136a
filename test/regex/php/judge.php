<?php
// Answers for PHP. test/support/real-engines.ts describes the lines.
while (($line = fgets(STDIN)) !== false) {
    [$source, $letters, $replacement, $limit] = $fields = explode("\t", rtrim($line, "\n"));
    $delimiter = current(array_diff(["\x01", "\x02", '~', '%'], str_split(hex2bin($source))));
    $regex = $delimiter . hex2bin($source) . $delimiter . $letters;
    error_clear_last();
    if (@preg_match($regex, '') === false && error_get_last()) {
        echo "invalid\n";
        continue;
    }
    $answer = ['valid'];
    foreach (array_map('hex2bin', array_slice($fields, 4)) as $text) {
        $count = preg_match_all($regex, $text, $all, PREG_SET_ORDER | PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL);
        $replaced = preg_replace($regex, hex2bin($replacement), $text);
        $parts = preg_split($regex, $text, (int) $limit);
        if ($count === false || $replaced === null || $parts === false) {
            $answer = ['valid'];
            break;
        }
        $span = fn ($group) => $group[0] === null ? '' : $group[1] . '-' . ($group[1] + strlen($group[0]));
        $spans = fn ($match) => implode(',', array_map($span, array_filter($match, 'is_int', ARRAY_FILTER_USE_KEY)));
        $listed = implode(array_map(fn ($part) => bin2hex($part) . ',', $parts));
        array_push($answer, implode(' ', array_map($spans, $all)), bin2hex($replaced), $listed);
    }
    echo implode("\t", $answer), "\n";
}
