// The texts that a regex's author has given it: in comments, in the tester, and in the code that runs it.
import { showcaseOf } from '../../regex/examples/showcase';
import type { Regex } from '../../regex/regex';
import { examplesOf, wantedCapturesOf } from '../../site/example-comments';
import type { RegexSite } from '../../site/regex-site';
import { type SourceFile, whereWritten } from '../../site/source-file';
import { TextJudge } from './text-judge';

/** Where a regex is being looked at. */
export interface Setting {
  /** It may import the regex. */
  readonly file: SourceFile;
  /** The start of the user's own text in the tester. */
  readonly testerText?: string;
}

export interface AuthorsTexts {
  readonly matches: readonly string[];
  readonly misses: readonly string[];
}

/** The other lines of a longer text, such as a log, are no near misses. */
const MAX_LINES_WITH_MISSES = 20;
/** As many as the tester starts with. */
const GENERATED_LINES = 3;

/** The best first. `wanted` matches are enough to leave other files unread. */
export function authorsTextsOf(site: RegexSite, regex: Regex, setting: Setting, wanted: number): AuthorsTexts {
  const { file, testerText = '' } = setting;
  const home = whereWritten(file, site);
  const comments = home && examplesOf(home.site, home.file);
  const captured = home ? wantedCapturesOf(home.site, home.file).map(({ text }) => text) : [];
  const judge = new TextJudge(regex);
  const sources: AuthorsTexts[] = [
    // A rejected text that matches is a failing example, and no text that the regex is meant for.
    { matches: [], misses: judge.sorted(comments?.rejects ?? []).misses },
    judge.sorted([...(comments?.matches ?? []), ...captured]),
    ofTester(testerText, regex, judge),
    judge.sorted([...site.writtenSubjects, ...(home && home.site !== site ? home.site.writtenSubjects : [])]),
  ];
  const all = (kind: keyof AuthorsTexts): string[] => [...new Set(sources.flatMap((source) => source[kind]))];
  if (all('matches').length < wanted)
    sources.push(judge.sorted(site.someImporters.flatMap(({ writtenSubjects }) => writtenSubjects)));
  return { matches: all('matches'), misses: all('misses') };
}

function ofTester(text: string, regex: Regex, judge: TextJudge): AuthorsTexts {
  if (text === '') return { matches: [], misses: [] };
  // One keystroke among the generated lines makes the whole text the user's.
  const { matches, misses } = showcaseOf(regex, GENERATED_LINES);
  const generated = new Set([...matches, ...misses]);
  const lines = text.split(/\r?\n/).filter((line) => !generated.has(line));
  const byLine = judge.sorted(lines);
  const acrossLines = byLine.matches.length === 0 ? judge.sorted([lines.join('\n')]).matches : [];
  if (acrossLines.length > 0) return { matches: acrossLines.filter((each) => !generated.has(each)), misses: [] };
  return lines.length > MAX_LINES_WITH_MISSES ? { ...byLine, misses: [] } : byLine;
}
