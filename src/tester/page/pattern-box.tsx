// The box that the pattern is typed in, with the editor's completion, warnings and explanations of tokens.
import { acceptCompletion, autocompletion, type CompletionSource, startCompletion } from '@codemirror/autocomplete';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { type EditorView, hoverTooltip, keymap } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { explainToken } from '../../regex/explain/token';
import { keyOf } from '../../regex/flag-key';
import { hasLayout } from '../../regex/syntax/flags';
import { visiblePattern } from '../../text/quoting';
import { dialectOf, flagLetters } from '../dialect';
import type { PatternFinding } from '../messages';
import { readingOf } from '../pasting';
import { profileOf } from '../profiles';
import { withPattern } from '../transitions';
import { noticeForPaste } from './actions';
import { Editor, tooltipOf } from './editor';
import { applyFix } from './findings';
import type { Model } from './model';
import { patternMarks } from './pattern-marks';
import { undoableFlags } from './pattern-steps';

/**
 * A pattern is one line: Enter does nothing, and a pasted line break becomes its escape. A verbose one has lines, and
 * may be pasted before its flag is set, so line breaks stay in a dialect that has the mode.
 */
function lineBreaks(latest: () => Model): Extension {
  const allowsLines = (): boolean => hasLayout(dialectOf(latest().state.flags));
  const isOneLine = (): boolean => {
    const { flags, pattern } = latest().state;
    return !allowsLines() || !(flagLetters(flags).includes('x') || /\(\?[a-zA-Z]*x/.test(pattern));
  };
  return [
    Prec.high(keymap.of([{ key: 'Enter', run: isOneLine, shift: isOneLine }])),
    EditorState.transactionFilter.of((transaction) => {
      if (transaction.newDoc.lines === 1) return transaction;
      const text = transaction.newDoc.toString().replace(/\r?\n$/, '');
      const isCopiedLine = transaction.isUserEvent('input.paste') && !text.includes('\n');
      if (allowsLines() && !isCopiedLine) return transaction;
      const insert = allowsLines() ? text : visiblePattern(text);
      return {
        changes: { from: 0, to: transaction.startState.doc.length, insert },
        selection: { anchor: insert.length },
      };
    }),
  ];
}

function completion(latest: () => Model): Extension {
  const source: CompletionSource = ({ state, pos }) => {
    const { flags } = latest().state;
    const found = dialectOf(flags).suggestionsAt(state.sliceDoc(0, pos), state.sliceDoc(pos), keyOf(flags));
    if (!found) return null;
    const options = found.items.map(({ text, help, continues }, index) => ({
      label: text,
      detail: help,
      sortText: String(index).padStart(3, '0'),
      apply(view: EditorView, _: unknown, from: number, to: number): void {
        view.dispatch({ changes: { from, to, insert: text }, selection: { anchor: from + text.length } });
        if (continues) startCompletion(view);
      },
    }));
    return { from: pos - found.typed.length, options };
  };
  return [autocompletion({ override: [source], icons: false }), keymap.of([{ key: 'Tab', run: acceptCompletion }])];
}

function tokenTooltips(latest: () => Model): Extension {
  return hoverTooltip(
    ({ state }, position, side) => {
      const { regex } = latest();
      const offset = side < 0 ? position - 1 : position;
      if (regex?.source !== state.doc.toString() || offset < 0 || offset >= state.doc.length) return null;
      const { span, text } = explainToken({ regex, holes: [] }, offset);
      // A group's note is for its brackets. What is between them has notes of its own.
      const { start, end } = regex.source[span.start] === '(' ? { start: offset, end: offset + 1 } : span;
      return tooltipOf({ start, end }, text);
    },
    { hideOnChange: true },
  );
}

interface PatternBoxProps {
  readonly model: Model;
  readonly findings: readonly PatternFinding[];
}

export function PatternBox({ model, findings }: PatternBoxProps): JSX.Element {
  const { state, update, parsed, lit, notify, patternBox } = model;
  const latest = useRef(model);
  latest.current = model;
  const behaviour = useMemo(
    () => [
      completion(() => latest.current),
      lineBreaks(() => latest.current),
      tokenTooltips(() => latest.current),
      undoableFlags(() => latest.current),
    ],
    [],
  );
  const problem = parsed.kind === 'invalid' && parsed.problem.part === 'pattern' ? parsed.problem.span : undefined;
  const marks = useMemo(() => patternMarks(state.pattern, state.flags, problem, lit), [parsed, lit]);

  useLayoutEffect(() => {
    const view = patternBox.current;
    if (!view) return;
    const diagnostics = findings.flatMap(({ span, level, message, rule, fixes }): Diagnostic[] => {
      if (!span || span.end > view.state.doc.length) return [];
      const actions = fixes.map((fix) => ({ name: fix.title, apply: () => applyFix(latest.current, fix) }));
      const severity = level === 'information' ? 'info' : level;
      return [{ from: span.start, to: span.end, severity, message, source: rule, actions }];
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [findings]);

  return (
    <Editor
      historyKey={state.visit}
      handle={patternBox}
      label="Pattern"
      class={state.pattern.includes('\n') ? 'pattern with-lines' : 'pattern'}
      value={state.pattern}
      hint={profileOf(state.flags).patternHint}
      behaviour={behaviour}
      marks={marks}
      onChange={(typed) => {
        notify(noticeForPaste(readingOf(state, typed)));
        update((old) => withPattern(old, typed));
      }}
    />
  );
}
