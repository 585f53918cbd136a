import type { Dialect } from '../../dialect';
import { pythonRegex } from '../python/regex-package/dialect';

export const java: Dialect = { ...pythonRegex, id: 'java', name: 'Java' };
