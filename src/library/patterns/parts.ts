// Pieces that several patterns share.
export const raw = String.raw;

export const MONTH = '(?:0[1-9]|1[0-2])';
export const DAY = raw`(?:0[1-9]|[12]\d|3[01])`;
export const HOUR = raw`(?:[01]\d|2[0-3])`;
export const SIXTY = raw`[0-5]\d`;
export const DATE = raw`\d{4}-${MONTH}-${DAY}`;
export const ZONE = `(?:Z|[+-]${HOUR}:${SIXTY})`;
export const WHOLE_NUMBER = raw`(?:0|[1-9]\d*)`;
