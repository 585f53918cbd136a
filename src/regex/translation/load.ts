import type * as Translator from './translate';

/** `translate`, whose code runs only once something is translated. */
export function translated(...given: Parameters<typeof Translator.translate>): Translator.Translation {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would run that code at every start.
  return (require('./translate') as typeof Translator).translate(...given);
}
