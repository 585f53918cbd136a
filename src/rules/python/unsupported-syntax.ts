import { isOlder, newSyntaxIn, versionName } from '../../regex/inspections/new-syntax';
import { replace } from '../../text/span';
import { fix } from '../rule';
import type { PythonRule } from './python-rule';

export const unsupportedSyntax: PythonRule = {
  id: 'unsupported-syntax',
  description:
    'Possessive counts and atomic groups need 3.11, and `\\z` needs 3.14. The oldest version comes from `requires-python`. ' +
    'Where none is declared, only `\\z` is reported, as information. A file that checks `sys.version_info` is left alone.',
  examples: { wrong: ['PIN = re.compile(r"\\A\\d{4}\\z")'], right: ['PIN = re.compile(r"\\A\\d{4}\\Z")'] },
  check(site, { file }) {
    const found = newSyntaxIn(site.regex);
    if (found.length === 0 || /\bversion_info\b|\bPY_?3\d/.test(file.text) || site.expectsError) return [];
    const oldest = file.oldestVersion?.();
    // `{value}+` looks possessive only through its placeholder, and a hole can open a class.
    const known = found.filter(({ start }) =>
      site.pattern.holes.every((hole) => hole.isLiteral === true || hole.start > start),
    );
    const lacking = known.filter(({ since, name }) => (oldest ? isOlder(oldest, since) : name === '\\z'));
    const [first] = lacking;
    if (!first) return [];
    const { name, since } = first;
    const reason = oldest ? `, and the declared range allows ${versionName(site.dialect, oldest)}` : '';
    const ends = lacking.filter((each) => each.name === '\\z').map((each) => replace(each, '\\Z'));
    return [
      {
        span: site.pattern.toFileSpan(first),
        level: oldest ? undefined : 'information',
        message: `Before ${versionName(site.dialect, since)}, ${name} ${name === '\\z' ? 'raises' : 'raise'} re.error${reason}.`,
        fixes: () => (name === '\\z' ? [fix('Change to \\Z, which means the same', site.edit(ends))] : []),
      },
    ];
  },
};
