import { join } from 'node:path';
import { itAgreesWithEngine } from '../../support/real-engines';
import { CASES, PHP } from './cases';

describe("PHP's preg functions", () => {
  itAgreesWithEngine(PHP, CASES, join(__dirname, 'answers.jsonl'));
});
