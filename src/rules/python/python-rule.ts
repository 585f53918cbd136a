import type { PythonFile } from '../../languages/python/python-file';
import type { PythonSite } from '../../languages/python/python-site';
import type { Adaptation, Report } from '../rule';

/** A rule as it is for Python. It may see the syntax tree, through a site's `maker`, `calls` and `groupReads`. */
export interface PythonRule extends Adaptation<PythonSite> {
  checkFile?(file: PythonFile): readonly Report[];
}
