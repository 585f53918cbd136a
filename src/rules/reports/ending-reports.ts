// A list of file endings that also takes names which go on after the ending.
import { openEndings } from '../../regex/inspections/file-endings';
import { accepts } from '../../regex/matcher/match';
import { edited } from '../../regex/parse';
import type { RegexSite, Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { insert } from '../../text/span';
import { wordsOf } from '../../text/words';
import { fix, forUsesInView, type Report } from '../rule';

export function reportOnEndings(site: Valid<RegexSite>): Report | undefined {
  const { regex, facts } = site;
  const endings = openEndings(regex);
  const use = endings && facts.yesNoUse;
  if (!endings || !use || use === 'assertion') return undefined;
  const { open, isPartlyAnchored, edits } = endings;
  const anchored = edited(regex, edits);
  const input = ['data.json', ...open.map((ending) => `file${ending}.exe`)].find(
    (name) => anchored && accepts(regex, name) && accepts(anchored, name) === false,
  );
  // A URL may go on after the ending, with a query.
  const isOfUrl = facts.subjectNames.flatMap(wordsOf).some((word) => /^(?:url|uri|href|src|link)$/.test(word));
  // Multer and Formidable give the name that the sender of an upload chose.
  const isOfUpload = facts.subjectNames.some((name) => /^original(?:file)?name$/i.test(name));
  const isMistake =
    isPartlyAnchored ||
    (use === 'file-rule' ? input === 'data.json' : !isOfUrl && (isOfUpload || facts.validation?.isExplicit));
  if (input === undefined || !(isMistake || use === 'file-rule')) return undefined;
  const cause = isPartlyAnchored
    ? '$ applies only to the alternative that it is in'
    : 'nothing ties the ending to the end of the name';
  return {
    span: site.span,
    message: `This ${use === 'file-rule' ? 'rule' : 'check'} also accepts ${quote(input)}, because ${cause}.`,
    level: isMistake ? undefined : 'hint',
    input,
    fixes: () => [
      forUsesInView('runs', fix(isPartlyAnchored ? 'Anchor every ending with $' : 'Anchor with $', site.edit(edits))),
      // The project may count on `\.js` to take its .jsx files too.
      /^\\\.[jt]s$/.test(regex.source)
        ? forUsesInView(
            'runs',
            fix(`Anchor with $, and keep ${open.join('')}x`, site.edit([insert(regex.source.length, 'x?$')])),
          )
        : undefined,
    ],
  };
}
