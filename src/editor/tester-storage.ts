// What the tester keeps across closing its panel and restarting: a test text for each regex, and the page's keepsake.
// Each is a file in the extension's storage, since a text can have megabytes.
import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import { type OwnText, readOwnText, type RegexOrigin } from '../tester/messages';

const MAX_TEXTS = 200;
const MAX_TOTAL_BYTES = 100_000_000;
const KEEPSAKE = 'tester.json';

const { fs } = vscode.workspace;

interface StoredText extends vscode.FileStat {
  readonly name: string;
}

export class TesterStorage {
  private readonly texts: vscode.Uri;
  /** Reads and writes take turns, so that a read sees every write before it. */
  private queue: Promise<unknown> = Promise.resolve();
  /** For each file, the latest write that is waiting. It makes those before it needless. */
  private readonly latest = new Map<string, symbol>();

  constructor(private readonly folder: vscode.Uri) {
    this.texts = vscode.Uri.joinPath(folder, 'texts');
  }

  /** Undefined where there is none, or it is damaged. */
  async keepsake(): Promise<string | undefined> {
    const value = await this.inTurn(() => readJson(vscode.Uri.joinPath(this.folder, KEEPSAKE)));
    return value === undefined ? undefined : JSON.stringify(value);
  }

  keep(json: string): Promise<void> {
    const isLatest = this.announce(KEEPSAKE);
    return this.inTurn(async () => {
      if (isLatest()) await fs.writeFile(vscode.Uri.joinPath(this.folder, KEEPSAKE), Buffer.from(json));
    });
  }

  /** A regex is known by its pattern, or after an edit by its name or else its line. */
  textOf(origin: RegexOrigin): Promise<OwnText | undefined> {
    return this.inTurn(async () => {
      const [byPattern, byPlace] = keysOf(origin);
      const found = await this.storedTexts((name) => name.startsWith(byPattern) || name.includes(byPlace));
      const best =
        found.find(({ name }) => origin.name !== undefined && name.includes(byPlace)) ??
        found.find(({ name }) => name.startsWith(byPattern)) ??
        found[0];
      return best && readOwnText(await readJson(vscode.Uri.joinPath(this.texts, best.name)));
    });
  }

  keepText(origin: RegexOrigin, own: OwnText, formerly: RegexOrigin | undefined): Promise<void> {
    const [name, formerName] = [fileNameOf(origin), formerly && fileNameOf(formerly)];
    const isLatest = this.announce(name);
    return this.inTurn(async () => {
      if (name === formerName && !isLatest()) return;
      const content = Buffer.from(JSON.stringify(own));
      await fs.writeFile(vscode.Uri.joinPath(this.texts, name), content);
      const earlier = formerName === undefined ? await this.copiesOf(origin) : [formerName];
      for (const each of earlier) if (each !== name) await this.remove(each);
      if (name !== formerName || content.length > MAX_TOTAL_BYTES / MAX_TEXTS) await this.dropOldest();
    });
  }

  /** The files that certainly hold a text of this regex, wherever it stood when they were written. */
  private async copiesOf(origin: RegexOrigin): Promise<string[]> {
    const [byPattern, byPlace] = keysOf(origin);
    const isCopy = (name: string): boolean =>
      origin.name === undefined ? name.startsWith(byPattern) : name.includes(byPlace);
    return (await this.storedTexts(isCopy)).map(({ name }) => name);
  }

  private async dropOldest(): Promise<void> {
    let total = 0;
    for (const [index, { name, size }] of (await this.storedTexts(() => true)).entries())
      if ((total += size) > MAX_TOTAL_BYTES || index >= MAX_TEXTS) await this.remove(name);
  }

  /** The newest first. Another window may remove a file at any time. */
  private async storedTexts(isWanted: (name: string) => boolean): Promise<StoredText[]> {
    const entries = await fs.readDirectory(this.texts).then(undefined, () => []);
    const withStat = (name: string): Thenable<StoredText[]> =>
      fs.stat(vscode.Uri.joinPath(this.texts, name)).then(
        (stat) => [{ ...stat, name }],
        () => [],
      );
    const texts = await Promise.all(entries.flatMap(([name]) => (isWanted(name) ? [withStat(name)] : [])));
    return texts.flat().sort((a, b) => b.mtime - a.mtime);
  }

  private remove(name: string): Thenable<void> {
    return fs.delete(vscode.Uri.joinPath(this.texts, name)).then(undefined, () => undefined);
  }

  /** Returns a test of whether this is still the latest write to a file. */
  private announce(name: string): () => boolean {
    const write = Symbol();
    this.latest.set(name, write);
    return () => this.latest.get(name) === write;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

function keysOf({ uri, source, flags, twinIndex, name, label, index }: RegexOrigin): [string, string] {
  const hash = (...parts: unknown[]): string =>
    createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24);
  return [hash(uri, source, flags, twinIndex), hash(uri, name ?? [label, index])];
}

function fileNameOf(origin: RegexOrigin): string {
  return `${keysOf(origin).join('-')}.json`;
}

async function readJson(uri: vscode.Uri): Promise<unknown> {
  try {
    return JSON.parse(Buffer.from(await fs.readFile(uri)).toString());
  } catch {
    // Nothing has been kept yet, or a crash cut the file short. The tester starts afresh either way.
    return undefined;
  }
}
