import { commentRemoval } from '../site/comment-removal';
import type { SourceFile } from '../site/source-file';
import { listOf, quote } from '../text/quoting';
import { type FileEdit, inFile, replace } from '../text/span';
import type { ListedId, UnusedComment } from './engine/unused-comments';
import { type Fix, fix, type Report, type Rule } from './rule';

/** What stands between the last id and the user's own text: commas, the stars of a block comment, and the reason's dashes. */
const BEFORE_REMARK = /^(?:[\s,]|\*(?=\s))*(?:--+\s*)?/;

export const unusedDisable: Rule = {
  id: 'unused-disable',
  level: 'hint',
  summary: 'A disable comment silences nothing.',
  description:
    'It would hide the next real finding there. The quick fix removes the comment, or only the rule that is not needed, ' +
    'and keeps any other text in it. Fix-all never does. A comment counts as used if its rule is off but would report, ' +
    'and wherever the rule cannot say, as for a pattern that is not valid or has no verdict. To keep a comment, list ' +
    '`unused-disable` in it.',
  examples: {
    wrong: ['// regexwright-disable-next-line nested-quantifier\nconst WORDS = /^\\w+(?: \\w+)*$/;'],
    right: ['// regexwright-disable-next-line nested-quantifier\nconst WORDS = /^(?:\\w+ ?)+$/;'],
  },
  checkUnused(unused, file) {
    const { comment, ids, words, isWhollyUnused } = unused;
    if (!isWhollyUnused) return ids.flatMap((id, index) => (id.isUnused ? reportOnId(id, index, unused) : []));
    const causes =
      ids.length > 0 ? causesOf(ids, unused) : words.length > 0 ? ['It starts with no name of a rule.'] : [];
    return [
      {
        span: inFile(comment.file, comment),
        message: ['This disable comment silences nothing.', ...causes].join(' '),
        changesBehaviour: true,
        fixes: () => removalsOf(unused, file),
      },
    ];
  },
};

function causesOf(ids: readonly ListedId[], { line }: UnusedComment): string[] {
  const known = [...new Set(ids.flatMap(({ text, isKnown }) => (isKnown ? text : [])))];
  const where = line === undefined ? 'in the rest of the file' : 'on the next line';
  return [
    ...(known.length > 0 ? [`There is no finding of ${listOf(known, 'or')} ${where}.`] : []),
    ...ids.flatMap(({ text, isKnown, meant }) =>
      isKnown ? [] : `There is no rule named ${quote(text)}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`,
    ),
  ];
}

function reportOnId(id: ListedId, index: number, unused: UnusedComment): Report {
  const [previous, next] = [unused.ids[index - 1], unused.words[index + 1]];
  const removed = previous ? { ...id, start: previous.end } : { ...id, end: next?.start ?? id.end };
  return {
    span: inFile(id.file, id),
    message: ['This part of the disable comment silences nothing.', ...causesOf([id], unused)].join(' '),
    changesBehaviour: true,
    fixes: () => [
      fix(`Remove ${id.isKnown ? id.text : quote(id.text)} from the disable comment`, [replace(removed, '')]),
    ],
  };
}

function removalsOf({ comment, ids, directiveEnd }: UnusedComment, file: SourceFile): (Fix | undefined)[] {
  const idsEnd = ids.at(-1)?.end ?? directiveEnd;
  const remark = file.text.slice(idsEnd, comment.body.end).replace(BEFORE_REMARK, '');
  const whole = [commentRemoval(file, comment)];
  if (remark === '') return [fix('Remove the disable comment', whole)];
  const upToRemark = (start: number): FileEdit[] => [
    replace({ ...comment, start, end: comment.body.end - remark.length }, ''),
  ];
  // Another tool's comment may share the line.
  const opening = /^(?:#|\/\/)/.exec(remark)?.[0];
  if (opening && file.text.startsWith(opening, comment.start))
    return [fix('Remove the disable comment', upToRemark(comment.start))];
  return [
    fix('Remove the directive, and keep the rest of the comment', upToRemark(comment.body.start)),
    /\s(?:#|\/\/)/.test(remark) ? undefined : fix('Remove the whole comment', whole),
  ];
}
