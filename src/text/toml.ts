import type * as Toml from 'smol-toml';

/** Undefined for a faulty text, which is for the tool that it configures to report. */
export function parseToml(text: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const { parse } = require('smol-toml') as typeof Toml;
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

export function valueAt(table: unknown, ...keys: string[]): unknown {
  return keys.reduce((outer, key) => (outer as Record<string, unknown> | undefined)?.[key], table);
}

export function stringAt(table: unknown, ...keys: string[]): string | undefined {
  const value = valueAt(table, ...keys);
  return typeof value === 'string' ? value : undefined;
}
