// The places that ask a match for one group, in terms that hold for any language.
import type { Regex } from '../regex/regex';
import type { Edit, FileEdit, FileSpan } from '../text/span';
import type { EmbeddedText } from './embedded-text';

/** A group's number, from 1, or its name. */
export type GroupKey = number | string;

/** An edit to the code, or to the text of a replacement, which is then escaped for the string that holds it. */
export type Respelling = FileEdit | (Edit & { readonly template: EmbeddedText });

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
  /** Undefined where the code allows for a missing group, or evidently means no group. */
  miss(): Miss | undefined;
  /** Makes it ask for this name. Undefined where that could change more than which group it gets. */
  respelt(name: string): Respelling | undefined;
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
