// A pattern that the tester has made goes into the box as one step to undo, together with its flags.
import { invertedEffects } from '@codemirror/commands';
import { type Extension, StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { flagLetters, shownPattern, withChanges } from '../dialect';
import { followingRename } from '../replacements';
import { withFreshLines } from '../test-text';
import { putAsStep } from './editor';
import type { Model } from './model';

const flagChange = StateEffect.define<{ readonly from: string; readonly to: string }>();

export function undoableFlags(latest: () => Model): Extension {
  const changesIn = (effects: readonly StateEffect<unknown>[]): { from: string; to: string }[] =>
    effects.flatMap((effect) => (effect.is(flagChange) ? effect.value : []));
  return [
    invertedEffects.of(({ effects }) =>
      changesIn(effects).map(({ from, to }) => flagChange.of({ from: to, to: from })),
    ),
    EditorView.updateListener.of(({ transactions }) => {
      for (const { to } of changesIn(transactions.flatMap(({ effects }) => effects)))
        latest().update((old) => ({ ...old, flags: withChanges(old.flags, { letters: to }) }));
    }),
  ];
}

export function takePattern({ state, update, notify, patternBox }: Model, source: string, letters: string): void {
  const pattern = shownPattern(source, withChanges(state.flags, { letters }));
  const from = flagLetters(state.flags);
  if (patternBox.current)
    putAsStep(patternBox.current, pattern, from === letters ? [] : [flagChange.of({ from, to: letters })]);
  notify(undefined);
  update((old) => {
    const next = { ...old, pattern, replacement: followingRename(old, pattern) };
    return old.text === '' ? withFreshLines(next) : next;
  });
}
