// Runs the suite of test/editor/inside in desktop VS Code, which @vscode/test-electron downloads.
import path from 'node:path';
import { runTests, runVSCodeCommand } from '@vscode/test-electron';
import { buildSuite, temporaryWorkspace } from '../test/editor/suite.mjs';
import { ROOT, VSIX } from './vscode/server.mjs';

await runVSCodeCommand(['--install-extension', VSIX, '--force']);
await runTests({
  // VS Code runs tests only with an extension in development. The idle runner is that one; ours is the installed .vsix.
  extensionDevelopmentPath: path.join(ROOT, 'test/editor/runner'),
  extensionTestsPath: buildSuite(),
  launchArgs: [temporaryWorkspace({}), '--disable-workspace-trust'],
});
