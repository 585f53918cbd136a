// A process of its own, so that npm start and npm test can go on while this one waits for npm.
import { installEmbeddedEditor } from './vscode/install.mjs';

installEmbeddedEditor();
