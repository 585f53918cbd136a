import { python } from '../../../languages/python/language';
import { markableAt } from '../../../languages/python/markable';
import { editableOf } from '../../../refactors/python/editable';
import { draftEdits } from '../../../refactors/python/insertion/draft';
import { fittedPatterns } from '../../../refactors/python/insertion/fitted-patterns';
import { PYTHON_REFACTORS } from '../../../refactors/python/refactors';
import { rulesFor } from '../../../rules/engine/registry';
import { PYTHON_RULES } from '../../../rules/python/rules';
import type { LanguageSupport } from '../language-support';
import { oldestPythonFor } from './requires-python';

export const support: LanguageSupport = {
  language: python,
  rules: rulesFor('python', PYTHON_RULES),
  refactors: PYTHON_REFACTORS,
  editableOf,
  fittedPatterns,
  draftEdits,
  markableAt,
  oldestVersion: oldestPythonFor,
};
