// What the tester keeps across hiding the panel and reloading the window.

export const STATE_VERSION = 1;
export const MAX_TEXT_LENGTH = 10_000_000;

export interface TesterState {
  readonly version: number;
  readonly pattern: string;
  readonly flags: string;
  readonly text: string;
}

export const EMPTY_STATE: TesterState = { version: STATE_VERSION, pattern: '', flags: 'g', text: '' };

/** Reads stored state field by field, so that one bad field costs only itself. */
export function restoreState(stored: unknown): TesterState {
  const fields: Partial<Record<string, unknown>> = typeof stored === 'object' && stored !== null ? stored : {};
  const text = (key: 'pattern' | 'flags' | 'text'): string => {
    const value = fields[key];
    return typeof value === 'string' ? value : EMPTY_STATE[key];
  };
  return { version: STATE_VERSION, pattern: text('pattern'), flags: text('flags'), text: text('text') };
}
