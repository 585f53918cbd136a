// The syntax tree of a pattern in any dialect. `type` tells the nodes apart, and `kind` the assertions and sets.
// Comments, and the space of verbose mode, lie between nodes: an alternative runs from its first element to its last.
import type { Span } from '../../text/span';
import type { Construct } from './constructs';
import type { Mode } from './flags';

export type Node =
  | Pattern
  | Alternative
  | Element
  | CharacterClassRange
  | ClassIntersection
  | ClassSubtraction
  | ClassStringDisjunction
  | StringAlternative
  | Modifiers
  | ModifierFlags;

/** What an alternative is a row of. */
export type Element = QuantifiableElement | BoundaryAssertion | Quantifier;

export type QuantifiableElement =
  | AnyGroup
  | LookaroundAssertion
  | Backreference
  | Character
  | CharacterSet
  | CharacterClass
  | ExpressionCharacterClass
  | Special;

interface Written<Type extends string, Parent> extends Span {
  type: Type;
  parent: Parent;
  start: number;
  end: number;
  raw: string;
}

/** Where an element stands. */
type Row = Alternative | Quantifier;

interface Branching<Type extends string, Parent = Row> extends Written<Type, Parent> {
  alternatives: Alternative[];
  /** The end of its opening, such as `(?P<name>`, where layout may follow that. Ask `bodyStart`. */
  bodyStart?: number;
  /** Those of each `(?i)` directly in it, which hold from there to its end. */
  switches?: Modifiers[];
}

export interface Pattern extends Branching<'Pattern', null> {
  /** `regex.flags` has their effect, and `regex.flags.key` does not. */
  inlineFlags?: InlineFlags[];
  /** Each `(?#…)`, and each `#…` of verbose mode without its line break. */
  comments?: Span[];
  /** The first thing in it that has no terms, by its name in a sentence. The span is empty for a flag of the call. */
  opaque?: Span & { readonly name: string };
}

/** `(?im)` at the start, which holds for the whole pattern. */
export interface InlineFlags extends Span {
  readonly letters: string;
}

export interface Alternative extends Written<'Alternative', Pattern | AnyGroup | LookaroundAssertion> {
  elements: Element[];
}

export interface Quantifier extends Written<'Quantifier', Alternative> {
  element: QuantifiableElement;
  min: number;
  max: number;
  greedy: boolean;
  /** `*+`, `++`, `?+` or `{…}+`. It is `greedy` too. */
  possessive?: boolean;
}

/** Brackets that consume what is between them. */
export type AnyGroup = Group | CapturingGroup | AtomicGroup | Conditional;

/** `(?:…)` or `(?i:…)` */
export interface Group extends Branching<'Group'> {
  modifiers: Modifiers | null;
  /** Where it does more than group, as `(?|…)` does. The pattern is then opaque. */
  construct?: Construct;
}

/** A construct without parts that only some dialects have, such as `\R`, `(?R)` or a `(?i)` after the start. */
export interface Special extends Written<'Special', Row> {
  construct: Construct;
  /** Those of a flag switch. */
  modifiers?: Modifiers;
}

export interface CapturingGroup extends Branching<'CapturingGroup'> {
  name: string | null;
  /** The earlier group whose number it shares. It is then not among `regex.groups`, and the pattern is opaque. */
  numberedAs?: CapturingGroup;
  /** The conditions that ask about it are among them. */
  references: Backreference[];
}

/** `(?>…)` */
export type AtomicGroup = Branching<'AtomicGroup'>;

/** `(?(1)yes|no)`. Its alternatives are the two branches, or the first alone. */
export interface Conditional extends Branching<'Conditional'> {
  /** The `(1)` or `(name)`, which matches no text. */
  condition: UnambiguousBackreference;
}

/** The `i-s` of `(?i-s:…)`. */
export interface Modifiers extends Written<'Modifiers', Group | Special> {
  /** The mode from there on, in a dialect that has letters of its own for it. */
  mode?: Mode;
  add: ModifierFlags;
  remove: ModifierFlags | null;
}

export interface ModifierFlags extends Written<'ModifierFlags', Modifiers> {
  ignoreCase: boolean;
  multiline: boolean;
  dotAll: boolean;
  /** As written, in a dialect that has more than those three. */
  letters?: string;
  /** What its letters do, where the dialect gives them meanings of its own. */
  effects?: Readonly<Record<string, string>>;
}

export type Backreference = UnambiguousBackreference | AmbiguousBackreference;

export interface UnambiguousBackreference extends Written<'Backreference', Row | Conditional> {
  ref: number | string;
  ambiguous: false;
  resolved: CapturingGroup;
}

/** To a name that groups in different alternatives share. */
export interface AmbiguousBackreference extends Written<'Backreference', Row> {
  ref: string;
  ambiguous: true;
  resolved: CapturingGroup[];
}

export type Assertion = BoundaryAssertion | LookaroundAssertion;
export type BoundaryAssertion = EdgeAssertion | WordBoundaryAssertion;
export type LookaroundAssertion = Lookaround<'lookahead'> | LookbehindAssertion;
export type LookbehindAssertion = Lookaround<'lookbehind'>;

interface Lookaround<Kind> extends Branching<'Assertion'> {
  kind: Kind;
  negate: boolean;
}

export interface EdgeAssertion extends Written<'Assertion', Row> {
  kind: 'start' | 'end';
  /** `\A`, `\Z` or `\z`: the very start or end, whatever the flags. */
  absolute?: boolean;
  /** The `\Z` of Perl: what `$` is with no flags. */
  endsLastLine?: boolean;
}

export interface WordBoundaryAssertion extends Written<'Assertion', Row> {
  kind: 'word';
  negate: boolean;
}

type ClassHolder = CharacterClass | ClassIntersection | ClassSubtraction;

/** Where something stands that may be a member of a class, too. */
type Holder = Row | ClassHolder;

export interface Character extends Written<'Character', Holder | CharacterClassRange | StringAlternative> {
  value: number;
  /** In a pattern that reads UTF-8 as bytes: whether it matches the several bytes of this character. */
  isEncoded?: boolean;
  /** Whether it is in a `\Q…\E`. */
  isQuoted?: boolean;
}

export type CharacterSet = AnyCharacterSet | EscapeCharacterSet | UnicodePropertyCharacterSet;

/** `.` */
export interface AnyCharacterSet extends Written<'CharacterSet', Row> {
  kind: 'any';
}

export interface EscapeCharacterSet extends Written<'CharacterSet', Holder> {
  kind: 'digit' | 'space' | 'word';
  negate: boolean;
}

/** `\p{key}` or `\p{key=value}`, and in some dialects `[:alpha:]` or `\h`. */
export interface UnicodePropertyCharacterSet extends Written<'CharacterSet', Holder> {
  kind: 'property';
  key: string;
  value: string | null;
  negate: boolean;
  /** Whether it matches sequences of characters, too. */
  strings: boolean;
  /** Whether its name is not known, so that `key` is all that was written. */
  isUnknown?: boolean;
}

/** In some dialects its first member may be a bare `]`, and an operand such as the `a-z` of `[a-z&&b]` has no brackets. */
export interface CharacterClass extends Written<'CharacterClass', Holder> {
  negate: boolean;
  elements: CharacterClassElement[];
}

export type CharacterClassElement = ClassOperand | CharacterClassRange;

type ClassOperand =
  | Character
  | EscapeCharacterSet
  | UnicodePropertyCharacterSet
  | CharacterClass
  | ExpressionCharacterClass
  | ClassStringDisjunction;

export interface CharacterClassRange extends Written<'CharacterClassRange', CharacterClass> {
  min: Character;
  max: Character;
}

/** `[a&&b]` or `[a--b]` */
export interface ExpressionCharacterClass extends Written<'ExpressionCharacterClass', Holder> {
  negate: boolean;
  expression: ClassIntersection | ClassSubtraction;
}

export interface ClassIntersection extends Written<'ClassIntersection', ClassIntersection | ExpressionCharacterClass> {
  left: ClassIntersection | ClassOperand;
  right: ClassOperand;
}

export interface ClassSubtraction extends Written<'ClassSubtraction', ClassSubtraction | ExpressionCharacterClass> {
  left: ClassSubtraction | ClassOperand;
  right: ClassOperand;
}

/** `\q{ab|c}` */
export interface ClassStringDisjunction extends Written<'ClassStringDisjunction', ClassHolder> {
  alternatives: StringAlternative[];
}

export interface StringAlternative extends Written<'StringAlternative', ClassStringDisjunction> {
  elements: Character[];
}
