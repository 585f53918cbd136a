// What shared code asks of Python's refactorings. See refactors.ts.
export { draftEdits } from './insertion/draft';
export { fittedPatterns } from './insertion/fitted-patterns';
export { editableOf } from './editable';
