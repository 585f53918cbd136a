import ts from 'typescript';
import { subjectOf } from '../../../flow/texts/text';
import type { Subject, UseFacts } from '../../../site/use-facts';
import { type Edit, type FileEdit, replace, type Span } from '../../../text/span';
import { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import type { RegExpCall } from '../sites/constructors';
import type { RegexPieces } from '../sites/folding';
import { enclosingFunction, lastName } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { MergedJavaScriptFacts } from '../uses/merged-facts';
import { NO_USAGE, type RegexUsage, usageOf } from '../uses/regex-uses';
import { isTried } from './doubts';
import { callTaking } from './whole-texts';
import type { Wrapper } from './wrapper';

const EXPECTS_THROW = /^(?:expect|throws|rejects)$/;

/** A text that goes to a wrapper. */
export interface Wrapped {
  readonly text: ts.Expression;
  /** Undefined for the value of a field. */
  readonly call: RegExpCall | undefined;
  readonly wrapper: Wrapper;
}

/** A string that a wrapper compiles. The wrapper's own text is implied, and no edit touches it: others share it. */
export class WrappedSite extends JavaScriptSite {
  override readonly facts: UseFacts;
  override readonly editLimits =
    'A function compiles this string. Its flags, and any text that it adds, are shared with its other callers.';

  constructor(
    script: Script,
    private readonly wrapped: Wrapped,
    pieces: RegexPieces,
  ) {
    super(script, { argument: wrapped.text, method: 'wrapper', staysString: true }, pieces);
    this.facts = wrapped.wrapper.returns === 'regex' ? new MergedJavaScriptFacts(this) : new RunFacts(this, wrapped);
  }

  /** It then has a hover, and no findings and no edits. */
  get isDoubtful(): boolean {
    return this.wrapped.wrapper.isDoubtful;
  }

  override get value(): ts.Expression | undefined {
    const { call, wrapper } = this.wrapped;
    return wrapper.returns === 'regex' && !wrapper.isDoubtful ? call : undefined;
  }

  override get expectsError(): boolean {
    const { text, wrapper } = this.wrapped;
    const fn = enclosingFunction(text);
    const test = fn && ts.isExpression(fn) ? callTaking(fn) : undefined;
    const isExpected = test !== undefined && EXPECTS_THROW.test(lastName(test.expression) ?? '');
    return wrapper.catchesErrors || wrapper.mayUseAnotherEngine || isExpected || isTried(text, fn);
  }

  override get choices(): readonly JavaScriptSite[] {
    return [];
  }

  /** What lies in the wrapper's own text has no width here, and is reported there. */
  override answersFor({ start, end }: Span): boolean {
    return !this.isDoubtful && start < end;
  }

  override edit(patternEdits: readonly Edit[], flags = this.flags): FileEdit[] | undefined {
    if (this.isDoubtful || this.mayBreakEngine(patternEdits, flags)) return undefined;
    const inPattern = this.pattern.toFileEdits(patternEdits);
    if (flags === undefined || flags === this.flags) return inPattern;
    // A wrapper that runs the regex may count on its flags.
    const whole = { start: 0, end: this.flagText.text.length };
    const isFree = this.wrapped.wrapper.returns === 'regex' && this.flags !== undefined;
    const inFlags = isFree ? this.flagText.toFileEdits([replace(whole, flags)]) : undefined;
    return inPattern && inFlags && [...inPattern, ...inFlags];
  }

  protected override get wrapper(): Wrapper {
    return this.wrapped.wrapper;
  }

  /** A call that returns the regex stands for it. One that returns the result of a search stands for that search. */
  protected override followed(pastEscapes: boolean): RegexUsage {
    const { text, call, wrapper } = this.wrapped;
    const [run] = wrapper.runs;
    const lost = { ...NO_USAGE, escapes: [text], stops: [text] };
    if (!call || wrapper.isDoubtful) return lost;
    if (this.value) return usageOf([{ expression: call, isCertain: true }], this.script, pastEscapes);
    if (wrapper.returns !== 'result' || !run || !ts.isCallExpression(call) || !this.givesPlainResult) return lost;
    const subject = run.subject === undefined ? undefined : call.arguments[run.subject];
    if (!subject) return lost;
    return { ...lost, escapes: [], calls: [{ expression: text, isCertain: true, method: run.method, call, subject }] };
  }

  /** Not where rules would read the call's other arguments, or take the regex for one that keeps its `lastIndex`. */
  private get givesPlainResult(): boolean {
    const method = this.wrapped.wrapper.runs[0]?.method ?? '';
    if (this.flags === undefined) return false;
    if (method === 'matchAll') return this.flags.includes('g');
    return /^(?:test|exec|match|search)$/.test(method) && !/[gy]/.test(this.flags);
  }
}

/** How the wrapper runs it, whatever it does with the result. */
class RunFacts extends MergedJavaScriptFacts {
  constructor(
    private readonly wrappedSite: JavaScriptSite,
    private readonly wrapped: Wrapped,
  ) {
    super(wrappedSite);
  }

  private get searched(): ts.Expression[] {
    const { call, wrapper } = this.wrapped;
    return wrapper.runs.flatMap(({ subject }) => (subject === undefined ? [] : (call?.arguments?.[subject] ?? [])));
  }

  override get isRun(): boolean {
    return this.wrapped.wrapper.runs.length > 0;
  }

  override get subjectNames(): readonly string[] {
    return this.searched.flatMap((subject) => lastName(subject) ?? []);
  }

  override get subjects(): readonly Subject[] {
    return this.searched.map((subject) => subjectOf(subject, textCodeOf(this.wrappedSite.script)));
  }

  override get findsAllMatches(): boolean {
    return super.findsAllMatches || this.wrapped.wrapper.runs.some(({ method }) => method === 'split');
  }
}
