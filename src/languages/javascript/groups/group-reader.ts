// Works out the `GroupReads` of some calls: from each call to its matches or its replacer, and on to `groups`.
import ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import { substitutionsIn } from '../../../regex/dialects/javascript/replacement';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { foldString, isExpressionHole } from '../sites/folding';
import { callOf, isBinary, isMemberAccess, isWritten, type MemberAccess, memberKey, unwrapped } from '../syntax';
import { arrayReadsOf } from './array-reads';
import { declaredMembers } from './declared-members';
import { elementsOf, isArrayPattern, type PatternElement } from '../flow/destructuring';
import { type DeclaredType, type Flow, follow, type FlowStart } from '../flow/flow';
import { functionAt, hasOneUse, type LocalFunction, parametersOf, readsArgumentsObject } from '../flow/functions';
import type { GroupReads, MatchValue, NumberedRead } from './group-reads';
import { itemsOf, mappingOf, singleMatchesOf } from './match-sources';
import { isEmptyObject } from '../flow/other-values';
import { possibleValues } from '../flow/possible-values';
import { ignoresValue, type RegexCall } from '../uses/regex-uses';
import { countsArguments, goesOnlyTo, OTHER_ARGUMENTS } from './replacers';
import { isPrinted, takesOnlyItems } from '../flow/whole-values';

const MUTATORS = new Set(['shift', 'unshift', 'pop', 'push', 'splice', 'reverse', 'sort', 'fill', 'copyWithin']);
/** The built-in types of a match, which say nothing of its groups. */
export const MATCH_TYPE =
  /^(?:\s*\|?\s*(?:RegExpExecArray|RegExpMatchArray|null|undefined)(?:\[\])?)+$|^ReturnType<.*\b(?:exec|match)\b|^const$/;

/** `withIndices` counts the reads of `m.indices` as reads of the groups too. */
export function readGroups(
  site: JavaScriptSite,
  regex: Regex,
  calls: readonly RegexCall[],
  withIndices = true,
): GroupReads {
  const reader = new GroupReader(site.script, regex, calls, singleMatchesOf(site, regex), withIndices);
  for (const call of calls) reader.readCall(call, site.flags !== undefined);
  for (const { start, value } of site.entries) if (value) reader.readEntry(start, value);
  reader.finish();
  return reader.reads;
}

class GroupReader {
  readonly reads: GroupReads = {
    numbered: [],
    arrays: [],
    named: [],
    replacements: [],
    groupsObjects: [],
    countingCallbacks: [],
    unknownReplacers: [],
    unknownTexts: [],
    wholeUses: [],
    types: [],
    unknownTypes: [],
    escapes: [],
    exits: [],
  };
  /** The replacers of the calls that certainly run this regex. */
  private readonly ownReplacers: ReadonlySet<ts.Node>;
  private readonly computedKeys: { key: ts.Expression; isCertain: boolean; isProbe: boolean }[] = [];
  private readonly mappings = new Set<ts.Node>();

  constructor(
    private readonly script: Script,
    private readonly regex: Regex,
    calls: readonly RegexCall[],
    private readonly alike: ReadonlySet<ts.Node>,
    private readonly withIndices: boolean,
  ) {
    this.ownReplacers = new Set(calls.flatMap(({ call, isCertain }) => (isCertain && call.arguments[1]) || []));
  }

  readCall(call: RegexCall, areFlagsKnown: boolean): void {
    const { method, isCertain } = call;
    // With g, `match` gives the whole matches, and no groups.
    if (method === 'exec' || (method === 'match' && !this.regex.flags.global))
      this.readMatches(
        [{ expression: call.call, isCertain: isCertain && (method === 'exec' || areFlagsKnown) }],
        call,
        [],
        true,
      );
    else if (method === 'matchAll') {
      const { origins, escapes, types } = itemsOf({ expression: call.call, isCertain }, this.script);
      this.reads.escapes.push(...escapes);
      this.readMatches(origins, call, types, escapes.length === 0);
    } else if (method === 'replace' || method === 'replaceAll') this.readReplacer(call);
  }

  /** What another file has made. A read by number is left as it is, since that file may change the match. */
  readEntry(start: FlowStart, { kind, call }: MatchValue): void {
    if (kind === 'match') this.readMatches([start], call, [], false);
    else this.readGroupsObject(start, call);
  }

  /** A key's constant or a named type is this regex's own only if all its uses are, so these wait for the last call. */
  finish(): void {
    const ownKeys = new Set(this.computedKeys.flatMap(({ key, isCertain }) => (isCertain ? key : [])));
    for (const { key, isCertain, isProbe } of this.computedKeys)
      for (const node of possibleValues(key, this.script)) {
        if (!ts.isStringLiteralLike(node)) this.reads.wholeUses.push(key);
        else
          this.reads.named.push({
            name: node.text,
            node,
            isCertain: isCertain && goesOnlyTo(node, ownKeys, this.script),
            isProbe: isProbe || node !== unwrapped(key),
          });
      }
    const { members, unknown } = declaredMembers(this.reads.types, this.script);
    this.reads.named.push(...members.map((member) => ({ ...member, isProbe: true })));
    this.reads.unknownTypes.push(...unknown);
    this.reads.escapes.push(...this.reads.wholeUses);
  }

  private readMatches(
    origins: readonly FlowStart[],
    call: RegexCall,
    outerTypes: readonly DeclaredType[],
    isContained: boolean,
  ): void {
    const flows = origins.map((origin) => follow(origin, this.script, { alike: this.alike }));
    const accesses = flows.flatMap(memberAccesses);
    const isChanged = accesses.some(({ access }) => this.mayChangeMatch(access));
    const ownTypes = [...outerTypes, ...flows.flatMap(({ types }) => types)].filter(
      ({ type }) => !MATCH_TYPE.test(type.getText()),
    );
    this.reads.types.push(...ownTypes.map((each) => ({ ...each, path: [...each.path, 'groups'] })));
    // Code that gets hold of the match could change it.
    const escapes = flows.flatMap(escapesOf).filter((node) => !takesOnlyItems(node));
    this.reads.escapes.push(...escapes);
    for (const flow of flows) this.noteExits(flow, { kind: 'match', call }, !isChanged);
    const isRewritable = isContained && ownTypes.length === 0 && escapes.every(isPrinted);
    const numbered = (group: number, node: NumberedRead['node'], certain: boolean, rewritable: boolean): void => {
      const isCertain = certain && !isChanged;
      if (group > 0) this.reads.numbered.push({ group, node, call, isCertain, isRewritable: rewritable && isCertain });
    };

    this.reads.arrays.push(...arrayReadsOf(origins, flows, isRewritable && !isChanged, this.script));

    // The fallback of `match ?? {}` or `match ?? []` has no groups, so whatever is read from `groups` is still this regex's.
    const isMatchOrEmpty = (node: ts.Node): boolean =>
      origins
        .map((origin) => follow(origin, this.script, { ignoresEmptyFallback: true, ignoresEmptyArray: true }))
        .some(
          ({ arrivals, destructurings }) =>
            arrivals.some(({ expression, isCertain }) => isCertain && expression === node) ||
            destructurings.some(({ pattern, isCertain }) => isCertain && pattern === node),
        );

    for (const { access, isCertain } of accesses) {
      const key = memberKey(access) ?? '';
      const at = key === 'at' ? callOf(access) : undefined;
      if (ts.isElementAccessExpression(access) && /^[1-9]\d*$/.test(key))
        numbered(Number(key), access, isCertain, isRewritable);
      else if (at) numbered(Number(at.arguments[0]?.getText()), at, isCertain, false);
      else if (this.keyOf(access) === 'groups')
        this.readGroupsObject({ expression: access, isCertain: isCertain || isMatchOrEmpty(access.expression) }, call);
      else if (key === 'indices') this.readIndices({ expression: access, isCertain }, call);
    }
    for (const { pattern, isCertain } of flows.flatMap(({ destructurings }) => destructurings))
      for (const element of elementsOf(pattern)) {
        const { key, node } = element;
        if (key === 'groups') this.readGroupsObject(originOf(element, isCertain || isMatchOrEmpty(pattern)), call);
        else if (key === 'indices') this.readIndices(originOf(element, isCertain), call);
        else if (key === undefined && !isArrayPattern(pattern)) this.reads.escapes.push(node);
        else if (ts.isBindingElement(node)) numbered(Number(key), node, isCertain, false);
      }
  }

  private noteExits(flow: Flow, value: MatchValue, isUnchanged: boolean): void {
    const escapes = new Set(escapesOf(flow));
    for (const { expression, isCertain } of [...flow.returns, ...flow.arrivals])
      if (escapes.has(expression)) this.reads.exits.push({ expression, isCertain: isCertain && isUnchanged, value });
  }

  private keyOf(access: MemberAccess): string | undefined {
    return ts.isPropertyAccessExpression(access)
      ? access.name.text
      : (memberKey(access) ?? foldString(access.argumentExpression, this.script)?.text);
  }

  private mayChangeMatch(access: MemberAccess): boolean {
    const call = callOf(access);
    if (!call) return isWritten(access);
    const key = this.keyOf(access);
    if (key === undefined || key === 'valueOf' || MUTATORS.has(key)) return true;
    // The third parameter of a callback of `forEach` or `map` is the match itself.
    const callback = call.arguments[0] && functionAt(call.arguments[0], this.script);
    return callback !== undefined && callback.parameters.length >= 3;
  }

  /** `m.indices` has the shape of a match: numbers, and `groups`. */
  private readIndices(origin: FlowStart, call: RegexCall): void {
    if (this.withIndices) this.readMatches([origin], call, [], false);
  }

  private readGroupsObject(origin: FlowStart, call: RegexCall): void {
    const flow = follow(origin, this.script, { ignoresEmptyFallback: true });
    this.reads.groupsObjects.push(
      'boundTo' in origin ? origin.boundTo : origin.expression,
      ...flow.arrivals.map(({ expression }) => expression),
      ...flow.destructurings.map(({ pattern }) => pattern),
    );
    this.reads.types.push(...flow.types);
    for (const node of escapesOf(flow)) {
      const value = ts.isExpression(node) ? unwrapped(node) : node;
      const isOwn = 'expression' in origin && value === origin.expression ? origin.isCertain : flow.holders.has(value);
      const mapping = isOwn ? mappingOf(node, this.script) : undefined;
      if (mapping) this.readGroupsList(mapping, call);
      else if (!probedKey(node)) this.reads.wholeUses.push(node);
    }
    const accesses = memberAccesses(flow);
    const isChanged = accesses.some(
      ({ access }) => isWritten(access) && !this.regex.groups.some(({ name }) => name === memberKey(access)),
    );
    this.noteExits(flow, { kind: 'groups', call }, !isChanged);
    const computed = (key: ts.Expression, isCertain: boolean, isProbe = false): void => {
      this.computedKeys.push({ key, isCertain: isCertain && !isChanged, isProbe });
    };
    const named = (name: string, node: ts.Node, isCertain: boolean): void => {
      this.reads.named.push({ name, node, isCertain: isCertain && !isChanged });
    };
    for (const { expression, isCertain } of flow.arrivals) {
      const key = probedKey(expression);
      if (key) computed(key, isCertain, true);
    }
    for (const { access, isCertain } of accesses) {
      if (ts.isPropertyAccessExpression(access)) named(access.name.text, access.name, isCertain);
      else computed(access.argumentExpression, isCertain);
    }
    for (const { pattern, isCertain } of flow.destructurings)
      for (const { key, name, node } of elementsOf(pattern)) {
        if (name && ts.isComputedPropertyName(name)) computed(name.expression, isCertain);
        else if (name && key !== undefined) named(key, name, isCertain);
        else this.reads.wholeUses.push(node);
      }
  }

  private readGroupsList(mapping: ts.CallExpression, call: RegexCall): void {
    if (this.mappings.has(mapping)) return;
    this.mappings.add(mapping);
    const { origins, escapes, types } = itemsOf({ expression: mapping, isCertain: true }, this.script);
    this.reads.wholeUses.push(...escapes);
    this.reads.unknownTypes.push(...types.map(({ type }) => type));
    // Code that gets the array could add other objects to it.
    for (const origin of origins)
      this.readGroupsObject({ ...origin, isCertain: origin.isCertain && escapes.length === 0 }, call);
  }

  private readReplacer(call: RegexCall): void {
    const replacer = call.call.arguments[1];
    if (!replacer) return;
    for (const value of possibleValues(replacer, this.script)) {
      const written = foldString(value, this.script);
      const fn = functionAt(value, this.script);
      if (written) {
        const isOwn = call.isCertain && goesOnlyTo(value, this.ownReplacers, this.script);
        // A constant that other code shares is certainly this call's text, and folds to one that cannot be edited.
        const shared = isOwn ? undefined : foldString(replacer, this.script);
        const text = shared ?? written;
        const isCertain = isOwn || (call.isCertain && shared !== undefined);
        this.reads.replacements.push({ call, text, isCertain, substitutions: substitutionsIn(text.text, this.regex) });
        for (const { piece } of text.segments)
          if (isExpressionHole(piece)) this.reads.unknownTexts.push(piece.expression);
      } else if (fn) this.readCallback(fn, call, value);
      else this.reads.unknownReplacers.push(value);
    }
  }

  private readCallback(fn: LocalFunction, call: RegexCall, value: ts.Expression): void {
    const groupCount = this.regex.groups.length;
    const isCertain = call.isCertain && hasOneUse(fn, this.script) && goesOnlyTo(value, this.ownReplacers, this.script);
    if (countsArguments(fn, groupCount, this.script)) this.reads.countingCallbacks.push(fn);
    parametersOf(fn).forEach((node, position) => {
      if (node.dotDotDotToken) this.readRestArguments(node.name, isCertain, call);
      else if (position === groupCount + OTHER_ARGUMENTS)
        this.readGroupsObject({ boundTo: node.name, isCertain }, call);
      else if (position >= 1 && position <= groupCount)
        this.reads.numbered.push({ group: position, node, call, isCertain, isRewritable: false });
    });
    if (readsArgumentsObject(fn, this.script)) this.reads.escapes.push(fn);
  }

  /** The groups object is the last argument: `args.at(-1)`, `args.pop()` or `args[args.length - 1]`. */
  private readRestArguments(rest: ts.BindingName, isCertain: boolean, call: RegexCall): void {
    const flow = follow({ boundTo: rest, isCertain }, this.script);
    if (!this.regex.groups.some(({ name }) => name !== null)) return;
    this.reads.wholeUses.push(...escapesOf(flow));
    this.reads.escapes.push(...flow.destructurings.map(({ pattern }) => pattern));
    for (const { access } of memberAccesses(flow)) {
      const taken = callOf(access) ?? access;
      const isLast = /(?:\.at\(-1\)|\.pop\(\)|\.length-1\])$/.test(taken.getText().replace(/\s/g, ''));
      if (isLast) this.readGroupsObject({ expression: taken, isCertain }, call);
      else if (memberKey(access) !== 'length') this.reads.escapes.push(access);
    }
  }
}

function originOf({ target, fallback }: PatternElement, isCertain: boolean): FlowStart {
  return { boundTo: target, isCertain: isCertain && (!fallback || isEmptyObject(fallback)) };
}

function memberAccesses({ arrivals }: Flow): { access: MemberAccess; isCertain: boolean }[] {
  return arrivals.flatMap(({ expression, isCertain }) => {
    const { parent } = expression;
    return isMemberAccess(parent) && parent.expression === expression ? [{ access: parent, isCertain }] : [];
  });
}

function escapesOf({ arrivals, escapes }: Flow): ts.Node[] {
  const isUnderstood = (expression: ts.Expression): boolean =>
    ignoresValue(expression) || (isMemberAccess(expression.parent) && expression.parent.expression === expression);
  return [
    ...escapes,
    ...arrivals.map(({ expression }) => expression).filter((expression) => !isUnderstood(expression)),
  ];
}

/** The key in `'year' in groups` or `Object.hasOwn(groups, 'year')`. */
function probedKey(groups: ts.Node): ts.Expression | undefined {
  const { parent } = groups;
  if (isBinary(parent, ts.SyntaxKind.InKeyword)) return parent.left;
  const isHasOwn =
    ts.isCallExpression(parent) && /\b(?:hasOwn|hasOwnProperty\.call|Reflect\.has)$/.test(parent.expression.getText());
  return isHasOwn ? parent.arguments[1] : undefined;
}
