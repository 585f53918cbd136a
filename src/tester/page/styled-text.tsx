import { h, type JSX } from 'preact';
import type { Phrase } from '../../regex/shape/phrase';

const TAGS = { words: 'span', literal: 'code', example: 'code', placeholder: 'var', label: 'b' } as const;

export function StyledText({ phrase }: { readonly phrase: Phrase }): JSX.Element {
  return <>{phrase.map(({ style, text }, index) => h(TAGS[style], { key: index }, text))}</>;
}
