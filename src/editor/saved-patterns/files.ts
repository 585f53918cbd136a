// Where patterns are saved: a file in each folder of the workspace, and one of the user's own.
import * as vscode from 'vscode';
import { type Contents, EMPTY_FILE, FILE_NAME, readContents, type SavedPattern, withPattern } from './format';

export interface PatternFile {
  readonly uri: vscode.Uri;
  /** The folder's name is there only where the workspace has several. */
  readonly owner: { readonly kind: 'project'; readonly folder?: string } | { readonly kind: 'user' };
  /** For messages. */
  readonly label: string;
}

export interface ListedPattern extends SavedPattern {
  readonly file: PatternFile;
}

export interface FileProblem {
  readonly file: PatternFile;
  readonly cause: string;
}

export interface Listing {
  readonly patterns: readonly ListedPattern[];
  readonly problems: readonly FileProblem[];
}

/** Nothing is cached, since git, another window or the user may change a file at any time. */
export class PatternFiles {
  constructor(private readonly userFolder: vscode.Uri) {}

  /** The folder that holds `near` comes first, and the user's file last. */
  all(near?: vscode.Uri): PatternFile[] {
    const folders = vscode.workspace.workspaceFolders ?? [];
    const nearest = near && vscode.workspace.getWorkspaceFolder(near)?.index;
    const ofProjects = folders
      .toSorted((a, b) => Number(b.index === nearest) - Number(a.index === nearest))
      .map(({ uri, name }): PatternFile => {
        const folder = folders.length > 1 ? name : undefined;
        const label = `${folder === undefined ? '' : `${folder}/`}.vscode/${FILE_NAME}`;
        return { uri: vscode.Uri.joinPath(uri, '.vscode', FILE_NAME), owner: { kind: 'project', folder }, label };
      });
    const uri = vscode.Uri.joinPath(this.userFolder, FILE_NAME);
    return [...ofProjects, { uri, owner: { kind: 'user' }, label: `your own ${FILE_NAME}` }];
  }

  async list(near?: vscode.Uri): Promise<Listing> {
    const read = await Promise.all(this.all(near).map(async (file) => ({ file, contents: await contentsOf(file) })));
    return {
      patterns: read.flatMap(({ file, contents }) =>
        typeof contents === 'string' ? [] : contents.patterns.map((pattern) => ({ ...pattern, file })),
      ),
      problems: read.flatMap(({ file, contents }) =>
        (typeof contents === 'string' ? [contents] : contents.problems).map((cause) => ({ file, cause })),
      ),
    };
  }
}

/** Throws where the file may not be written. */
export async function namesIn(file: PatternFile): Promise<readonly unknown[]> {
  return (await writableContents(file)).names;
}

export async function writePattern(file: PatternFile, pattern: SavedPattern): Promise<void> {
  const text = withPattern(await writableContents(file), pattern);
  const bytes = Buffer.from(text);
  const result = readContents(bytes);
  if (typeof result === 'string' || !result.patterns.some(({ name }) => name === pattern.name))
    throw new Error(`Nothing was saved: the entry could not be fitted into ${file.label}.`);
  await vscode.workspace.fs.writeFile(file.uri, bytes);
}

export async function showFile({ uri }: PatternFile): Promise<void> {
  await vscode.workspace.fs.stat(uri).then(undefined, (error: unknown) => {
    if (!isMissing(error)) throw error;
    return vscode.workspace.fs.writeFile(uri, Buffer.from(EMPTY_FILE));
  });
  // The tester is usually in the other column.
  await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One });
}

async function writableContents(file: PatternFile): Promise<Contents> {
  const isEdited = vscode.workspace.textDocuments.some(({ uri, isDirty }) => isDirty && uri.path === file.uri.path);
  const contents = isEdited ? 'It has unsaved changes in an editor.' : await contentsOf(file);
  if (typeof contents === 'string') throw new Error(`Nothing was saved to ${file.label}. ${contents}`);
  return contents;
}

async function contentsOf({ uri }: PatternFile): Promise<Contents | string> {
  try {
    return readContents(await vscode.workspace.fs.readFile(uri));
  } catch (error) {
    if (isMissing(error)) return readContents(new Uint8Array());
    return `It cannot be read: ${error instanceof Error ? error.message : String(error)}`;
  }
}

function isMissing(error: unknown): boolean {
  return error instanceof vscode.FileSystemError && /^File(?:NotFound|NotADirectory)$/.test(error.code);
}
