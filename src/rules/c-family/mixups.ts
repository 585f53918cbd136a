// A plain text where a call takes a regex, and a regex where it takes a plain text.
import { viewOf } from '../../flow/code';
import { editsPattern } from '../../flow/pattern-editing';
import { codeOf } from '../../languages/c-family/code';
import type { HostFile } from '../../languages/c-family/host-file';
import type { HostSite } from '../../languages/c-family/host-site';
import { hasPatternSyntax, missedExample, quotedRegex } from '../../regex/inspections/pattern-likeness';
import { tryParse } from '../../regex/parse';
import type { Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { inFile, insert } from '../../text/span';
import { fix, type Report } from '../rule';

const EFFECTS: Readonly<Record<string, string>> = {
  '.': 'any character',
  '|': 'the empty text between any two characters',
  '||': 'the empty text between any two characters',
  ' | ': 'any one space',
  '. ': 'any character before a space',
  $: 'the end of the text',
  '^': 'the start of the text',
};

/** `split(".")`. To replace every character with a star, or to add to either end, is meant as it is. */
export function plainTextAsRegex(site: Valid<HostSite>): Report[] {
  const { pattern, maker, facts, unit } = site;
  const effect = pattern.holes.length === 0 && Object.hasOwn(EFFECTS, pattern.text) ? EFFECTS[pattern.text] : undefined;
  const { known } = maker;
  if (!effect || known?.row.on !== 'subject' || known.row.gives !== 'other') return [];
  const isMeant = pattern.text === '.' ? !/^[/\\_,]*$/.test(facts.replacement ?? '/') : !pattern.text.includes('|');
  if (known.row.runs !== 'split' && isMeant) return [];
  const edits = Array.from(pattern.text.matchAll(/\S/g), ({ index }) => insert(index, '\\'));
  return [
    {
      span: site.span,
      message: `${unit.views.callAt(known.node)?.name ?? ''}() takes a regex, in which ${quote(pattern.text)} matches ${effect}.`,
      fixes: () => [fix('Escape it', site.edit(edits))],
    },
  ];
}

export function regexesAsPlainText(source: HostFile): Report[] {
  // A file that was skipped has no tree, and one without a sign of a regex is not parsed for this.
  if (!source.mayHoldRegex) return [];
  const { unit, sites } = source;
  const { views, host, file } = unit;
  return (!host.testFile.test(file) ? unit.nodes : []).flatMap((node) => {
    const call = views.callAt(node);
    const [, index = 0, instead] =
      (call && host.regexes.plainSearches.find(([callee]) => callee.test(views.calleeOf(node)))) ?? [];
    const [given, next] = instead ? (call?.arguments.slice(index) ?? []) : [];
    const [searched, inserted] = [given, next]
      .map((each) => each && viewOf(each, views))
      .map((view) => (view?.kind === 'text' ? view.text : undefined));
    if (!given || searched === undefined || !hasPatternSyntax(searched) || !/[+*}\]]/.test(searched)) return [];
    // Code that takes a pattern apart looks for its syntax.
    if (!/replace|split|explode/i.test(call?.name ?? '') && !/^\^.*\$$|^\/.*\/[a-z]*$/.test(searched)) return [];
    if (editsPattern({ call: node, searched, inserted }, 'pattern', sites, codeOf(unit))) return [];
    const regex = host.regexes.delimited
      ? quotedRegex(searched, false, false)
      : tryParse(searched, { dialect: host.id, letters: '' });
    const input = regex && missedExample(regex, (text) => !text.includes(searched));
    if (!input) return [];
    const message = `${call?.name ?? ''}() looks for this very text, and not for a pattern, so it does not find ${quote(input)}. Use ${instead ?? ''}.`;
    return { span: inFile(file, given), message };
  });
}
