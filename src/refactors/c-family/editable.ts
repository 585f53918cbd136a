// A regex in a C-like language, as the shared refactorings see it.
import { lastNameOf } from '../../flow/code';
import { remembered } from '../../flow/remembered';
import { codeOf } from '../../languages/c-family/code';
import { sitesIn } from '../../languages/c-family/find-sites';
import type { HostSite } from '../../languages/c-family/host-site';
import type { Node } from '../../languages/tree-sitter/node';
import { tryParse } from '../../regex/parse';
import type { Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { contains } from '../../text/span';
import { type Editable, type NameSyntax, reasonAt, reasonOfListing, reasonOfTextUse, type Renaming } from '../editable';
import type { CodeEvidence } from '../group-names/candidates';
import { subjectIn } from '../group-names/code-words';
import { namesOfTarget, namesOfValue, type NamingCode } from '../group-names/from-code';
import { joined, wordsOf } from '../group-names/words';

export const editableOf = remembered((site: Valid<HostSite>): Editable => {
  const { usage, reads, unit } = site;
  const isBuiltOn = (read: Node): boolean =>
    sitesIn(unit).some(({ pattern }) =>
      pattern.segments.some(({ piece: { written } }) => written.file === unit.file && contains(written, read)),
    );
  const textUse = usage.sourceReads.find((read) => site.facts.isBuildingBlock || isBuiltOn(read));
  const names = usage.wholeUses.find(({ kind }) => kind === 'names')?.node;
  const listing = names && { span: site.spanOf(names), member: unit.views.callAt(names)?.name ?? '' };
  const editable: Editable = {
    site,
    syntax: syntaxOf(site),
    reads,
    possibleReads: reads,
    textUse: textUse && site.spanOf(textUse),
    listing,
    rival: undefined,
    get evidence() {
      return evidenceOf(site);
    },
    editPattern: (edits) => site.pattern.toFileEdits(edits),
    obstacleToNaming: () => obstacleToNaming(site),
    obstacleToRenaming: (renaming) =>
      reasonOfTextUse(editable.textUse, site) ??
      reasonOfListing(listing, site) ??
      obstacleToNaming(site) ??
      obstacleToRenaming(site, renaming),
  };
  return editable;
});

function syntaxOf({ unit, flagKey }: HostSite): NameSyntax {
  const opening = (name: string): string => unit.host.regexes.groupOpening.replace('name', () => name);
  const isValid = (name: string): boolean =>
    /^[a-z_]\w*$/i.test(name) && tryParse(`(${opening(name)}a)`, flagKey) !== undefined;
  const identifier = isValid('a_b')
    ? 'ASCII letters, digits and underscores, and no digit first'
    : 'ASCII letters and digits, and a letter first';
  return {
    opening,
    backreference: (name) => `\\k<${name}>`,
    identifier,
    objectionTo: (name) => (isValid(name) ? undefined : `${quote(name)} is not a valid group name. Use ${identifier}.`),
    inCase: (name) => name.replace(/[^a-z\d]/gi, ''),
  };
}

function obstacleToNaming(site: HostSite): string | undefined {
  const [escape] = site.unit.host.regexes.namesAddKeys ? site.usage.matchEscapes : [];
  return (
    escape &&
    reasonAt(
      site.spanOf(escape),
      site,
      (line) => `All of the matches are used on ${line}, and a name changes their keys.`,
    )
  );
}

function obstacleToRenaming(site: HostSite, { from, edits }: Renaming): string | undefined {
  const { usage, unit } = site;
  const computed = usage.wholeUses.find(({ kind }) => kind === 'computed')?.node;
  if (computed)
    return reasonAt(
      site.spanOf(computed),
      site,
      (line) => `The group that is read on ${line} is chosen at run time, and may be this one.`,
    );
  const isOpen = usage.escapes.length + usage.matchEscapes.length > 0;
  const mayMean = (node: Node): boolean => {
    const view = unit.views.view(node);
    return (
      view.kind === 'text' &&
      (view.text === from || view.text.includes(`\${${from}}`)) &&
      !edits.some((edit) => contains(node, edit))
    );
  };
  const mention = isOpen ? unit.nodes.find(mayMean) : undefined;
  return (
    mention &&
    reasonAt(
      site.spanOf(mention),
      site,
      (line) => `The ${quote(from)} on ${line} may mean this group, but that is not certain.`,
    )
  );
}

function evidenceOf({ usage, unit, regex, facts, maker }: Valid<HostSite>): CodeEvidence {
  const code: NamingCode<Node> = {
    ...codeOf(unit),
    knownParameters: new Map(),
    parametersOf: () => undefined,
    camelCase: (name) => joined(name),
  };
  const around = maker.pattern.closest((node) => unit.views.kindOf(node) === 'function')?.child('name');
  const reads = (group: number): typeof usage.reads =>
    usage.reads.filter(({ key, isCertain }) => key === group && isCertain);
  return {
    regex,
    topic: [...facts.names, ...facts.subjectNames, lastNameOf(around, code) ?? ''].flatMap(wordsOf).join(' '),
    subject: subjectIn(facts.names),
    namesOf: (group) =>
      reads(group).flatMap(({ value, via }) =>
        via === 'list' ? namesOfTarget(value, code) : via === 'key' ? namesOfValue(value, code) : [],
      ),
    isRead: (group) => usage.reads.some(({ key }) => key === group),
  };
}
