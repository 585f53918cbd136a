// What the benchmarks call directly.
export { analyzeBacktracking } from '../src/regex/backtracking/analyze';
export { findRepairs } from '../src/regex/repairs/find-repairs';
export { tryParse } from '../src/regex/parse';
