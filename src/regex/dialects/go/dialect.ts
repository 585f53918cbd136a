import type { Dialect } from '../../dialect';
import { pythonRegex } from '../python/regex-package/dialect';

export const go: Dialect = { ...pythonRegex, id: 'go', name: 'Go' };
