import { edited } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { isAnchored } from '../regex/inspections/anchoring';
import { crossingWildcards, hostAnchoringEdits } from '../regex/inspections/host-anchoring';
import { literalDots } from '../regex/inspections/literal-dots';
import { acceptedHosts, addressOf, type LookAlike, lookAlikesPassing } from '../regex/inspections/look-alikes';
import { isReservedName, mayNameHost, type NamedHost } from '../regex/inspections/named-hosts';
import { accepts } from '../regex/matcher/match';
import type { Hole } from '../regex/syntax/holes';
import { excerpt, quote } from '../text/quoting';
import { type Edit, insert, replace } from '../text/span';
import { wordsOf } from '../text/words';
import { regexAsRun } from './reports/as-run';
import { fix, forUsesInView, type Rule } from './rule';

export const looseHostCheck: Rule = {
  id: 'loose-host-check',
  level: 'warning',
  summary: 'A check of an origin, a host or a URL also accepts another site.',
  description:
    'The host is open at its end (`example.com.other.test`, `example.com@other.test`) or at its start, or a wildcard ' +
    'runs past it into the path (`other.test/.example.com`). It is a warning where a match earns trust: in a CORS ' +
    "option or a schema, on a sender's origin, under a name such as `allowed` or `trusted`, or " +
    'where a mismatch throws. A check that only tells sites apart gets a hint, as does one that only rejects a text with no such link in it, or that another regex follows. Lists of what to block, searches in ' +
    'text and test assertions are left alone, and a dot that matches any character is for `unescaped-dot`.',
  examples: {
    wrong: [
      'const isAllowed = (origin) => /^https:\\/\\/example\\.com/.test(origin);',
      'app.use(cors({ origin: /shop\\.test$/ }));',
    ],
    right: [
      'const isAllowed = (origin) => /^https:\\/\\/example\\.com$/.test(origin);',
      'app.use(cors({ origin: /\\.shop\\.test$/ }));',
    ],
  },
  supersedes: ['unanchored-validator'],
  needs: ['known-flags', 'no-conditionals'],
  check(site) {
    const { facts } = site;
    const filled = withHostFilledIn(regexAsRun(site), site.pattern.holes);
    const check = filled && mayNameHost(filled.regex) && !site.regex.flags.sticky ? facts.hostCheck : undefined;
    if (!filled || !check) return [];
    const { regex, supposition, toWritten } = filled;
    const hosts = acceptedHosts(regex, check.subject);
    // What passes only through a dot that `unescaped-dot` reports has that cause, and that finding.
    const dots = literalDots(regex, 'host').map(({ start }) => insert(start, '\\'));
    const passing = lookAlikesPassing(edited(regex, dots) ?? regex, hosts).filter(
      ({ disguise }) => disguise !== 'user-info' || !check.isReferrer,
    );
    const shown = passing.find(({ host }) => isReservedName(host)) ?? passing[0];
    if (!shown || !accepts(regex, shown.input)) return [];
    // People paste a link together with the text around it, and a check of its format may allow that on purpose.
    const findsLink =
      check.onlyValidates && passing.every(({ disguise }) => disguise === 'elsewhere') && !isTiedToStart(regex);
    return [
      {
        span: site.span,
        message: `This check also accepts ${describe(shown)}, because ${causeOf(shown, regex)}.${supposition}`,
        level: (check.grantsTrust || facts.validation) && !findsLink && !check.isPreliminary ? undefined : 'hint',
        input: site.isComplete && isReservedName(shown.host) ? shown.input : undefined,
        fixes: () => {
          // A bare, floating name may be looked for in a host or in a URL, and the two need different fixes.
          if (!check.subject && !isTiedToStart(regex) && hosts.some(({ written }) => written.lead.length === 0))
            return [];
          const edits = hostAnchoringEdits(regex, hosts, passing);
          return mends(regex, edits, dots, hosts)
            ? [forUsesInView('runs', fix('Match the whole host', site.edit(edits.map(toWritten))))]
            : [];
        },
      },
    ];
  },
};

interface Filled {
  readonly regex: Regex;
  /** A sentence for the message, or empty. */
  readonly supposition: string;
  readonly toWritten: (edit: Edit) => Edit;
}

/** Puts a sample in the one hole of `^https://${domain}`. Undefined where a hole is not named as a host or an origin. */
function withHostFilledIn(written: Regex, [hole, another]: readonly Hole[]): Filled | undefined {
  if (!hole) return { regex: written, supposition: '', toWritten: (edit) => edit };
  const noun = /^(?:host|hostname|domain|origin)$/.exec(
    wordsOf(hole.label.replace(/\.replace.*/s, '')).at(-1) ?? '',
  )?.[0];
  if (!noun || another) return undefined;
  const sample = noun === 'origin' ? 'https://shop.test' : 'shop.test';
  const text = sample.replace('.', '\\.');
  const regex = edited(written, [replace(hole, text)]);
  const back = (offset: number): number =>
    offset > hole.start ? offset - text.length + hole.end - hole.start : offset;
  return (
    regex && {
      regex,
      supposition: ` Here ${quote(sample)} stands for ${excerpt(hole.label)}.`,
      toWritten: (edit) => ({ ...edit, start: back(edit.start), end: back(edit.end) }),
    }
  );
}

/** A name that someone may own is not spelt out as an impostor. */
function describe({ input, host, meant, disguise }: LookAlike): string {
  if (!isReservedName(host))
    return `a host with ${quote(host.slice(0, -meant.domain.length))} in front of ${quote(meant.domain)}, which is another site`;
  const isPlain = disguise === 'longer' || disguise === 'joined';
  return `${quote(input, 100)}, ${isPlain ? 'which is another site' : `whose host is ${host}`}`;
}

function causeOf({ disguise, meant }: LookAlike, regex: Regex): string {
  if (disguise === 'longer') return 'nothing says that the host ends there';
  if (disguise === 'user-info') return 'what comes before an @ is a user name and password';
  if (disguise === 'joined') return 'nothing requires a dot or the start of the host before the name';
  if (!isTiedToStart(regex)) return 'nothing ties the pattern to the start of the URL';
  const wildcard = crossingWildcards(meant, regex)[0]?.parent;
  return `${wildcard ? excerpt(wildcard.raw) : 'a wildcard'} can run past the end of the host`;
}

function isTiedToStart({ pattern, flags }: Regex): boolean {
  return flags.sticky || pattern.alternatives.every((each) => isAnchored(each, 'start', flags));
}

/** Whether the edits keep every address that was meant, and let no look-alike through. */
function mends(regex: Regex, edits: readonly Edit[], dots: readonly Edit[], hosts: readonly NamedHost[]): boolean {
  const others = dots.filter((dot) => !edits.some(({ start, text }) => start === dot.start && text === dot.text));
  const mended = edited(regex, [...edits, ...others]);
  return (
    mended !== undefined &&
    hosts.every((each) => accepts(mended, addressOf(each))) &&
    lookAlikesPassing(mended, hosts).length === 0
  );
}
