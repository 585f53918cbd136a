// A CodeMirror text box. It draws only what is visible, which is what keeps a text of megabytes responsive.
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type Extension, type StateEffect } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder, type Tooltip, tooltips } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { difference, type Span } from '../../text/span';
import { nonce } from './connection';

/** Where a box puts its view, for those that move its cursor or give it the focus. */
export interface EditorHandle {
  current: EditorView | undefined;
}

interface EditorProps {
  readonly handle?: EditorHandle;
  /** The accessible name. */
  readonly label: string;
  readonly class: string;
  readonly value: string;
  readonly hint?: string;
  readonly onChange: (value: string) => void;
  /** When it changes, what came before can no longer be undone. */
  readonly historyKey?: number;
  /** Whether a value that was not typed is shown from its start. */
  readonly rewinds?: boolean;
  /** Read once. */
  readonly behaviour?: Extension;
  /** Replaced whenever it changes. */
  readonly marks?: Extension;
}

const fromProps = Annotation.define<true>();
const asStep = Annotation.define<true>();
const marksSlot = new Compartment();
const hintSlot = new Compartment();
const historySlot = new Compartment();

export function tooltipOf({ start, end }: Span, text: string): Tooltip {
  const dom = Object.assign(document.createElement('div'), { className: 'tip', role: 'tooltip', textContent: text });
  return { pos: start, end, create: () => ({ dom }) };
}

/** Puts in a value and its effects as one step to undo. The caller changes the box's `value` to match. */
export function putAsStep(view: EditorView, value: string, effects: StateEffect<unknown>[]): void {
  const { start, end, text } = difference(view.state.doc.toString(), value);
  const annotations = [asStep.of(true), isolateHistory.of('full')];
  view.dispatch({ changes: { from: start, to: end, insert: text }, effects, annotations });
}

export function Editor(props: EditorProps): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  const shown = useRef(props.value);
  latest.current = props;

  useLayoutEffect(() => {
    const extensions = [
      props.behaviour ?? [],
      marksSlot.of([]),
      historySlot.of([]),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      highlightSpecialChars(),
      hintSlot.of([]),
      EditorView.lineWrapping,
      // Outside the panes, which would cut them off.
      tooltips({ parent: document.body }),
      // With the default, "\r\n" would silently become "\n".
      EditorState.lineSeparator.of('\n'),
      EditorView.cspNonce.of(nonce),
      EditorView.contentAttributes.of({ 'aria-label': props.label }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (!docChanged || transactions.some((each) => each.annotation(fromProps))) return;
        shown.current = state.doc.toString();
        if (!transactions.some((each) => each.annotation(asStep))) latest.current.onChange(shown.current);
      }),
    ];
    view.current = new EditorView({ doc: props.value, extensions, parent: container.current ?? undefined });
    if (props.handle) props.handle.current = view.current;
    return () => view.current?.destroy();
  }, []);

  useLayoutEffect(() => {
    if (props.value === shown.current) return;
    const { start, end, text } = difference(shown.current, props.value);
    shown.current = props.value;
    const rewind = props.rewinds && { selection: { anchor: 0 }, scrollIntoView: true };
    view.current?.dispatch({
      changes: { from: start, to: end, insert: text },
      annotations: fromProps.of(true),
      ...rewind,
    });
  });

  useLayoutEffect(() => {
    // Taking the history out is the only way to empty it.
    for (const content of [[], history()]) view.current?.dispatch({ effects: historySlot.reconfigure(content) });
  }, [props.historyKey]);

  useLayoutEffect(() => view.current?.dispatch({ effects: marksSlot.reconfigure(props.marks ?? []) }), [props.marks]);

  useLayoutEffect(() => {
    view.current?.dispatch({ effects: hintSlot.reconfigure(props.hint === undefined ? [] : placeholder(props.hint)) });
  }, [props.hint]);

  // VS Code would act on the same key a moment later, and select all or undo a second time.
  const keepHandledKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented) event.stopPropagation();
  };
  return <div ref={container} class={`editor ${props.class}`} onKeyDown={keepHandledKey} />;
}
