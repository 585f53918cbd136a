// A process of its own, so that npm start can show progress while this one waits for npm.
import { installEmbeddedEditor } from './vscode/install.mjs';

installEmbeddedEditor();
