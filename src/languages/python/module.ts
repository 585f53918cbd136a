import type { SourceText } from '../../site/source-file';
import type { Tree } from './parser';
import type { Scopes } from './scopes';

/** A parsed file of Python. */
export interface Module extends Tree, Pick<SourceText, 'file' | 'text' | 'project' | 'declaredPatterns'> {
  readonly scopes: Scopes;
}
