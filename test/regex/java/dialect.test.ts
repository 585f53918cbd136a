import { join } from 'node:path';
import { itAgreesWithEngine } from '../../support/real-engines';
import { CASES, JDK } from './cases';

describe('java.util.regex', () => {
  itAgreesWithEngine(JDK, CASES, join(__dirname, 'answers.jsonl'));
});
