// The uses of a regex in its file, as the plain facts that the shared rules read.
import { kindNamedBy } from '../../flow/checks/address-words';
import { answerOf } from '../../flow/checks/answers';
import { hostCheckIn, nameOf } from '../../flow/checks/host-checks';
import { type Check, type Field, purposeOf } from '../../flow/checks/validation';
import { saysValid } from '../../flow/checks/validation-words';
import { lastNameOf, resolved, viewOf } from '../../flow/code';
import { requestPartOf, subjectOf } from '../../flow/texts/text';
import type { Starts } from '../../regex/repairs/repair';
import { numberOf } from '../../site/group-reads';
import {
  ANY_LENGTH,
  type HostCheck,
  type Subject,
  type UseFacts,
  type Validation,
  type YesNoUse,
} from '../../site/use-facts';
import { wordsOf } from '../../text/words';
import type { Node } from '../tree-sitter/node';
import { codeOf } from './code';
import type { HostSite } from './host-site';
import type { Unit } from './unit';
import type { Run } from './uses';

export class HostFacts implements UseFacts {
  /** Only a matcher keeps anything from one run to the next, and each text gets its own. */
  readonly isReused = false;
  readonly isOnlyAsserted = false;

  constructor(private readonly site: HostSite) {}

  get isRun(): boolean {
    return this.site.usage.runs.length > 0;
  }

  /** A regex that its own file never runs is there for other files. */
  get hasEscaped(): boolean {
    const { escapes, variables } = this.site.usage;
    return escapes.length > 0 || (!this.isRun && variables.some(({ isOuter }) => isOuter));
  }

  get isBuildingBlock(): boolean {
    return this.site.usage.sourceReads.length > 0 && !this.isRun;
  }

  get isFragment(): boolean {
    return this.isBuildingBlock && this.site.usage.escapes.length === 0;
  }

  get isInTest(): boolean {
    const { file, host } = this.site.unit;
    return host.testFile.test(file);
  }

  get names(): readonly string[] {
    const { usage, maker, unit } = this.site;
    const constant = unit.scopes.variableOf(maker.pattern);
    return [...new Set([...usage.variables, ...(constant ? [constant] : [])].map(({ name }) => name))];
  }

  get subjectNames(): readonly string[] {
    return this.site.usage.runs.flatMap(({ subject }) => lastNameOf(subject, codeOf(this.site.unit)) ?? []);
  }

  get subjects(): readonly Subject[] {
    return this.site.usage.runs.map(({ subject }) =>
      subject ? subjectOf(subject, codeOf(this.site.unit)) : { maxLength: Infinity },
    );
  }

  get validation(): Validation | undefined {
    const { usage, unit } = this.site;
    const runs = usage.runs.filter(({ known }) => !known.row.validates);
    const fields = usage.runs.flatMap((run) => (run.known.row.validates ? fieldOf(run, unit) : []));
    const purpose = purposeOf(
      { names: this.names, checks: runs.map((run) => this.checkOf(run)), fields },
      codeOf(unit),
    );
    return purpose === 'search' ? undefined : purpose;
  }

  get hostCheck(): HostCheck | undefined {
    const code = codeOf(this.site.unit);
    const checks = this.site.usage.runs.map((run) => {
      const check = this.checkOf(run);
      const kind = kindNamedBy(wordsOf((run.subject && nameOf(resolved(run.subject, code), code)) ?? ''));
      // A `Host` header is more often used to route.
      return (
        check && { ...check, whose: kind && kind !== 'host' && check.requestPart() ? ('sender' as const) : undefined }
      );
    });
    return hostCheckIn({ names: this.names, checks, pattern: this.site.pattern.text }, code);
  }

  get yesNoUse(): YesNoUse | undefined {
    const { usage, unit } = this.site;
    const isAsked = (run: Run): boolean => {
      const check = this.checkOf(run);
      return run.known.row.validates === true || (check !== undefined && answerOf(check, codeOf(unit)) !== undefined);
    };
    if (!usage.runs.some(({ isCertain }) => isCertain) || !usage.runs.every(isAsked)) return undefined;
    return usage.runs.some(({ known }) => known.row.validates) ? 'validator' : 'condition';
  }

  get findsAllMatches(): boolean {
    return this.site.usage.runs.some(
      ({ findsAll, known }) => findsAll && this.numberOf(known.argument('limit')) !== '1',
    );
  }

  get starts(): Starts {
    const { runs, escapes } = this.site.usage;
    if (escapes.length > 0 || this.isBuildingBlock || runs.some(({ known }) => known.argument('offset')))
      return 'anywhere';
    // A matcher goes on where its last search ended.
    const goesOn = runs.some(
      ({ findsAll, known, call }) => findsAll || (known.row.on === 'matcher' && call === 'search' && runs.length > 1),
    );
    return this.hasEscaped || goesOn ? 'successive' : 'first';
  }

  get usedGroups(): readonly number[] {
    const { usage, reads, regex } = this.site;
    if (!regex) return [];
    const read = [...reads, ...usage.reads].map(({ key }) => numberOf(key, regex));
    const used = regex.groups.flatMap((_, index) =>
      usage.wholeUses.length > 0 || read.includes(index + 1) ? index + 1 : [],
    );
    return usage.usesWholeMatch || usage.matchEscapes.length > 0 ? [0, ...used] : used;
  }

  get replacement(): string | undefined {
    return this.writtenReplacement?.text.text;
  }

  get writtenReplacement(): UseFacts['writtenReplacement'] {
    return this.site.templates.find(({ text }) => text.holes.length === 0);
  }

  get splitLimit(): string | undefined {
    return this.numberOf(this.site.usage.runs.find(({ known }) => known.row.runs === 'split')?.known.argument('limit'));
  }

  private numberOf(node: Node | undefined): string | undefined {
    const view = node && viewOf(node, this.site.unit.views);
    return view?.kind === 'number' ? String(view.value) : undefined;
  }

  /** Undefined for a run that does more than to ask whether it matches. */
  private checkOf({ node, subject, call, findsAll, known }: Run): Check<Node> | undefined {
    const { usage, unit } = this.site;
    const { gives } = known.row;
    const readsMatch =
      usage.usesWholeMatch || usage.reads.length + usage.wholeUses.length + usage.matchEscapes.length > 0;
    if (findsAll || readsMatch || gives === 'other' || known.argument('offset')) return undefined;
    const requestPart: Check<Node>['requestPart'] = () => subject && requestPartOf(subject, codeOf(unit));
    return {
      call: (gives === 'boolean' && onlyReadOf(node, unit)) || node,
      subject,
      gives: gives === 'boolean' || known.row.takes?.includes('matches') ? 'boolean' : 'match',
      requestPart,
      tiesStart: call === 'match',
    };
  }
}

/** An answer that comes with an error has to be stored before it is asked, as in `ok, _ := …`. Its name may tell more. */
function onlyReadOf(call: Node, { scopes }: HostSite['unit']): Node | undefined {
  const [answer, error] = call.parent?.children.filter((each) => scopes.writeAt(each)) ?? [];
  const [read, another] = (answer && error && scopes.readsAfter(answer)) ?? [];
  return another || saysValid(wordsOf(answer?.text ?? '')) ? undefined : read;
}

function fieldOf({ node, known }: Run, unit: Unit): Field {
  return {
    name: '',
    length: ANY_LENGTH,
    ...unit.host.regexes.fieldOf?.(node, unit),
    message: known.argument('message')?.text ?? '',
    hasOtherFormat: false,
  };
}
