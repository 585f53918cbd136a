// What shared code asks of the dialect. See load.ts.
export { contentsOf, wordSet } from './class-contents';
export { lower } from './lower';
export { parsePattern } from './parser';
