// Follows a regex, and what its calls give, through the variables of its file.
import { resolved, viewOf } from '../../flow/code';
import type { Call } from '../../regex/flag-key';
import { contains } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import { type KnownCall, knownCallAt } from './calls';
import { codeOf } from './code';
import type { Shape } from './host';
import type { Variable } from './scopes';
import type { Unit } from './unit';

/** It is not certain where the value may be another one too. */
export interface Place {
  readonly node: Node;
  readonly isCertain: boolean;
}

export interface Run extends Place {
  readonly known: KnownCall;
  readonly call: Call;
  readonly subject: Node | undefined;
  readonly findsAll: boolean;
}

/** Its node is the number or the string that picks the group, or the variable that gets it by its place in a list. */
export interface KeyRead extends Place {
  readonly key: number | string;
  /** The expression that has the group's text. */
  readonly value: Node;
  readonly via: 'key' | 'position' | 'list';
  readonly run: Run | undefined;
  readonly isOnlyByNumber?: boolean;
}

/** A call that makes a regex, with the one pattern of it that is meant. */
export interface Maker {
  readonly known: KnownCall | undefined;
  readonly pattern: Node;
  /** Its place among several patterns of the call. */
  readonly index?: number;
  /** The function that a table gives for it. */
  readonly callback?: Node;
  /** Whether the call may get another pattern in its place. */
  readonly isOneChoice?: boolean;
  /** Another use of the list that it stands in. */
  readonly sharedAt?: Node;
}

const MAX_PLACES = 2_000;
const ASKS_ONLY = /^(?:isset|empty|assert\w*|len|is_array|requireNonNull)$/;

export class Usage {
  readonly runs: Run[] = [];
  readonly reads: KeyRead[] = [];
  readonly templates: Place[] = [];
  /** The variables that hold the regex, nearest first, and the names that certainly stand for it. */
  readonly variables: Variable[] = [];
  readonly holders = new Set<Node>();
  /** Those that hold a match. */
  readonly matchVariables: Variable[] = [];
  /** Places from which unknown code may run it. */
  readonly escapes: Node[] = [];
  /** Places from which unknown code may read its groups. */
  readonly matchEscapes: Node[] = [];
  /** Uses of all groups at once. */
  readonly wholeUses: (Place & { readonly kind: 'names' | 'count' | 'computed' })[] = [];
  readonly sourceReads: Node[] = [];
  usesWholeMatch = false;
  private readonly seen = new Set<Node>();

  constructor(
    private readonly maker: Maker,
    private readonly unit: Unit,
  ) {
    if (maker.known) this.call(maker.known, !maker.isOneChoice, undefined, undefined);
    else this.escapes.push(maker.pattern);
    if (maker.sharedAt) for (const places of [this.escapes, this.matchEscapes]) places.push(maker.sharedAt);
  }

  /** `subject` is the text that a matcher is tied to, and `earlier` the run that a list of groups comes from. */
  private call(known: KnownCall, isCertain: boolean, subject: Node | undefined, earlier: Run | undefined): void {
    const { node, row } = known;
    const text = known.argument('subject') ?? subject;
    const isRepeated =
      row.runs === 'all' ||
      row.runs === 'split' ||
      (row.on === 'matcher' && row.runs === 'search' && this.goesOn(node));
    const call = row.runs === 'all' || row.runs === 'split' ? 'search' : row.runs;
    const run = call && { node, isCertain, known, call, subject: text, findsAll: isRepeated };
    if (run) this.runs.push(run);
    if (run && row.gives === 'other') this.usesWholeMatch = true;
    if (row.reads === 'source') this.sourceReads.push(node);
    if (row.reads === 'names' || row.reads === 'count') this.wholeUses.push({ node, isCertain, kind: row.reads });
    const key = known.argument('group');
    const isOnlyByNumber = row.on === 'result';
    if (key)
      this.readKey(
        { node: key, isCertain, isOnlyByNumber },
        node,
        row.reads === 'position' ? 'position' : 'key',
        earlier,
      );
    else if (row.takes === 'group') this.usesWholeMatch = true;
    const [replacement, callback] = [known.argument('replacement'), known.argument('callback') ?? this.maker.callback];
    if (replacement) this.readReplacement({ node: replacement, isCertain }, run);
    // A function that serves a list of patterns gets the matches of each.
    if (callback)
      this.readCallback(
        {
          node: callback,
          isCertain: isCertain && (this.maker.index === undefined || callback === this.maker.callback),
        },
        'groups',
        run,
      );
    const start = row.takes?.includes('matches') ? known.argument('matches') : node;
    const shape = row.gives === 'boolean' || row.gives === 'other' ? undefined : row.gives;
    if (start && shape) this.follow({ node: start, isCertain }, shape, text, run ?? earlier);
    else if (start && start !== node) this.matchEscapes.push(start);
  }

  private follow(start: Place, shape: Shape, subject: Node | undefined, run: Run | undefined): void {
    const [runCount, readCount, escapeCount] = [this.runs.length, this.reads.length, this.matchEscapes.length];
    const uses = this.usesOf(start, shape).map((use) => {
      const method = this.unit.views.callOn(use.node);
      return { ...use, method, known: knownCallAt(method, this.unit, shape) };
    });
    // A matcher may be given another text, and by a method that has no row even another regex.
    const isReset = shape === 'matcher' && uses.some(({ known }) => known?.argument('subject'));
    const isAltered = shape === 'matcher' && uses.some(({ method, known }) => method && !known);
    if (isAltered) this.escapes.push(start.node);
    for (const { known, ...use } of uses) {
      if (known) this.call(known, use.isCertain && !isAltered, isReset ? undefined : subject, run);
      else if (this.isAskedAbout(use.node) || this.readItems(use, shape, run)) continue;
      else (shape === 'regex' ? this.escapes : this.matchEscapes).push(use.node);
    }
    if (this.matchEscapes.length === escapeCount) return;
    // Unknown code may run a matcher in any way, and may change a list.
    if (shape === 'matcher' && this.runs.length === runCount) this.escapes.push(start.node);
    if (shape === 'groups')
      this.reads.push(...this.reads.splice(readCount).map((read) => ({ ...read, isCertain: false })));
  }

  /** Where something is done with a value, other than to pass it on. */
  private usesOf(start: Place, shape: Shape): Place[] {
    const { scopes, views, host } = this.unit;
    const uses: Place[] = [];
    const queue = [start];
    for (const place of queue) {
      const { node, isCertain } = place;
      if (this.seen.has(node)) continue;
      this.seen.add(node);
      const variable = scopes.variableOf(node);
      if (variable && isCertain && shape === 'regex') this.holders.add(node);
      const view = node.parent && views.view(node.parent);
      const target = node.parent?.children.find((each) => scopes.writeAt(each)?.value === node);
      if (this.seen.size > MAX_PLACES) this.escapes.push(node);
      else if (variable && (scopes.writeAt(node)?.isChange ?? scopes.isPastLimit(variable))) uses.push(place);
      else if (variable && scopes.writeAt(node)) {
        const alias = shape === 'regex' ? undefined : host.syntax.aliasOf?.(variable.declaration, variable.scope);
        if (alias) this.matchEscapes.push(alias);
        (shape === 'regex' ? this.variables : this.matchVariables).push(variable);
        const isAlone = (read: Node): boolean =>
          scopes.writesReaching(read).every((each) => each.target === node || (each.value && this.isBlank(each.value)));
        queue.push(
          ...(scopes.readsAfter(node) ?? []).map((read) => ({ node: read, isCertain: isCertain && isAlone(read) })),
        );
      } else if (target && scopes.variableOf(target))
        queue.push(
          { node: target, isCertain },
          ...(views.kindOf(node.parent?.parent) === 'wrapper' && node.parent ? [{ node: node.parent, isCertain }] : []),
        );
      else if (view?.kind === 'wrapper' && node.parent) queue.push({ node: node.parent, isCertain });
      else if (view?.kind === 'branch' && !view.isStatement && view.condition !== node && node.parent)
        queue.push({ node: node.parent, isCertain: false });
      else uses.push(place);
    }
    return uses;
  }

  /** False where the use is no read of a list's items. */
  private readItems({ node, isCertain }: Place, shape: Shape, run: Run | undefined): boolean {
    const { views, scopes } = this.unit;
    const { parent } = node;
    if (!parent || (shape !== 'groups' && shape !== 'rows')) return false;
    const key = views.kindOf(parent) === 'index' && parent.children[0] === node ? parent.children[1] : undefined;
    if (key && scopes.writeAt(parent)) return false;
    // That is the number of matches, whatever their groups.
    if (shape === 'rows' && views.callAt(views.callTaking(node))?.name === 'count') return true;
    const item = parent
      .descendants()
      .slice(0, 10)
      .findLast((each) => scopes.writeAt(each)?.list === node);
    const row = shape === 'rows' ? (key ? parent : item) : undefined;
    if (row) this.follow({ node: row, isCertain }, 'groups', run?.subject, run);
    else if (key) this.readKey({ node: key, isCertain }, parent, 'key', run);
    return (row ?? key) !== undefined || (shape === 'groups' && this.readList({ node, isCertain }, run));
  }

  /** `[, $year, $month] = $matches`. */
  private readList({ node, isCertain }: Place, run: Run | undefined): boolean {
    const list = node.field === 'right' ? node.parent?.child('left') : undefined;
    if (list?.type !== 'list_literal' || list.text.includes('=>')) return false;
    for (const target of list.children) {
      const key = list.text.slice(0, target.start - list.start).split(',').length - 1;
      if (key === 0) this.usesWholeMatch = true;
      else this.reads.push({ node: target, isCertain, key, value: target, via: 'list', run });
    }
    return true;
  }

  private readKey(
    place: Place & Pick<KeyRead, 'isOnlyByNumber'>,
    value: Node,
    via: KeyRead['via'],
    run: Run | undefined,
  ): void {
    const code = codeOf(this.unit);
    const view = viewOf(place.node, code);
    const key =
      view.kind === 'number'
        ? view.value
        : view.kind === 'text'
          ? /^\d+$/.test(view.text)
            ? Number(view.text)
            : view.text
          : undefined;
    const lookup = this.unit.views.callAt(resolved(place.node, code));
    // Go asks the regex for the number of a name, and that call is a read of its own.
    const isLookedUp = this.unit.host.regexes.calls.some(
      ({ on, name, takes }) => on === 'regex' && takes === 'group' && name.test(lookup?.name ?? ''),
    );
    if (key === 0) this.usesWholeMatch = true;
    else if (key !== undefined) this.reads.push({ ...place, key, value, via, run });
    else if (!isLookedUp) this.wholeUses.push({ ...place, kind: 'computed' });
  }

  private readReplacement(place: Place, run: Run | undefined): void {
    const { views } = this.unit;
    const value = resolved(place.node, codeOf(this.unit));
    const { index } = this.maker;
    const own = index === undefined ? undefined : views.itemsOf(value)?.[index];
    if (views.kindOf(value) === 'function') this.readCallback(place, 'result', run);
    else if (own || !views.itemsOf(value))
      this.templates.push({ node: own ?? place.node, isCertain: place.isCertain && (index === undefined || !!own) });
  }

  private readCallback({ node, isCertain }: Place, shape: Shape, run: Run | undefined): void {
    const fn = this.unit.views.view(resolved(node, codeOf(this.unit)));
    const [match] = fn.kind === 'function' ? fn.parameters : [];
    const isShared = (this.unit.scopes.variableOf(node)?.reads.length ?? 0) > 1;
    if (match) this.follow({ node: match, isCertain: isCertain && !isShared }, shape, run?.subject, run);
    else if (fn.kind !== 'function' || node.text.includes('func_get_arg')) this.matchEscapes.push(node);
  }

  private isBlank(value: Node): boolean {
    return this.unit.views.view(value).kind === 'nothing' || this.unit.views.itemsOf(value)?.length === 0;
  }

  /** Whether the code only asks if there is such a value, or drops it. */
  private isAskedAbout(node: Node): boolean {
    const { views } = this.unit;
    const view = node.parent && views.view(node.parent);
    if (node.field === 'condition' || node.type.endsWith('_statement') || views.kindOf(node.parent) === 'block')
      return true;
    if (view?.kind === 'comparison') return view.operands.some((each) => this.isBlank(each));
    const name = views.callAt(views.callTaking(node))?.name ?? '';
    return view?.kind === 'not' || view?.kind === 'and' || (ASKS_ONLY.test(name) && !/Equal|Same|Count/.test(name));
  }

  /** Whether one matcher may come to this search again, as it does in a loop or in a field. */
  private goesOn(search: Node): boolean {
    const { views, scopes } = this.unit;
    const matcher = views.callAt(search)?.object;
    const round = search.closest((node) => /^(?:loop|function)$/.test(views.kindOf(node) ?? ''));
    const variable = scopes.variableOf(matcher);
    if (!round || !variable) return false;
    const resets = variable.reads.filter(
      (read) => knownCallAt(views.callOn(read), this.unit, 'matcher')?.row.gives === 'matcher',
    );
    const before = { start: (round.child('body') ?? round).start, end: search.start };
    return ![...variable.writes.map(({ target }) => target), ...resets].some((node) => contains(before, node));
  }
}
