// Which disable comments silence nothing. The rules that they name are asked again, whether they are on or off: a rule
// that is off here may be on for a teammate, and ESLint may have turned on only some.
import type { Analyses } from '../../regex/repairs/analyses';
import type { RegexSite } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { closestName } from '../../text/closest-name';
import type { FileSpan } from '../../text/span';
import type { Rule, RuleContext } from '../rule';
import { type DisableComment, DisableComments, type Word } from './disable-comments';
import { RULES } from './registry';
import { reportsOn, suits } from './site-reports';

export interface UnusedComment extends DisableComment {
  /** The words at its start that are meant as rules. The user's own text may follow them. */
  readonly ids: readonly ListedId[];
  /** Whether nothing in it has any effect. Otherwise that is so for some of `ids`. */
  readonly isWhollyUnused: boolean;
}

export interface ListedId extends Word {
  readonly isUnused: boolean;
  readonly isKnown: boolean;
  /** The rule that it names, or most likely misspells. */
  readonly meant: string | undefined;
}

/** What one comment has to be asked about. */
interface Question {
  readonly disabling: DisableComment;
  readonly ids: readonly Omit<ListedId, 'isUnused'>[];
  /** Undefined for all. */
  readonly rules: readonly string[] | undefined;
  /** Those of the rules that it silences, or may silence. */
  readonly needed: Set<string>;
}

/** Only what is certain. `reporter` is the rule that tells of them, and `rules` are those of the file's language. */
export function unusedComments(reporter: Rule, rules: readonly Rule[], context: RuleContext): UnusedComment[] {
  const { file } = context;
  const comments = new DisableComments(file);
  const questions = comments.all.map((disabling) => questionOn(disabling, file));
  for (const rule of rules) {
    const open = questions.filter((each) => each.rules?.includes(rule.id) ?? each.needed.size === 0);
    const needed = open.length > 0 ? neededFor(rule, comments, context) : undefined;
    for (const each of open) if (needed?.has(each.disabling)) each.needed.add(rule.id);
  }
  // It comes after the rules, since they follow the imports and meet the limits.
  if (file.exceededLimit !== undefined || file.project?.hasFullViewFrom(file.file) === false) return [];

  const unused: UnusedComment[] = [];
  // A comment for all rules also silences this one, on the comments that follow.
  const above = new Set<DisableComment>();
  for (const { disabling, ids: listed, rules: named, needed } of questions.toReversed()) {
    if (named ? named.includes(reporter.id) : above.has(disabling)) continue;
    const ids = listed.map((id) => ({ ...id, isUnused: id.meant === undefined || !needed.has(id.meant) }));
    if (needed.size > 0 && !ids.some(({ isUnused }) => isUnused)) continue;
    for (const each of comments.coveringAnyOf(disabling.comment)) above.add(each);
    unused.push({ ...disabling, ids, isWhollyUnused: needed.size === 0 });
  }
  return unused.reverse();
}

function questionOn(disabling: DisableComment, { text }: SourceFile): Question {
  const known = RULES.map(({ id }) => id);
  const { words } = disabling;
  const read = words.map((word) => ({
    ...word,
    isKnown: known.includes(word.text),
    meant: closestName(word.text, known),
  }));
  const hasCommaBefore = (index: number): boolean =>
    index === 0 || index === words.length || text.slice(words[index - 1]?.end, words[index]?.start).includes(',');
  // An unknown word counts as an id where it stands in the list like one. Otherwise it starts a remark.
  const remark = read.findIndex(
    (word, index) =>
      word.meant === undefined && !(/^[\w/-]+$/.test(word.text) && hasCommaBefore(index) && hasCommaBefore(index + 1)),
  );
  return {
    disabling,
    ids: remark < 0 ? read : read.slice(0, remark),
    rules: words.length > 0 ? read.flatMap(({ meant }) => meant ?? []) : undefined,
    needed: new Set(),
  };
}

/** The comments that cover a finding of the rule, or a regex on which it cannot say. */
function neededFor(rule: Rule, comments: DisableComments, context: RuleContext): Set<DisableComment> {
  const { file } = context;
  try {
    const sites = [
      ...file.sites,
      ...(rule.judgesChoices ? file.sites.flatMap(({ choices }) => choices) : []),
      ...(rule.judgesUses ? (file.importedSites ?? []) : []),
    ];
    return new Set([
      ...sites.flatMap((site) => neededAt(site, rule, comments, context)),
      ...(rule.checkFile?.(file) ?? []).flatMap(({ span }) => comments.covering(span, undefined)),
    ]);
  } catch {
    // Where the rule is on, its own run has told of the error.
    return new Set(comments.all);
  }
}

function neededAt(site: RegexSite, rule: Rule, comments: DisableComments, context: RuleContext): DisableComment[] {
  const { file, analyses } = context;
  const answers: ReturnType<Analyses['verdictOf']>[] = [];
  const watched: Analyses = {
    verdictOf: (regex) => {
      answers.push(analyses.verdictOf(regex));
      return answers.at(-1);
    },
    repairsOf: (regex) => analyses.repairsOf(regex),
  };
  const covering = reportsOn(site, rule, { ...context, analyses: watched }).flatMap(({ span }) =>
    comments.covering(span, site),
  );
  const isPassedOver = rule.check !== undefined && !suits(site, rule);
  // Its findings would be at the uses, which may be anywhere.
  if (rule.judgesUses && !site.regex) return comments.all;
  const cannotSay =
    isPassedOver ||
    answers.some((verdict) => !verdict || verdict.kind === 'unknown') ||
    // While a file that uses the regex is closed, the editor shows a mistake there at the regex.
    (rule.judgesUses && site.span.file === file.file && site.views.length > 1);
  if (!cannotSay) return covering;
  return [
    ...covering,
    ...placesOf(site).flatMap((span) => (span.file === file.file ? comments.coveringAnyOf(span) : [])),
  ];
}

/** Where a finding about the pattern can be. */
function placesOf({ span, pattern }: RegexSite): FileSpan[] {
  return [span, ...pattern.segments.flatMap(({ piece }) => [piece.written, ...piece.via])];
}
