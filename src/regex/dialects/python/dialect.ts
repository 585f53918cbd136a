// What shared code asks of the dialect. See load.ts.
export { contentsOf, escapeSet, wordSet } from './class-contents';
export { hexEscape } from './escapes';
export { lower } from './lower';
export { eachMatch, findall, finditer, split, sub } from './operations';
export { parsePattern } from './parser';
export { expandTemplate, parseTemplate } from './template';
