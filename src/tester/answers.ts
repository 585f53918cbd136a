// What the user has said of an edge case. An answer is an example, and is kept nowhere else.
import type { Examples } from './messages';

export type Answer = keyof Examples;

export function answerTo(text: string, { matches, rejects }: Examples): Answer | undefined {
  return matches.includes(text) ? 'matches' : rejects.includes(text) ? 'rejects' : undefined;
}

/** Without an answer, the earlier one is taken back. */
export function withAnswer(examples: Examples, text: string, answer: Answer | undefined): Examples {
  const list = (kind: Answer): string[] => [
    ...examples[kind].filter((each) => each !== text),
    ...(kind === answer ? [text] : []),
  ];
  return { matches: list('matches'), rejects: list('rejects') };
}
