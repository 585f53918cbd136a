// The oldest version that a specifier allows: the packaging standard's `>=3.9, <4`, or Poetry's `^3.9 || ^3.10`.
import type { Version } from '../regex/dialect';
import { isOlder } from '../regex/inspections/new-syntax';

const CLAUSE = /([<>=!~^]*)\s*v?(\d+)(?:\.(\d+))?([\w.*+-]*)/g;

/** Undefined where it sets no lower limit. */
export function oldestOf(specifier: string): Version | undefined {
  const choices = specifier.split(/\|+/).map(oldestOfAll);
  return choices.every((each) => each !== undefined) ? oldestAmong(choices) : undefined;
}

function oldestAmong(versions: readonly Version[]): Version | undefined {
  return versions.find((version) => !versions.some((other) => isOlder(other, version)));
}

/** Of clauses that all have to hold. `>3.10` allows 3.10.1. */
function oldestOfAll(text: string): Version | undefined {
  const clauses = [...text.matchAll(CLAUSE)].map(([, operator = '', major, minor = '0', rest]) => ({
    operator,
    version: { major: Number(major), minor: Number(minor) },
    isWholeSeries: rest === '.*',
  }));
  const limits = clauses.flatMap(({ operator, version }) => (/^[<!]/.test(operator) ? [] : version));
  const limit = limits.find((version) => !limits.some((other) => isOlder(version, other)));
  if (!limit) return undefined;
  const excluded = clauses.flatMap(({ operator, version, isWholeSeries }) =>
    operator === '!=' && isWholeSeries && version.major === limit.major ? version.minor : [],
  );
  let { minor } = limit;
  while (excluded.includes(minor)) minor++;
  return { ...limit, minor };
}
