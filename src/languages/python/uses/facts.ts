// The uses of a regex in its file, as the plain facts that the shared rules read.
import { subjectOf } from '../../../flow/texts/text';
import type { Starts } from '../../../regex/repairs/repair';
import type { HostCheck, Subject, UseFacts, YesNoUse } from '../../../site/use-facts';
import { argumentFor } from '../arguments';
import type { PythonSite } from '../python-site';
import { givesOneMatch } from '../sites/signatures';
import { calleeName, callTaking, integerOf, lastName, type Node } from '../syntax';
import { textCodeOf } from '../texts/text-code';
import { hostCheckOf, isInverted } from './checks';
import { longestRun } from './framework-lengths';
import { type Template, usedGroupsOf } from './group-reads';

const TEST_PATH = /[\\/](?:tests?[\\/]|test_\w+\.py$|(?:\w+_test|tests|conftest)\.py$)/;
const TEST_CODE = /^[ \t]*(?:(?:async )?def test|(?:import|from) (?:pytest|unittest)\b)/m;

export class PythonFacts implements Omit<UseFacts, 'validation'> {
  /** A compiled pattern keeps nothing from one run to the next. */
  readonly isReused = false;

  constructor(readonly site: PythonSite) {}

  get isRun(): boolean {
    const { calls, frameworks } = this.site.usage;
    return calls.length + frameworks.length > 0;
  }

  /** A pattern that its own file never runs is there for other files. */
  get hasEscaped(): boolean {
    const { escapes, isImportable } = this.site.usage;
    return escapes.length > 0 || (isImportable && !this.isRun);
  }

  get isBuildingBlock(): boolean {
    return this.site.usage.sourceReads.length > 0;
  }

  get isFragment(): boolean {
    if (this.site.maker.runs?.every(({ isPart }) => isPart)) return true;
    return this.isBuildingBlock && !this.isRun && this.site.usage.escapes.length === 0;
  }

  get isOnlyAsserted(): boolean {
    const { escapes } = this.site.usage;
    if (this.site.maker.runs?.every(({ isAssertion }) => isAssertion)) return true;
    return !this.isRun && escapes.length > 0 && escapes.every(isAsserted);
  }

  /** A whole project may lie below a folder named `test`, so a path counts only where the code bears it out. */
  get isInTest(): boolean {
    const { file, text } = this.site.module;
    return this.isOnlyAsserted || (TEST_PATH.test(`/${file}`) && TEST_CODE.test(text));
  }

  get names(): readonly string[] {
    return this.site.usage.names;
  }

  get subjectNames(): readonly string[] {
    return this.site.calls.flatMap(({ subject }) => lastName(subject) ?? []);
  }

  get subjects(): readonly Subject[] {
    const { module, usage } = this.site;
    return [
      ...usage.calls.map(({ subject }) => (subject ? subjectOf(subject, textCodeOf(module)) : { maxLength: Infinity })),
      ...usage.frameworks.map((maker) => ({
        maxLength: longestRun(maker, module.scopes),
        request: maker.kind === 'route' ? ('url' as const) : undefined,
      })),
    ];
  }

  get hostCheck(): HostCheck | undefined {
    return hostCheckOf(this.site);
  }

  get yesNoUse(): YesNoUse | undefined {
    const { calls, frameworks } = this.site.usage;
    if (this.isBuildingBlock || calls.some(({ resultUse }) => resultUse !== 'truth')) return undefined;
    if (frameworks.some(({ kind }) => kind === 'route')) return undefined;
    if (frameworks.length > 0) return frameworks.some(isInverted) ? 'condition' : 'validator';
    if (calls.some(({ isCertain }) => isCertain)) return 'condition';
    return this.isOnlyAsserted ? 'assertion' : undefined;
  }

  get findsAllMatches(): boolean {
    return this.site.calls.some(
      ({ method, arguments: given }) =>
        !givesOneMatch(method) && !integerOf((argumentFor(given, 'count') ?? argumentFor(given, 'maxsplit'))?.value),
    );
  }

  get starts(): Starts {
    const { calls } = this.site;
    const hasPosition = calls.some((call) =>
      call.arguments.some((each) => each.parameter === 'pos' || each.isUnpacked),
    );
    if (hasPosition || this.isBuildingBlock || this.site.usage.escapes.length > 0) return 'anywhere';
    return this.hasEscaped || calls.some(({ method }) => !givesOneMatch(method)) ? 'successive' : 'first';
  }

  get usedGroups(): readonly number[] {
    const { groupReads, reads, regex } = this.site;
    const keys = reads.map(({ key }) => key);
    return regex ? usedGroupsOf(groupReads, keys, regex) : [];
  }

  get replacement(): string | undefined {
    return this.writtenReplacement?.text.text;
  }

  get writtenReplacement(): UseFacts['writtenReplacement'] {
    return this.template;
  }

  private get template(): Template | undefined {
    return this.site.groupReads.templates.find(
      ({ text, node, call }) => node === call?.replacement && text.holes.length === 0,
    );
  }

  get replaceCount(): string | undefined {
    const call = this.template?.call ?? this.site.calls.find(({ replacement }) => replacement);
    return integerOf(call && argumentFor(call.arguments, 'count')?.value)?.toString();
  }

  get splitLimit(): string | undefined {
    const call = this.site.calls.find(({ method }) => method === 'split');
    return integerOf(call && argumentFor(call.arguments, 'maxsplit')?.value)?.toString();
  }
}

function isAsserted(node: Node): boolean {
  return /^(?:assert\w*Regexp?|raises|warns)$/.test(calleeName(callTaking(node)) ?? '');
}
