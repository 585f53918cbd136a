import type { Dialect } from '../../dialect';
import { pythonRegex } from '../python/regex-package/dialect';

export const php: Dialect = { ...pythonRegex, id: 'php', name: 'PHP' };
