// Everything in a file that reads a regex's groups: from match objects, in replace callbacks and in replacement strings.
import type ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import type { Substitution } from '../../../regex/dialects/javascript/replacement';
import type { EmbeddedText } from '../../../site/embedded-text';
import type { JavaScriptSite } from '../javascript-site';
import type { DestructuringPattern } from '../flow/destructuring';
import type { Arrival, DeclaredType } from '../flow/flow';
import type { LocalFunction } from '../flow/functions';
import { readGroups } from './group-reader';
import type { RegexCall, RegexUsage } from '../uses/regex-uses';

export interface NumberedRead {
  readonly group: number;
  /** `m[1]`, `m.at(1)`, an element of `[, a, b]`, or a callback's parameter. */
  readonly node: ts.ElementAccessExpression | ts.CallExpression | ts.BindingElement | ts.ParameterDeclaration;
  readonly call: RegexCall;
  /** False where the match may be another regex's, or has been changed. */
  readonly isCertain: boolean;
  /** Whether `.groups.name` could stand in its place, with the same value and type. */
  readonly isRewritable: boolean;
}

/** An array pattern that takes a match apart: `[, a, b] = m`, or `[a, b] = m.slice(1)`. */
export interface ArrayRead {
  readonly pattern: DestructuringPattern;
  /** The number of the group that its first position takes. */
  readonly firstGroup: number;
  /** `m.slice(1)` or `m.map(Number)`, where the pattern takes that and not the match itself. */
  readonly copy?: ts.CallExpression;
  /** Whether the `[]` of `match ?? []` may stand in for the match. */
  readonly mayBeEmpty: boolean;
  /** Whether `groups` would give the same values, with the same types. */
  readonly isRewritable: boolean;
}

export interface NamedRead {
  readonly name: string;
  /** The name itself, as a property, a string key or a destructured key. */
  readonly node: ts.Node;
  readonly isCertain: boolean;
  /** Whether the code only asks if the group exists, as in `'year' in groups`, or declares it in a type. */
  readonly isProbe?: boolean;
  /** Where a type declares it, and plainly says that `groups` has it. */
  readonly signature?: ts.PropertySignature;
}

export interface Replacement {
  readonly call: RegexCall;
  readonly text: EmbeddedText;
  readonly substitutions: readonly Substitution[];
  /** False where the text may be meant for another regex. */
  readonly isCertain: boolean;
}

/** A match or its `groups`, and the call that has made it. */
export interface MatchValue {
  readonly kind: 'match' | 'groups';
  readonly call: RegexCall;
}

export interface GroupReads {
  readonly numbered: NumberedRead[];
  readonly arrays: ArrayRead[];
  readonly named: NamedRead[];
  readonly replacements: Replacement[];
  /** Expressions whose value is the `groups` object. */
  readonly groupsObjects: ts.Node[];
  /** Callbacks that would notice one more argument. */
  readonly countingCallbacks: LocalFunction[];
  /** Values of a `replace`'s second argument that are neither a known string nor a known function. */
  readonly unknownReplacers: ts.Expression[];
  /** The parts of replacement strings that are known only at run time. */
  readonly unknownTexts: ts.Expression[];
  /** Places that take the `groups` object as a whole, or by a key that is not known. */
  readonly wholeUses: ts.Node[];
  /** The types that the code gives the `groups` object, or a match or another object that holds it. */
  readonly types: DeclaredType[];
  /** Types of the `groups` object whose members are written elsewhere. */
  readonly unknownTypes: ts.Node[];
  /** Places from which unknown code may read groups. */
  readonly escapes: ts.Node[];
  /** Those of them where a match or its groups is itself passed or returned. */
  readonly exits: (Arrival & { readonly value: MatchValue })[];
}

const cache = new WeakMap<RegexUsage, GroupReads>();

/** False where the file has no call that could, which is far cheaper to see than where a regex goes. */
export function mayReadGroups({ script, entries, stringArgument }: JavaScriptSite): boolean {
  return (
    entries.length > 0 ||
    stringArgument !== undefined ||
    script.scopes.mentionsAny('exec', 'match', 'matchAll', 'replace', 'replaceAll')
  );
}

export function groupReadsOf(site: JavaScriptSite, regex: Regex, usage = site.usage): GroupReads {
  let reads = cache.get(usage);
  if (!reads) cache.set(usage, (reads = readGroups(site, regex, usage.calls)));
  return reads;
}
