// Everything in a file that reads a regex's groups: from match objects, in replace callbacks and in replacement strings.
import ts from 'typescript';
import { type Substitution, substitutionsIn } from '../../regex/replacement';
import type { Regex } from '../../regex/syntax/parse';
import type { EmbeddedText } from '../embedding/embedded-text';
import { foldString } from '../finding/folding';
import type { Script } from '../script';
import type { RegexSite } from '../site';
import {
  callOf,
  isBinary,
  isMemberAccess,
  isWritten,
  keyText,
  type MemberAccess,
  memberKey,
  unwrapped,
} from '../syntax';
import { type Flow, follow, type Origin } from './flow';
import { functionAt, hasOneUse, type LocalFunction, parametersOf, readsArgumentsObject } from './functions';
import { itemsOf } from './match-sources';
import { ignoresValue, type RegexCall, type RegexUsage } from './regex-uses';

export interface NumberedRead {
  readonly group: number;
  /** `m[1]`, an element of `[, a, b]`, or a callback's parameter. */
  readonly node: ts.ElementAccessExpression | ts.BindingElement | ts.ParameterDeclaration;
  readonly call: RegexCall;
  /** False where the match may be another regex's, or has been changed. */
  readonly isCertain: boolean;
  /** Whether `.groups.name` could stand in its place, with the same value and type. */
  readonly isRewritable: boolean;
}

export interface NamedRead {
  readonly name: string;
  /** The name itself, as a property, a string key or a destructured key. */
  readonly node: ts.Node;
  readonly isCertain: boolean;
  /** Whether the code only asks if the group exists, as in `'year' in groups`. */
  readonly isProbe?: boolean;
}

export interface Replacement {
  readonly call: RegexCall;
  readonly text: EmbeddedText;
  readonly substitutions: readonly Substitution[];
}

export interface GroupReads {
  readonly numbered: NumberedRead[];
  readonly named: NamedRead[];
  readonly replacements: Replacement[];
  /** Expressions whose value is the `groups` object. */
  readonly groupsObjects: ts.Node[];
  /** Callbacks that would notice one more argument. */
  readonly countingCallbacks: LocalFunction[];
  /** Second arguments of `replace` that are neither a known string nor a known function. */
  readonly unknownReplacers: ts.Expression[];
  /** Places from which unknown code may read groups. */
  readonly escapes: ts.Node[];
}

const MUTATORS = new Set(['shift', 'unshift', 'pop', 'push', 'splice', 'reverse', 'sort', 'fill', 'copyWithin']);
const MATCH_TYPE = /^(?:\s*\|?\s*(?:RegExpExecArray|RegExpMatchArray|null|undefined)(?:\[\])?)+$|^ReturnType<|^const$/;

const cache = new WeakMap<RegexUsage, GroupReads>();

/** False where the file has no call that could, which is far cheaper to see than where a regex goes. */
export function mayReadGroups({ script }: RegexSite): boolean {
  return script.scopes.mentionsAny('exec', 'match', 'matchAll', 'replace', 'replaceAll');
}

export function groupReadsOf(site: RegexSite, regex: Regex, usage = site.usage): GroupReads {
  let reads = cache.get(usage);
  if (!reads) {
    const reader = new GroupReader(site.script, regex);
    for (const call of usage.calls) reader.readCall(call, site.flags !== undefined);
    cache.set(usage, (reads = reader.reads));
  }
  return reads;
}

/** Whether a replace callback would notice an argument after those that a regex with `groupCount` groups passes. */
export function countsArguments(fn: LocalFunction, groupCount: number, script: Script): boolean {
  const parameters = parametersOf(fn);
  return (
    parameters.length > groupCount + 3 ||
    parameters.some((each) => each.dotDotDotToken) ||
    readsArgumentsObject(fn, script)
  );
}

class GroupReader {
  readonly reads: GroupReads = {
    numbered: [],
    named: [],
    replacements: [],
    groupsObjects: [],
    countingCallbacks: [],
    unknownReplacers: [],
    escapes: [],
  };

  constructor(
    private readonly script: Script,
    private readonly regex: Regex,
  ) {}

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

  private readMatches(
    origins: readonly Origin[],
    call: RegexCall,
    outerTypes: readonly ts.TypeNode[],
    isContained: boolean,
  ): void {
    const flows = origins.map((origin) => follow(origin, this.script));
    const accesses = flows.flatMap((flow) => this.memberAccesses(flow));
    const isChanged = accesses.some(
      ({ access }) => isWritten(access) || (MUTATORS.has(memberKey(access) ?? '') && callOf(access)),
    );
    const keepsType = [...outerTypes, ...flows.flatMap(({ types }) => types)].every((type) =>
      MATCH_TYPE.test(type.getText()),
    );
    // Code that gets hold of the match could change it.
    const isRewritable = isContained && keepsType && flows.every((flow) => this.escapesOf(flow).every(isOnlyLogged));
    const numbered = (group: number, node: NumberedRead['node'], certain: boolean, rewritable: boolean): void => {
      const isCertain = certain && !isChanged;
      if (group > 0) this.reads.numbered.push({ group, node, call, isCertain, isRewritable: rewritable && isCertain });
    };

    for (const { access, isCertain } of accesses) {
      const key = memberKey(access) ?? '';
      if (ts.isElementAccessExpression(access) && /^[1-9]\d*$/.test(key))
        numbered(Number(key), access, isCertain, isRewritable);
      else if (key === 'groups') this.readGroupsObject({ expression: access, isCertain });
      else if (key === 'indices') this.readIndices({ expression: access, isCertain }, call);
    }
    for (const flow of flows) {
      this.reads.escapes.push(...this.escapesOf(flow));
      this.readDestructurings(flow, (key, element, isCertain) => {
        if (key === 'groups') this.readGroupsObject({ boundTo: element.name, isCertain });
        else if (key === 'indices') this.readIndices({ boundTo: element.name, isCertain }, call);
        else numbered(Number(key), element, isCertain, false);
      });
    }
  }

  /** `m.indices` has the shape of a match: numbers, and `groups`. */
  private readIndices(origin: Origin, call: RegexCall): void {
    this.readMatches([origin], call, [], false);
  }

  private readGroupsObject(origin: Origin): void {
    const flow = follow(origin, this.script, { ignoresEmptyFallback: true });
    this.reads.groupsObjects.push(
      'boundTo' in origin ? origin.boundTo : origin.expression,
      ...flow.arrivals.map(({ expression }) => expression),
    );
    this.reads.escapes.push(...this.escapesOf(flow).filter((node) => !probedName(node)));
    const accesses = this.memberAccesses(flow);
    const isChanged = accesses.some(({ access }) => isWritten(access));
    for (const { expression, isCertain } of flow.arrivals) {
      const node = probedName(expression);
      if (node) this.reads.named.push({ name: node.text, node, isCertain: isCertain && !isChanged, isProbe: true });
    }
    for (const { access, isCertain } of accesses) {
      const name = memberKey(access);
      const node = ts.isPropertyAccessExpression(access) ? access.name : unwrapped(access.argumentExpression);
      if (name === undefined) this.reads.escapes.push(access);
      else this.reads.named.push({ name, node, isCertain: isCertain && !isChanged });
    }
    for (const { pattern } of flow.destructurings) this.reads.groupsObjects.push(pattern);
    this.readDestructurings(flow, (name, element, isCertain) => {
      this.reads.named.push({ name, node: element.propertyName ?? element.name, isCertain: isCertain && !isChanged });
    });
  }

  private readReplacer(call: RegexCall): void {
    const replacer = call.call.arguments[1];
    if (!replacer) return;
    const text = foldString(replacer, this.script);
    const fn = functionAt(replacer, this.script);
    if (text) this.reads.replacements.push({ call, text, substitutions: substitutionsIn(text.text, this.regex) });
    else if (fn) this.readCallback(fn, call);
    else if (!this.isDeclaredAsString(replacer)) this.reads.unknownReplacers.push(replacer);
  }

  private readCallback(fn: LocalFunction, call: RegexCall): void {
    const groupCount = this.regex.groups.length;
    const isCertain = call.isCertain && hasOneUse(fn, this.script);
    if (countsArguments(fn, groupCount, this.script)) this.reads.countingCallbacks.push(fn);
    parametersOf(fn).forEach((node, position) => {
      if (node.dotDotDotToken) this.readRestArguments(node.name, isCertain);
      else if (position === groupCount + 3) this.readGroupsObject({ boundTo: node.name, isCertain });
      else if (position >= 1 && position <= groupCount)
        this.reads.numbered.push({ group: position, node, call, isCertain, isRewritable: false });
    });
    if (readsArgumentsObject(fn, this.script)) this.reads.escapes.push(fn);
  }

  /** The groups object is the last argument: `args.at(-1)`, `args.pop()` or `args[args.length - 1]`. */
  private readRestArguments(rest: ts.BindingName, isCertain: boolean): void {
    const flow = follow({ boundTo: rest, isCertain }, this.script);
    this.reads.escapes.push(...this.escapesOf(flow));
    if (!this.regex.groups.some(({ name }) => name !== null)) return;
    for (const { access } of this.memberAccesses(flow)) {
      const taken = callOf(access) ?? access;
      const isLast = /(?:\.at\(-1\)|\.pop\(\)|\.length-1\])$/.test(taken.getText().replace(/\s/g, ''));
      if (isLast) this.readGroupsObject({ expression: taken, isCertain });
      else if (memberKey(access) !== 'length') this.reads.escapes.push(access);
    }
  }

  private memberAccesses({ arrivals }: Flow): { access: MemberAccess; isCertain: boolean }[] {
    return arrivals.flatMap(({ expression, isCertain }) => {
      const { parent } = expression;
      return isMemberAccess(parent) && parent.expression === expression ? [{ access: parent, isCertain }] : [];
    });
  }

  private escapesOf({ arrivals, escapes }: Flow): ts.Node[] {
    const isUnderstood = (expression: ts.Expression): boolean =>
      ignoresValue(expression) || (isMemberAccess(expression.parent) && expression.parent.expression === expression);
    return [
      ...escapes,
      ...arrivals.map(({ expression }) => expression).filter((expression) => !isUnderstood(expression)),
    ];
  }

  private readDestructurings(
    { destructurings }: Flow,
    read: (key: string, element: ts.BindingElement, isCertain: boolean) => void,
  ): void {
    for (const { pattern, isCertain } of destructurings)
      pattern.elements.forEach((element, position) => {
        if (ts.isOmittedExpression(element)) return;
        const key = ts.isArrayBindingPattern(pattern)
          ? String(position)
          : keyText(element.propertyName ?? element.name);
        if (key !== undefined && !element.dotDotDotToken) read(key, element, isCertain);
        else if (ts.isObjectBindingPattern(pattern)) this.reads.escapes.push(element);
      });
  }

  private isDeclaredAsString(expression: ts.Expression): boolean {
    const node = unwrapped(expression);
    const [declaration] = ts.isIdentifier(node) ? (this.script.scopes.variableOf(node)?.declarations ?? []) : [];
    return (declaration as { type?: ts.TypeNode } | undefined)?.type?.kind === ts.SyntaxKind.StringKeyword;
  }
}

function isOnlyLogged({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /^(?:console\.\w+|JSON\.stringify|Boolean)$/.test(parent.expression.getText());
}

/** The name in `'year' in groups` or `Object.hasOwn(groups, 'year')`. */
function probedName(groups: ts.Node): ts.StringLiteralLike | undefined {
  const { parent } = groups;
  const isHasOwn =
    ts.isCallExpression(parent) && /\b(?:hasOwn|hasOwnProperty\.call|Reflect\.has)$/.test(parent.expression.getText());
  const name = isBinary(parent, ts.SyntaxKind.InKeyword) ? parent.left : isHasOwn ? parent.arguments[1] : undefined;
  return name && ts.isStringLiteralLike(name) ? name : undefined;
}
