import { HAS_EMBEDDED_EDITOR } from '../../scripts/vscode/install.mjs';

export const describeInEditor = HAS_EMBEDDED_EDITOR ? describe : describe.skip;
