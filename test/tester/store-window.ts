// The tester's page and its store, joined as the extension joins them, over source files and storage in memory.
import { TesterStore } from '../../src/editor/tester-store/store';
import { readSource } from '../../src/service/support/registry';
import { regexAgain, regexAt } from '../../src/service/tester-link';
import { ownTextOf } from '../../src/tester/drafts';
import { Keeper } from '../../src/tester/keeper';
import { readPageMessage } from '../../src/tester/validation';
import { withText } from '../../src/tester/test-text';

const copyOf = (value) => value && JSON.parse(JSON.stringify(value));

/** Several windows can share one. Both maps are from a name to a content. */
export class Disk {
  sources = new Map();
  storage = new Map();

  constructor(sources, storage = {}) {
    for (const [name, text] of Object.entries(sources)) this.sources.set(uriOf(name), text);
    for (const [name, value] of Object.entries(storage)) this.storage.set(name, JSON.stringify(value));
  }

  folder = {
    read: async (name) => this.storage.get(name),
    write: async (name, content) => {
      this.storage.delete(name);
      this.storage.set(name, content);
    },
    remove: async (name) => this.storage.delete(name),
    list: async (folder) =>
      [...this.storage.keys()].flatMap((name) => (name.startsWith(`${folder}/`) ? [name.split('/')[1]] : [])),
    stat: async (name) => ({ size: this.storage.get(name).length, mtimeMs: [...this.storage.keys()].indexOf(name) }),
  };

  read(uri) {
    const fileType = uri.endsWith('.py') ? 'python' : 'js';
    return this.sources.has(uri) ? readSource({ file: uri, fileType, text: this.sources.get(uri) }) : undefined;
  }

  holds(text) {
    return [...this.storage.values()].some((content) => content.includes(JSON.stringify(text)));
  }

  /** A file or a folder. */
  move(from, to) {
    for (const [uri, text] of [...this.sources])
      if (`${uri}/`.startsWith(`${uriOf(from)}/`)) {
        this.sources.delete(uri);
        this.sources.set(uri.replace(uriOf(from), uriOf(to)), text);
      }
  }
}

export function uriOf(name) {
  return `file:///project/${name}`;
}

export class Window {
  /** Each state that the page has stored. VS Code may have saved any of them last. */
  saved = [];
  inbox = [];

  constructor(disk) {
    this.disk = disk;
  }

  get text() {
    return ownTextOf(this.state);
  }

  /** Without a stored state, this is a new panel. What was still on its way to the extension is lost. */
  async open(stored?) {
    const { disk } = this;
    this.store = new TesterStore(disk.folder, async (uri, code) => !disk.sources.get(uri)?.includes(code));
    this.inbox = [];
    this.saved = stored ? [stored] : [];
    this.keeper = new Keeper(copyOf(stored), {
      send: (message) => this.inbox.push(readPageMessage(copyOf(message))),
      store: (state) => this.saved.push(copyOf(state)),
    });
    this.update(this.keeper.start);
    this.post({ type: 'kept', text: await this.store.keepsake() });
    await this.settle();
    await this.refresh();
    return this;
  }

  update(state) {
    this.state = state;
    this.keeper.take(state);
    this.keeper.flush();
  }

  post(message) {
    this.update(this.keeper.afterMessage(this.state, copyOf(message)));
  }

  async settle() {
    for (let message; (message = this.inbox.shift());) {
      const { type, origin } = message;
      if (type === 'keep') await this.store.keep(message.text);
      if (type === 'recallText') this.post({ type: 'recalled', origin, own: await this.store.textOf(origin) });
      const text = type === 'keepText' ? await this.store.keepText(message) : undefined;
      if (text !== undefined) this.post({ type: 'displaced', origin, text });
    }
  }

  /** Puts the cursor on a regex, and does not wait for its text. */
  async arrive(name, index) {
    const file = this.disk.read(uriOf(name));
    const regex = await this.store.identified(regexAt(file, file.sites[index].span.start + 1));
    this.post({ type: 'load', cause: 'cursor', regex });
  }

  async visit(name, index) {
    await this.arrive(name, index);
    await this.settle();
    return this.text;
  }

  async give(text) {
    this.update(withText(this.state, text));
    await this.settle();
  }

  async refresh() {
    const previous = this.state.origin;
    const ask = async (origin) => {
      const file = this.disk.read(origin.uri);
      return (file && regexAgain(file, origin)) ?? null;
    };
    const regex = previous && (await this.store.again(previous, ask));
    if (regex) this.post({ type: 'refreshed', previous, regex });
    await this.settle();
  }

  async edit(name, text) {
    this.disk.sources.set(uriOf(name), text);
    await this.refresh();
  }

  async rename(from, to) {
    this.disk.move(from, to);
    await this.store.renamed(uriOf(from), uriOf(to));
    await this.refresh();
  }

  /** The text of each regex of a file. */
  async textsIn(name) {
    const texts = [];
    for (const index of this.disk.read(uriOf(name)).sites.keys()) texts.push(await this.visit(name, index));
    return texts;
  }
}
