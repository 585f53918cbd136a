// The reads of a regex's groups as the plain facts that shared code takes.
import { viewOf } from '../../flow/code';
import type { Reference } from '../../regex/dialect';
import type { Regex } from '../../regex/regex';
import { holeIn } from '../../regex/syntax/holes';
import { type GroupRead, type Miss, numberOf, type StringUse, type Template } from '../../site/group-reads';
import { excerpt } from '../../text/quoting';
import { contains, inFile, replace } from '../../text/span';
import type { Node } from '../tree-sitter/node';
import { knownCallAt } from './calls';
import { codeOf } from './code';
import type { HostSite } from './host-site';
import type { Unit } from './unit';
import type { KeyRead } from './uses';

export function groupReadsOf(site: HostSite, regex: Regex): GroupRead[] {
  const { usage, templates, pattern } = site;
  const first = pattern.segments[0]?.piece;
  const quote =
    first?.kind === 'text' && /'.?$/.test(first.fileText.slice(first.written.start - 2, first.written.start))
      ? "'"
      : '"';
  return [
    ...usage.reads.flatMap((read) => (read.via === 'list' ? [] : ofKey(read, quote, site))),
    ...templates.flatMap((template) =>
      regex.flags.dialect.template
        .referencesIn(template.text.text, regex)
        .flatMap((reference) => (reference.ref === 0 ? [] : ofReference(reference, template, regex, site))),
    ),
  ];
}

function ofKey({ node, key, value, isCertain, isOnlyByNumber }: KeyRead, quote: string, site: HostSite): GroupRead {
  const { unit } = site;
  const { file, host, views } = unit;
  const span = inFile(file, host.syntax.stringOf(node)?.body ?? node);
  const asks = /^(?:isset|empty)$/.test(views.callAt(views.callTaking(value))?.name ?? '');
  const isProbe = asks || value.parent?.operators[0] === '??';
  // In `"$m[1]"` a name would need no quotes, and in `"{$m[1]}"` other ones.
  const isInString = node.parent?.closest((each) => host.syntax.stringOf(each) !== undefined) !== undefined;
  const mentionsLength = ({ condition }: { condition: typeof node }): boolean =>
    /\b(?:isset|empty|count|len|groupCount|array_key_exists)\(/.test(condition.text);
  return {
    key,
    span,
    label: span,
    form: 'key',
    isCertain,
    isIdle: () => asks,
    miss: () =>
      isProbe || codeOf(unit).guardsOf(node).some(mentionsLength)
        ? undefined
        : {
            effect: knownCallAt(value, unit, 'regex')
              ? `${views.callAt(value)?.name ?? ''}() gives -1`
              : host.regexes.words.missingGroup,
          },
    respelt(name) {
      if (typeof key === 'string') return replace(span, name);
      const keepsNumber = isOnlyByNumber || isInString || site.mayBeReplaced;
      return host.regexes.readsByName && !keepsNumber && viewOf(node, views).kind === 'number'
        ? replace(span, quote + name + quote)
        : undefined;
    },
  };
}

function ofReference(reference: Reference, { text, isCertain }: Template, regex: Regex, site: HostSite): GroupRead {
  const { ref, start, end } = reference;
  const { template } = regex.flags.dialect;
  const at = start + Math.max(0, text.text.slice(start, end).indexOf(String(ref)));
  const label = typeof ref === 'string' ? { start: at, end: at + ref.length } : reference;
  return {
    key: ref,
    span: text.toFileSpan(reference),
    label: text.toFileSpan(label),
    form: 'template',
    isCertain,
    miss: () => (holeIn(text.holes, reference) ? undefined : missOf(reference, text, regex)),
    respelt(name) {
      const written = template.reference(name, text.text.slice(end));
      // Some dialects have no names in a replacement.
      const hasNames = template.referencesIn(written, regex)[0]?.ref === name;
      const edit = replace(reference, written);
      if (typeof ref === 'number' && (!hasNames || site.mayBeReplaced || !text.toFileEdits([edit]))) return undefined;
      return { ...edit, template: text };
    },
  };
}

function missOf(reference: Reference, text: Template['text'], regex: Regex): Miss {
  const { template } = regex.flags.dialect;
  const effect = template.problemIn(text.text, regex)?.throws ? 'the replacement throws' : 'this inserts nothing';
  // In Go, `$1px` names a group `1px`.
  const written = String(reference.ref);
  const meant = Array.from(written, (_, length) => written.slice(0, length))
    .map((start) => ({ key: /^\d+$/.test(start) ? Number(start) : start, rest: written.slice(start.length) }))
    .findLast(({ key }) => numberOf(key, regex) !== undefined);
  const isBare = !text.text.slice(reference.start, reference.end).includes('{');
  if (!meant || !isBare) return { effect };
  return {
    effect,
    meant: { edit: { ...replace(reference, template.reference(meant.key, meant.rest) + meant.rest), template: text } },
  };
}

/** The calls of a method on a group's text, in a language where a group that took no part has none. */
export function stringUsesOf(site: HostSite, regex: Regex): StringUse[] {
  const { unit, usage } = site;
  const { unsetGroup } = unit.host.regexes.words;
  return usage.reads.flatMap(({ value, key, isCertain, via }) => {
    const taker = unit.views.callTaking(value);
    const call =
      unit.views.callOn(value) ??
      (/^(?:parse(?:Int|Long|Double|Float))$/.test(unit.views.callAt(taker)?.name ?? '') ? taker : undefined);
    const group = numberOf(key, regex);
    if (!call || !unsetGroup || !isCertain || via !== 'key' || group === undefined) return [];
    const scope = value.closest((each) => unit.views.kindOf(each) === 'function') ?? unit.root;
    // Any other question than that of the match may rule out that the group is missing.
    const isGuarded = scope
      .descendants()
      .some(
        ({ field, type, start, text }) =>
          type === 'catch_clause' ||
          (field === 'condition' &&
            start < value.start &&
            !/^[(!\s]*[\w.]+\.(?:find|matches|lookingAt)\(\)[)\s]*$/.test(text)),
      );
    const isAskedAbout = usage.reads.some(
      ({ value: other }) => other.start < value.start && contains(scope, other) && isQuestioned(other, unit),
    );
    const effect = `${excerpt(call.text.replace(/\s+/g, ' '))} ${unsetGroup}`;
    const name = regex.groups[group - 1]?.name ?? undefined;
    const missing = regex.flags.dialect.words.missingGroup;
    return {
      groups: [group],
      name,
      span: inFile(unit.file, value),
      match: scope,
      missing,
      effect,
      runsWith: () => !isGuarded && !isAskedAbout,
      fallback: () => undefined,
    };
  });
}

/** Whether a value is compared, or is handed to a check such as `requireNonNull`. */
function isQuestioned(value: Node, { views }: Unit): boolean {
  const check = views.callAt(views.callTaking(value))?.name ?? '';
  return (
    (value.parent !== undefined && views.view(value.parent).kind === 'comparison') ||
    /^(?:is|has|non|require|check|assert|equals)/.test(check)
  );
}
