// The test texts, a file each, since one can have megabytes.
import type { OwnText } from '../../tester/messages';
import { readOwnText } from '../../tester/validation';
import { type Folder, readJson } from './folder';

const TEXTS = 'texts';
const MAX_TEXTS = 200;
const MAX_TOTAL_BYTES = 100_000_000;
const START_LENGTH = 20_000;

export class TextFiles {
  private readonly starts = new Map<string, { readonly stamp: string; readonly text: string }>();

  constructor(private readonly folder: Folder) {}

  list(): Promise<string[]> {
    return this.folder.list(TEXTS);
  }

  async read(file: string | undefined): Promise<OwnText | undefined> {
    return file === undefined ? undefined : readOwnText(await readJson(this.folder, `${TEXTS}/${file}`));
  }

  /** Its first whole lines. They are read again only when the file has changed. */
  async startOf(file: string): Promise<string | undefined> {
    const facts = await this.folder.stat(`${TEXTS}/${file}`);
    if (!facts) return undefined;
    const stamp = `${facts.size} ${facts.mtimeMs}`;
    if (this.starts.get(file)?.stamp !== stamp) {
      const { text = '' } = (await this.read(file)) ?? {};
      const end = text.length > START_LENGTH ? text.lastIndexOf('\n', START_LENGTH) + 1 : text.length;
      // A slice would keep the whole text alive.
      this.starts.set(file, { stamp, text: structuredClone(text.slice(0, end)) });
    }
    return this.starts.get(file)?.text;
  }

  /** Returns the file's name, which is a new one unless it is given. */
  async write(own: OwnText, file?: string): Promise<string> {
    const name = file ?? `${crypto.randomUUID()}.json`;
    const content = JSON.stringify(own);
    await this.folder.write(`${TEXTS}/${name}`, content);
    this.starts.delete(name);
    if (file === undefined || content.length > MAX_TOTAL_BYTES / MAX_TEXTS) await this.dropOldest();
    return name;
  }

  private async dropOldest(): Promise<void> {
    const names = (await this.list()).map((file) => `${TEXTS}/${file}`);
    // Another window may remove a file at any time.
    const files = await Promise.all(
      names.map(async (name) => ({ name, size: 0, mtimeMs: 0, ...(await this.folder.stat(name)) })),
    );
    let total = 0;
    for (const [index, { name, size }] of files.sort((a, b) => b.mtimeMs - a.mtimeMs).entries())
      if ((total += size) > MAX_TOTAL_BYTES || index >= MAX_TEXTS) await this.folder.remove(name);
  }
}
