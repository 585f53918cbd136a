// A language finds the texts that a regex runs on, and has the fix. Whether they are lines that fail is decided here.
import { resolved } from '../flow/code';
import { type OriginCode, originsOf } from '../flow/texts/origins';
import { stepOf } from '../flow/texts/steps';
import { realisticExamples } from '../regex/examples/showcase';
import { accepts } from '../regex/matcher/match';
import { withEllipses } from '../regex/syntax/holes';
import type { RegexSite, Valid } from '../site/regex-site';
import { quote } from '../text/quoting';
import { regexAsRun } from './reports/as-run';
import type { Fix, Report, Rule } from './rule';

export const LINE_ENDING: Rule = {
  id: 'line-ending',
  level: 'information',
  summary: 'The lines of a file are split at `\\n`, and a regex then fails on the `\\r`.',
  description:
    'In a file that was saved with CRLF, each of those lines ends in `\\r`. Neither `$` nor `.` takes that. A line is ' +
    'left alone where it is trimmed, or a call on the way may have changed it. It is a hint in a test.',
  examples: {
    wrong: ["const pairs = readFileSync(file, 'utf8').split('\\n').map((line) => /^(\\w+)=(.*)$/.exec(line));"],
    right: ["const pairs = readFileSync(file, 'utf8').split(/\\r?\\n/).map((line) => /^(\\w+)=(.*)$/.exec(line));"],
  },
  judgesUses: true,
};

/** The calls that leave the end of a line as it is. */
const KEEPS_END =
  /^(?:filter|at|pop|shift|toString|decode|trim(?:Start|Left)|lstrip|removeprefix|to\w*Case|lower|upper)$/;
const NEWLINE = /^(?:b?(['"`])\\n\1|\/\\n\+?\/g?)$/;
const EXAMPLE_COUNT = 4;

/** False where a `\r` at the end of a line cannot make it fail, which is far cheaper to see than its texts. */
export function mayMindLineEnd({ regex, variants }: Valid<RegexSite>): boolean {
  const isTied = /\$|\\[Zz]/.test(regex.source) || variants.some(({ flags }) => flags.call === 'fullmatch');
  return isTied && !/\r|\\r/.test(regex.source);
}

/** `mended` gives the fix for a call that splits at a separator. */
export function reportOnLines<Node>(
  subjects: readonly Node[],
  mended: (split: Node, separator: Node) => Fix | undefined,
  site: Valid<RegexSite>,
  code: OriginCode<Node>,
): Report[] {
  const splits = subjects.flatMap((subject) => splitsBehind(subject, code));
  if (splits.length === 0) return [];
  const regex = regexAsRun(site);
  const line = [...realisticExamples({ regex, holes: site.pattern.holes }, EXAMPLE_COUNT), ''].find(
    (each) => !each.includes('\n') && accepts(regex, each) && accepts(regex, `${each}\r`) === false,
  );
  if (line === undefined) return [];
  const input = `${line}\r`;
  return splits.map(({ split, separator }) => ({
    span: code.spanOf(separator),
    level: site.facts.isInTest ? 'hint' : undefined,
    message: `In a file with CRLF, these lines keep their \\r, so the regex does not match ${quote(withEllipses(input))}.`,
    related: site.span.file === site.document.file ? [{ span: site.span, message: 'The regex is written here.' }] : [],
    input,
    fixes: () => [mended(split, separator)],
  }));
}

function splitsBehind<Node>(subject: Node, code: OriginCode<Node>): { split: Node; separator: Node }[] {
  const keepsEnd = (node: Node): boolean => {
    const [view, { effect, bounds = [] }] = [code.view(node), stepOf(node, code)];
    if (effect === 'cuts') return bounds[1] === undefined;
    return effect !== 'joins' && (view.kind !== 'call' || KEEPS_END.test(view.name));
  };
  return originsOf(subject, code).flatMap(({ kind, node: origin, way }) => {
    const split = kind === 'file' && !isOfUnix(origin, code) ? way.find((node) => !keepsEnd(node)) : undefined;
    const view = split && code.view(split);
    const separator = view?.kind === 'call' && view.name === 'split' ? view.arguments[0] : undefined;
    const isFirstCut = way.filter((node) => stepOf(node, code).effect === 'splits').length === 1;
    return split && separator && isFirstCut && NEWLINE.test(code.sourceOf(resolved(separator, code)))
      ? { split, separator }
      : [];
  });
}

/** The files of the system itself never have CRLF. */
function isOfUnix<Node>(read: Node, code: OriginCode<Node>): boolean {
  return code.nodesIn(read).some((node) => {
    const view = code.view(resolved(node, code));
    return view.kind === 'text' && /^\/(?:proc|sys|etc)\//.test(view.text);
  });
}
