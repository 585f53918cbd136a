import { join } from 'node:path';
import { itAgreesWithEngine } from '../../support/real-engines';
import { CASES, GO } from './cases';

describe("Go's regexp", () => {
  itAgreesWithEngine(GO, CASES, join(__dirname, 'answers.jsonl'));
});
