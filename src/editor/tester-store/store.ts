// What the tester keeps across closing its panel and restarting: a test text for each regex, and the page's keepsake.
import type {
  KeepTextRequest,
  LoadedRegex,
  OwnText,
  RegexInFile,
  RegexOrigin,
  SelectedText,
} from '../../tester/messages';
import { type Folder, readJson } from './folder';
import { type KnownRegex, paired, traitsOf } from './pairing';
import { type Entry, Register } from './register';
import { TextFiles } from './text-files';
import { isOfVersion2, textsOfVersion2, type Version2Regex } from './version-2';

const KEEPSAKE = 'tester.json';
const REGISTER = 'regexes.json';
/** Ends the URI under which a file's selections are listed, so that none is paired with one of its regexes. */
const SELECTIONS = '#selections';

type Known = Pick<RegexOrigin, 'id' | 'uri' | 'label' | 'source' | 'flags' | 'name' | 'index' | 'twinIndex'>;

/** Gives the regex that now has an origin's `index` in its file, or the last one. */
export type AskFile = (origin: RegexOrigin) => Promise<RegexInFile | null>;

export class TesterStore {
  private readonly texts: TextFiles;
  /** Reads and writes take turns, so that a read sees every write before it. */
  private queue: Promise<unknown> = Promise.resolve();

  /** `lacks` tells whether a source file is no longer there, or does not hold a piece of code. */
  constructor(
    private readonly folder: Folder,
    private readonly lacks: (uri: string, code: string) => Promise<boolean>,
  ) {
    this.texts = new TextFiles(folder);
  }

  /** Undefined where there is none, or it is damaged. */
  async keepsake(): Promise<string | undefined> {
    const value = await this.inTurn(() => readJson(this.folder, KEEPSAKE));
    return value === undefined ? undefined : JSON.stringify(value);
  }

  keep(json: string): Promise<void> {
    return this.inTurn(() => this.folder.write(KEEPSAKE, json));
  }

  /** The regex with its `id`, which it keeps through edits, moves and renames. */
  identified({ places, ...regex }: RegexInFile): Promise<LoadedRegex> {
    const { origin } = regex;
    return this.withRegister(async (register) => {
      await this.observe(register, origin.uri, places);
      const known = register.regexesIn(origin.uri)[origin.index];
      return { ...regex, origin: { ...origin, id: known && (known.id ??= crypto.randomUUID()) } };
    });
  }

  /** The origin in the file that its regex was last seen in. */
  located(origin: RegexOrigin): Promise<RegexOrigin> {
    return this.withRegister(async (register) => {
      const { uri, regex } = await this.entryOf(register, origin);
      return { ...origin, uri, id: regex.id };
    });
  }

  /** With the `id` of the same text in that file, if it was selected before, and in the file that it was last seen in. */
  locatedSelection(selected: SelectedText): Promise<SelectedText> {
    return this.withRegister(async (register) => {
      const { uri, regex } = await this.entryOf(register, knownSelection(selected));
      return { ...selected, uri: uri.slice(0, -SELECTIONS.length), id: regex.id };
    });
  }

  /** The regex as it now is. Undefined where it is gone. */
  async again(previous: RegexOrigin, ask: AskFile): Promise<LoadedRegex | undefined> {
    const origin = await this.located(previous);
    const first = await ask(origin);
    const atIndex = first ? await this.identified(first) : undefined;
    if (!atIndex || atIndex.origin?.id === origin.id) return atIndex;
    const index = await this.withRegister((register) =>
      register.regexesIn(origin.uri).findIndex(({ id, status }) => id === origin.id && status === 'present'),
    );
    const second = index < 0 ? null : await ask({ ...origin, index });
    const moved = second ? await this.identified(second) : undefined;
    return moved?.origin?.id === origin.id ? moved : undefined;
  }

  /** Apply has given a regex another pattern, so there is nothing to guess. */
  rewritten(origin: RegexOrigin): Promise<void> {
    return this.withRegister(async (register) => {
      const entry = await this.entryOf(register, origin);
      register.replace(entry, { ...entry.regex, pattern: absentRegex(asKnown(origin)).pattern });
    });
  }

  /** Of a file or a folder. */
  renamed(from: string, to: string): Promise<void> {
    return this.withRegister(async (register) => {
      if (register.entries.length > 0 || (await this.texts.list()).length > 0) register.rename([from, to]);
    });
  }

  textOf(origin: RegexOrigin): Promise<OwnText | undefined> {
    return this.withRegister(async (register) => {
      const { regex } = await this.entryOf(register, origin);
      const own = await this.texts.read(regex.text);
      // The files that were written last are the last to be dropped.
      regex.text = own && (await this.texts.write(own, regex.text));
      return own;
    });
  }

  /** For a hover, so it writes nothing and waits for no write. Which regex is meant is asked only if a text is kept. */
  async startOfText(ask: () => Promise<RegexInFile | null>): Promise<string | undefined> {
    const found = (await this.texts.list()).length > 0 ? await ask() : null;
    if (!found) return undefined;
    const { uri, index } = found.origin;
    const register = new Register(await readJson(this.folder, REGISTER));
    if (register.regexesIn(uri).every(({ text }) => text === undefined)) return undefined;
    register.update(uri, found.places.map(traitsOf));
    const file = register.regexesIn(uri)[index]?.text;
    return file === undefined ? undefined : this.texts.startOf(file);
  }

  /** Returns the text that this one displaces, if the page has never seen it. */
  keepText({ origin, own, replaces }: KeepTextRequest): Promise<string | undefined> {
    return this.withRegister(async (register) => {
      const { regex } = await this.entryOf(register, origin);
      const stored = await this.texts.read(regex.text);
      const isUnseen = stored !== undefined && stored.givenAt !== replaces;
      // The page has only shelved its text or shown it again, and another window has a newer one.
      if (isUnseen && own.givenAt === replaces) return undefined;
      const isShared = register.entries.some((other) => other.regex !== regex && other.regex.text === regex.text);
      const file = isShared ? undefined : regex.text;
      regex.text = await this.texts.write(own, file);
      if (file === undefined) register.forgetTextsBut(new Set(await this.texts.list()));
      return isUnseen && stored.text !== '' && stored.text !== own.text ? stored.text : undefined;
    });
  }

  private async observe(register: Register, uri: string, places: RegexInFile['places']): Promise<void> {
    const added = new Set(register.update(uri, places.map(traitsOf)));
    if (added.size === 0) return;
    const twinCounts = new Map<string, number>();
    const regexes = register.regexesIn(uri).flatMap((regex, index) => {
      const [place, twinIndex] = [places[index], twinCounts.get(regex.pattern) ?? 0];
      twinCounts.set(regex.pattern, twinIndex + 1);
      return place && added.has(regex) ? [{ ...place, index, twinIndex, regex }] : [];
    });
    await this.takeStrays(register, uri, regexes);
    await this.takeOlderTexts(
      register,
      uri,
      regexes.filter(({ regex }) => regex.text === undefined),
    );
  }

  /** A regex that has left one file and turns up in another has moved, as when a terminal or Git renames its file. */
  private async takeStrays(
    register: Register,
    uri: string,
    regexes: readonly { readonly regex: KnownRegex; readonly written: string }[],
  ): Promise<void> {
    const added = regexes.map(({ regex }) => regex);
    const wanted = new Map(regexes.map(({ regex, written }) => [regex.pattern + regex.code, written]));
    const strays = new Map<KnownRegex, Entry>();
    for (const entry of register.entries.toReversed()) {
      const { pattern, code, status, id, text } = entry.regex;
      const written = wanted.get(pattern + code);
      if (entry.uri === uri || (id ?? text) === undefined || written === undefined) continue;
      if (status !== 'present') strays.set(entry.regex, entry);
      else if (await this.lacks(entry.uri, written)) strays.set({ ...entry.regex, status: 'gone' }, entry);
    }
    const { earlier } = paired([...strays.keys()].reverse(), added);
    for (const regex of added) {
      const stray = earlier.get(regex);
      const entry = stray && strays.get(stray);
      if (!entry || stray.pattern !== regex.pattern || stray.code !== regex.code) continue;
      Object.assign(regex, { id: stray.id, text: stray.text });
      register.replace(entry);
    }
  }

  private async takeOlderTexts(
    register: Register,
    uri: string,
    regexes: readonly (Version2Regex & { readonly regex: KnownRegex })[],
  ): Promise<void> {
    const taken = new Set(register.entries.map(({ regex }) => regex.text));
    const files = (await this.texts.list()).filter((file) => isOfVersion2(file) && !taken.has(file));
    if (files.length === 0) return;
    for (const [{ regex }, { file, isSure }] of textsOfVersion2(files, register.urisOf(uri), regexes)) {
      const copied = isSure ? undefined : await this.texts.read(file);
      regex.text = copied ? await this.texts.write(copied) : file;
    }
  }

  /** An origin that an earlier version stored has no `id`, and that of a draft may have been forgotten. */
  private async entryOf(register: Register, given: Known | RegexOrigin): Promise<Entry> {
    const origin = asKnown(given);
    const { uri, id } = origin;
    const known = id === undefined ? undefined : register.entries.find(({ regex }) => regex.id === id);
    if (known) return known;
    const absent = absentRegex(origin);
    const twins = register.regexesIn(uri).filter(({ pattern }) => pattern === absent.pattern);
    const regex = twins.find(({ line }) => line === absent.line) ?? twins[origin.twinIndex] ?? absent;
    regex.id ??= id ?? crypto.randomUUID();
    if (regex === absent) {
      register.add({ uri, regex });
      await this.takeOlderTexts(register, uri, [{ ...origin, line: regex.line, regex }]);
    }
    return { uri, regex };
  }

  /** It is read each time, since another window may share the folder. */
  private withRegister<T>(work: (register: Register) => T | Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      const register = new Register(await readJson(this.folder, REGISTER));
      const before = JSON.stringify(register);
      const result = await work(register);
      const after = JSON.stringify(register);
      if (after !== before) await this.folder.write(REGISTER, after);
      return result;
    });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}

/** A selection is known by its text, however that is read. */
function knownSelection({ id, uri, label, text }: SelectedText): Known {
  return { id, uri: uri + SELECTIONS, label, source: text, flags: '', index: 0, twinIndex: 0 };
}

function asKnown(origin: Known & Pick<RegexOrigin, 'selected'>): Known {
  return origin.selected ? knownSelection(origin.selected) : origin;
}

/** As far as an origin tells. */
function absentRegex({ source, flags, name, label }: Known): KnownRegex {
  const line = Number(label.slice(label.lastIndexOf(':') + 1)) || 0;
  return { ...traitsOf({ source, flags, name, line, code: '', around: '' }), code: '', status: 'gone' };
}
