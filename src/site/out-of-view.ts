// The one gate for edits. An edit holds for any use of its regex, or says which uses have to be in view.
import { visibleText } from '../text/quoting';

/**
 * Each holds the one before it. `runs` is what the regex is run for, which is known of a validator's library too. `text`
 * is all that gets the regex, and may build on its text. `groups` is all that reads its matches, and its replacements.
 */
export type Uses = 'runs' | 'text' | 'groups';

/** A regex, or several that one edit changes together. */
export interface Used {
  outOfView?(uses: Uses): OutOfView | undefined;
}

export interface Gated {
  /** Absent where the edit holds for any use. */
  readonly needs?: Uses;
  /** Whose uses those are, where the edit changes more than the regex that it was asked of. */
  readonly changes?: Used;
}

/** The first place where uses cannot be followed. */
export interface OutOfView {
  /** Follows the word "uses": "in scan.js", "past line 3". */
  readonly where: string;
  /** A clause that says why. */
  readonly cause: string;
}

export const UNSEARCHED: OutOfView = { where: 'in other files', cause: 'the project was not searched for them' };

/** What an edit needs to see and cannot. It is then never made in bulk, nor without a word to the user. */
export function unseenBy({ needs, changes }: Gated, site: Used | undefined): OutOfView | undefined {
  return needs && (changes ?? site)?.outOfView?.(needs);
}

/** For the title of an edit. */
export function caveatOf({ where }: OutOfView): string {
  return `uses ${where} were not checked`;
}

/** A file's name, with its folder where many files have that name. */
export function fileLabelOf(file: string): string {
  const [name = '', folder] = file.split(/[\\/]/).reverse();
  const label = folder && /^(?:index|__init__)\./.test(name) ? `${folder}/${name}` : name;
  return visibleText(/^[a-z][\w+.-]+:/i.test(file) ? decodeURIComponent(label) : label);
}
