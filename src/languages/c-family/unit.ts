import type { SourceText } from '../../site/source-file';
import type { Tree } from '../tree-sitter/parser';
import type { Host } from './host';
import type { Scopes } from './scopes';
import type { Views } from './views';

/** A parsed file. */
export interface Unit extends Tree, Pick<SourceText, 'file' | 'text' | 'project' | 'declaredPatterns'> {
  readonly host: Host;
  readonly views: Views;
  readonly scopes: Scopes;
}
