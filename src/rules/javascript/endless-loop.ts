import ts from 'typescript';
import { stringLiteral } from '../../languages/javascript/notations';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { enclosingFunction, isInside, spanOf, unwrapped } from '../../languages/javascript/syntax';
import { guardsOf } from '../../languages/javascript/control/guards';
import { isInvariant } from '../../languages/javascript/control/loops';
import { type MatchLoop, matchLoopOf } from '../../languages/javascript/last-index/match-loops';
import type { RegexCall } from '../../languages/javascript/uses/regex-uses';
import { edited } from '../../regex/parse';
import type { Regex } from '../../regex/regex';
import { emptyMatchExample } from '../../regex/inspections/successive-matches';
import type { Hole } from '../../regex/syntax/holes';
import { ancestorsOf, isCharacterLike, isLookaround } from '../../regex/syntax/tree';
import { lineBefore } from '../../site/directives';
import type { Valid } from '../../site/regex-site';
import type { SourceFile } from '../../site/source-file';
import { quote } from '../../text/quoting';
import { type FileEdit, insertAfter, insertBefore, replace } from '../../text/span';
import { wordsOf } from '../../text/words';
import { SEARCH_WORD } from '../reports/search-words';
import { type Fix, fix } from '../rule';
import type { JavaScriptRule } from './javascript-rule';

export const endlessLoop: JavaScriptRule = {
  id: 'endless-loop',
  language: 'javascript',
  level: 'warning',
  summary: 'A loop on exec stays on an empty match for ever.',
  description:
    '`exec` and `test` go on from the end of the last match, so after an empty match they find it again. `matchAll` ' +
    'and `replace` step past it. A loop is left alone where it handles `lastIndex`, changes its text, or has another ' +
    'way out. A pattern that is built from a search text, with no check that there is one, gets a hint.',
  examples: {
    wrong: ['const digits = /\\d*/g;\nwhile ((m = digits.exec(text))) found.push(m[0]);'],
    right: ['const digits = /\\d+/g;\nwhile ((m = digits.exec(text))) found.push(m[0]);'],
  },
  needs: ['known-flags'],
  judgesUses: true,
  check(site, { file }) {
    const { regex, script } = site;
    if (!(regex.flags.global || regex.flags.sticky) || !script.scopes.mentionsAny('exec', 'test')) return [];
    const [hole, another] = site.pattern.holes;
    const search = hole && !another ? searchNameIn(hole) : undefined;
    const asRun = hole ? search && edited(regex, [replace(hole, '')]) : regex;
    const stuck = asRun && emptyMatchExample(asRun);
    if (!stuck || (search && isChecked(search, site.node))) return [];
    return site.usage.calls.flatMap((call) => {
      const walk = call.isCertain && (call.method === 'exec' || call.method === 'test') ? matchLoopOf(call) : undefined;
      if (!walk || !cannotMoveOn(call, walk, site) || (search && isChecked(search, walk.loop))) return [];
      return {
        span: spanOf(call.call),
        message:
          `${search ? `Where ${search} is empty, this` : 'This'} loop never ends on ${quote(stuck.input)}: the regex matches the empty text at index ${stuck.index}, ` +
          `and ${call.method}() then starts from there again.`,
        // A caller may see to it that there is something to search for.
        level: search ? 'hint' : undefined,
        input: search ? undefined : stuck.input,
        fixes: () => fixesFor(call, walk, site, file),
      };
    });
  },
};

/** The `query` of `escapeRegExp(query)`. */
function searchNameIn({ label }: Hole): string | undefined {
  const values = label.replace(/\.(?:replace|trim|to)\w*\(.*/s, '').match(/[\w$]+(?![\w$.(])/g);
  return values?.find((name) => SEARCH_WORD.test(wordsOf(name).at(-1) ?? ''));
}

function isChecked(name: string, place: ts.Node | undefined): boolean {
  const guards = place ? guardsOf(place, place.getSourceFile()) : [];
  return guards.some(({ condition }) =>
    condition
      .getText()
      .split(/[^\w$]+/)
      .includes(name),
  );
}

function cannotMoveOn({ subject }: RegexCall, { loop, earlyExits }: MatchLoop, site: JavaScriptSite): boolean {
  const { node, usage, script } = site;
  // A regex that is made in the loop is missing-global-flag's to report.
  if (!node || !subject || earlyExits.length > 0 || isInside(node, loop)) return false;
  const movesIndex = usage.properties.some(
    ({ key, access }) =>
      key === 'lastIndex' &&
      (isInside(access, loop) ||
        (enclosingFunction(access) !== enclosingFunction(loop) && !/=\s*0$/.test(access.parent.getText()))),
  );
  const isHandedOn = usage.escapes.some((escape) => isInside(escape, loop));
  return !movesIndex && !isHandedOn && isInvariant(unwrapped(subject), loop, script);
}

function fixesFor(
  call: RegexCall,
  walk: MatchLoop,
  site: Valid<JavaScriptSite>,
  file: SourceFile,
): (Fix | undefined)[] {
  const { regex } = site;
  const holder = unwrapped(call.expression).getText();
  if (call.method !== 'exec' || walk.matchName === undefined || /\(|\?\./.test(holder)) return [];
  const onEmpty = (title: string, action: string): Fix | undefined =>
    fix(title, afterMatch(`if (${walk.matchName}[0] === ${stringLiteral('', site.quotes)}) ${action}`, walk, file));
  if (regex.flags.sticky) return [onEmpty('Stop at an empty match', 'break;')];
  const index = `${holder}.lastIndex`;
  // From the middle of a surrogate pair, a Unicode regex goes back to its start.
  const step = regex.flags.unicode
    ? `${index} += (${walk.matchName}.input.codePointAt(${index}) ?? 0) > 0xffff ? 2 : 1;`
    : `${index}++;`;
  const keep = onEmpty('Step past an empty match', step);
  // `continue` must come to the call again.
  const isInHead = !isInside(call.call, walk.loop.statement) || call.call.end <= walk.end.end;
  const skip = isInHead && canConsume(regex) ? onEmpty('Skip empty matches', `{ ${step} continue; }`) : undefined;
  return marksPlaces(regex) ? [keep, skip] : [skip, keep];
}

function canConsume({ nodes }: Regex): boolean {
  return nodes.some((node) => isCharacterLike(node) && !ancestorsOf(node).some(isLookaround));
}

/** An empty line or a boundary is a result, and the empty match of `\d*` is an accident. */
function marksPlaces({ nodes }: Regex): boolean {
  return nodes.some(({ type }) => type === 'Assertion');
}

/** Adds a statement at the first place in a round where there certainly is a match. */
function afterMatch(code: string, { loop, end }: MatchLoop, file: SourceFile): FileEdit[] | undefined {
  const body = loop.statement;
  const before = (statement: ts.Node | undefined): FileEdit[] | undefined => {
    if (!statement) return undefined;
    const { line, character } = file.lines.positionAt(statement.getStart());
    return character === file.lines.indentOfLine(line).length
      ? [lineBefore(file, statement.getStart(), code)]
      : [insertBefore(spanOf(statement), `${code} `)];
  };
  if (ts.isIfStatement(end))
    return ts.isBlock(body) && end.parent === body && !end.elseStatement
      ? before(body.statements[body.statements.indexOf(end) + 1])
      : undefined;
  if (ts.isDoStatement(loop)) return undefined;
  return ts.isBlock(body)
    ? before(body.statements[0])
    : [insertBefore(spanOf(body), `{ ${code} `), insertAfter(spanOf(body), ' }')];
}
