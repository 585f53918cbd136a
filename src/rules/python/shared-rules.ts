// Python's examples and notes for the manual. A shared rule runs whether or not it is listed here.
import { MAX_NESTING } from '../../regex/regex';
import type { Adaptation } from '../rule';

export const SHARED_RULES: readonly Adaptation[] = [
  {
    id: 'foreign-syntax',
    description:
      '`re` reads these as plain characters: `[[:alpha:]]`, `[a-z&&[^b]]`, `{2, 4}`, the slashes and flags of `/…/i`, and ' +
      'in a replacement `$1`, `${name}` and `$&`. There, `\\0` is a null character and not the whole match.',
    examples: {
      wrong: [
        'WORD = re.compile(r"[[:alpha:]]+")',
        'WORD = re.compile(r"/^[a-z]+$/i")',
        'swapped = re.sub(r"(\\w+) (\\w+)", "$2 $1", text)',
      ],
      right: ['PIN = re.compile(r"\\A\\d{,4}\\Z")', 'price = re.sub(r"(\\d+) USD", r"$\\1", text)'],
    },
    supersedes: [
      'unanchored-validator',
      'loose-host-check',
      'never-matches',
      'suspicious-class',
      'shadowed-alternative',
      'unescaped-dot',
    ],
  },
  {
    id: 'lost-backslash',
    description:
      'In a string without `r`, `"\\b"` is a backspace and `"\\1"` a control character, in a pattern and in a replacement. ' +
      '`"\\d"` keeps its backslash, and is not reported. Neither is a backspace that is evidently meant, as in `".\\b"`.',
    examples: {
      wrong: ['found = re.search("\\bcat\\b", text)', 'swapped = re.sub(r"(\\w+) (\\w+)", "\\2 \\1", text)'],
      right: ['found = re.search(r"\\bcat\\b", text)', 'plain = re.sub(".\\b", "", page)'],
    },
  },
  {
    id: 'nested-quantifier',
    description:
      'The costliest call in the file counts, and `search` where none is in view. A fix uses a possessive count or an ' +
      'atomic group only where `requires-python` allows 3.11. Where nothing is declared, its title says so.',
    examples: {
      wrong: ['words = re.fullmatch(r"(?:\\w+\\s?)+", text)'],
      right: ['words = re.fullmatch(r"(?:\\w++\\s?)+", text)'],
    },
  },
  {
    id: 'exponential-backtracking',
    examples: {
      wrong: ['name = re.fullmatch(r"(?:.|\\s)+;", text)'],
      right: ['name = re.fullmatch(r"(?s).+;", text)'],
    },
  },
  {
    id: 'polynomial-backtracking',
    description:
      '`match` and `fullmatch` start at one place only. It is a warning for text from a request of Django, Flask or FastAPI.',
    examples: { wrong: ['blank = re.search(r"\\s+$", text)'], right: ['blank = re.match(r"\\s+$", text)'] },
  },
  {
    id: 'always-matches',
    examples: {
      wrong: ['if re.match(r"\\d*", text):\n    count += 1'],
      right: ['if re.fullmatch(r"\\d*", text):\n    count += 1'],
    },
  },
  {
    id: 'unanchored-validator',
    description:
      "`match` ties a pattern to the start alone, and the fix is `fullmatch`. Django's `RegexValidator` searches, " +
      'and the `Regexp` of WTForms and marshmallow uses `match`. A `$` also matches before a last newline: that is a hint, or information where the text comes from a request.',
    examples: {
      wrong: ['def is_valid_zip(text):\n    return bool(re.match(r"\\d{5}", text))'],
      right: ['def is_valid_zip(text):\n    return bool(re.fullmatch(r"\\d{5}", text))'],
    },
  },
  {
    id: 'loose-host-check',
    examples: {
      wrong: ['def is_trusted(url):\n    return re.match(r"https://example\\.com", url)'],
      right: ['def is_trusted(url):\n    return re.match(r"https://example\\.com/", url)'],
    },
  },
  {
    id: 'unescaped-dot',
    examples: {
      wrong: ['HOST = re.compile(r"^api.example.com$")'],
      right: ['HOST = re.compile(r"^api\\.example\\.com$")'],
    },
  },
  {
    id: 'suspicious-class',
    examples: { wrong: ['WORD = re.compile(r"[A-z]+")'], right: ['INSIDE = re.compile(r"\\[[^]]+]")'] },
  },
  {
    id: 'never-matches',
    examples: { wrong: ['PRICE = re.compile(r"$\\d+")'], right: ['LAST_LINE = re.compile(r"end$\\n")'] },
  },
  {
    id: 'shadowed-alternative',
    examples: {
      wrong: ['unit = re.match(r"\\d+(m|ms)", text)[1]'],
      right: ['unit = re.fullmatch(r"\\d+(m|ms)", text)[1]'],
    },
  },
  {
    id: 'greedy-overrun',
    description: '`sub`, `split`, `findall` and `finditer` count as finding all matches.',
    examples: {
      wrong: ['names = re.findall(r"\\{\\{(.*)\\}\\}", page)'],
      right: ['names = re.findall(r"\\{\\{(.*?)\\}\\}", page)'],
    },
  },
  {
    id: 'undefined-group',
    description:
      'The group is `None`, so its methods, `+`, `int()` and `len()` raise an error. A use is left alone after any ' +
      'condition but that of the match itself, and in a `try` that catches the error.',
    examples: {
      wrong: ['unit = re.fullmatch(r"(\\d+)(px|em)?", size).group(2).upper()'],
      right: ['unit = (re.fullmatch(r"(\\d+)(px|em)?", size).group(2) or "").upper()'],
    },
    needs: ['no-holes', 'known-flags'],
  },
  {
    id: 'likely-typo',
    examples: {
      wrong: ['sender = re.match(r"(?:From||Sender): (.*)", line)'],
      right: ['sender = re.match(r"(?:From|Sender): (.*)", line)'],
    },
  },
  {
    id: 'repeated-capture',
    examples: { wrong: ['ids = re.findall(r"#(\\d)+", text)'], right: ['ids = re.findall(r"#(\\d+)", text)'] },
  },
  {
    id: 'prefer-named-groups',
    examples: {
      wrong: ['m = re.match(r"(\\w+)=(\\w+)", text)\nsettings[m[1]] = m[2]'],
      right: ['key, value = re.match(r"(\\w+)=(\\w+)", text).groups()'],
    },
  },
  {
    id: 'failing-example',
    description: 'Examples are judged by the one way in which the file calls the regex, and else as by `search`.',
    examples: {
      wrong: ['# regex-rejects: "12\\n"\nNUMBER = re.compile(r"^\\d+$")'],
      right: ['# regex-rejects: "12\\n"\nnumber = re.fullmatch(r"\\d+", text)'],
    },
  },
  {
    id: 'not-analyzed',
    examples: {
      wrong: [`nested = re.compile("${'('.repeat(MAX_NESTING + 1)}${')'.repeat(MAX_NESTING + 1)}")`],
      right: ['nested = re.compile("((a))")'],
    },
  },
  {
    id: 'unused-disable',
    examples: {
      wrong: ['# regexwright-disable-next-line nested-quantifier\nwords = re.fullmatch(r"\\w+(?: \\w+)*", text)'],
      right: ['# regexwright-disable-next-line nested-quantifier\nwords = re.fullmatch(r"(?:\\w+ ?)+", text)'],
    },
  },
];
