// The places that ask a match for one group, in terms that hold for any language.
import type { Regex } from '../regex/regex';
import type { Edit, FileEdit, FileSpan } from '../text/span';
import type { EmbeddedText } from './embedded-text';

/** A group's number, from 1, or its name. */
export type GroupKey = number | string;

/** An edit to the code, or to the text of a replacement, which is then escaped for the string that holds it. */
export type Respelling = FileEdit | (Edit & { readonly template: EmbeddedText });

/** A replacement string. */
export interface Template {
  readonly text: EmbeddedText;
  /** False where it may be meant for another regex. */
  readonly isCertain: boolean;
}

/** What a read does where the regex lacks its group. */
export interface Miss {
  /** Follows the word "so": "this raises an IndexError". */
  readonly effect: string;
  /** Where it is another than that the regex has too few groups. */
  readonly cause?: string;
  /** Another reference that was evidently meant in a replacement. */
  readonly meant?: { readonly edit: Respelling; readonly explanation?: string };
}

/** `m[1]`, `m.group("year")`, or `$1` in a replacement. */
export interface GroupRead {
  readonly key: GroupKey;
  /** What a finding marks. */
  readonly span: FileSpan;
  /** What stands for the group: its name or its number. */
  readonly label: FileSpan;
  /** In a `variable`, the label is first of all the name of one. A `template` is a replacement string. */
  readonly form: 'key' | 'variable' | 'template';
  /** False where the match may be another regex's or has been changed, or the replacement may serve another too. */
  readonly isCertain: boolean;
  /** Whether it is plain text for now, and is escaped when the regex gets a group that it would refer to. */
  readonly isInert?: boolean;
  /** What it gives for a group that took no part, where that is not the dialect's `missingGroup`. */
  readonly missing?: string;
  /** Whether the code only asks if the group took part, or gives it a name that nothing reads. */
  isIdle?(): boolean;
  /** Undefined where the code allows for a missing group, or evidently means no group. */
  miss(): Miss | undefined;
  /** Makes it ask for this name. Undefined where that could change more than which group it gets. */
  respelt(name: string): Respelling | undefined;
}

/** A name that gets a group by its place in a list of names: `a, b = m.groups()`. */
export interface UnpackedGroup extends Pick<GroupRead, 'span' | 'missing'> {
  readonly number: number;
}

/** A place that certainly has the text of a group, and goes wrong where the match has gone around that group. */
export interface StringUse {
  /** Several where alternatives share the name that it is read by. */
  readonly groups: readonly number[];
  readonly name?: string;
  readonly span: FileSpan;
  /** The same for the uses of one match, such as the call that gives it. */
  readonly match: object;
  /** The text that the call is run on, where that is written out. */
  readonly subject?: string;
  /** Whether the text is any of the pieces of a split. */
  readonly isPiece?: boolean;
  /** What the language gives for such a group: "undefined". */
  readonly missing: string;
  /** Follows the word "so". */
  readonly effect: string;
  /** Whether it only gives a wrong text, which is dropped or replaced before anything reads it. */
  readonly isUnread?: boolean;
  /** The group that it is added to. Two missing groups give no text at all. */
  readonly addend?: readonly number[];
  /** Whether it certainly can run after a match with these captures. */
  runsWith(captures: readonly (string | undefined)[]): boolean;
  /** Undefined where no edit is evidently right. */
  fallback(): { readonly title?: string; readonly edits: readonly FileEdit[] } | undefined;
}

/** Undefined where the regex lacks the group. */
export function numberOf(key: GroupKey, { groups }: Regex): number | undefined {
  const number = typeof key === 'number' ? key : groups.findIndex(({ name }) => name === key) + 1;
  return number >= 1 && number <= groups.length ? number : undefined;
}

/** Undefined where a replacement cannot be edited. The edits to one of them are escaped together. */
export function fileEditsOf(respellings: readonly Respelling[]): FileEdit[] | undefined {
  const edits: FileEdit[] = [];
  for (const [template, own] of byTemplate(respellings)) {
    const made = template ? template.toFileEdits(own) : own.filter((each) => 'file' in each);
    if (!made) return undefined;
    edits.push(...made);
  }
  return edits;
}

export function byTemplate(respellings: readonly Respelling[]): Map<EmbeddedText | undefined, Respelling[]> {
  const lists = new Map<EmbeddedText | undefined, Respelling[]>();
  for (const each of respellings) {
    const template = 'template' in each ? each.template : undefined;
    const list = lists.get(template) ?? [];
    list.push(each);
    lists.set(template, list);
  }
  return lists;
}
