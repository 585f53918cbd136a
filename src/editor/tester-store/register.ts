// The regexes of the files that the tester has been in, and which text belongs to which.
import { fieldsOf } from '../../tester/validation';
import { type KnownRegex, paired, STATUSES, type Traits } from './pairing';

const VERSION = 3;
/** Of those that are no longer in their file, for each file. */
const MAX_ABSENT = 300;
const MAX_FILES_WITHOUT_TEXT = 30;
const MAX_RENAMES = 200;

type Rename = readonly [from: string, to: string];

export interface Entry {
  readonly uri: string;
  readonly regex: KnownRegex;
}

export class Register {
  /** By URI, the latest last. A file's present regexes come first, in source order. */
  private readonly files: Map<string, KnownRegex[]>;
  private readonly renames: Rename[];

  /** Takes what `toJSON` gave. A damaged part costs only itself. */
  constructor(stored: unknown) {
    const { files, renames } = fieldsOf(stored);
    this.files = new Map(
      Object.entries(fieldsOf(files)).map(([uri, regexes]) => [uri, listOf(regexes).filter(isKnownRegex)]),
    );
    this.renames = listOf(renames).filter(isRename);
  }

  toJSON(): unknown {
    const bare = [...this.files].filter(([, regexes]) => regexes.every(({ text }) => text === undefined));
    const dropped = new Set(bare.slice(0, -MAX_FILES_WITHOUT_TEXT).map(([uri]) => uri));
    const files = Object.fromEntries([...this.files].filter(([uri]) => !dropped.has(uri)));
    return { version: VERSION, files, renames: this.renames.slice(-MAX_RENAMES) };
  }

  get entries(): Entry[] {
    return [...this.files].flatMap(([uri, regexes]) => regexes.map((regex) => ({ uri, regex })));
  }

  regexesIn(uri: string): readonly KnownRegex[] {
    return this.files.get(uri) ?? [];
  }

  add({ uri, regex }: Entry): void {
    this.files.set(uri, [...this.regexesIn(uri), regex]);
  }

  replace({ uri, regex }: Entry, ...others: KnownRegex[]): void {
    const regexes = this.regexesIn(uri).flatMap((each) => (each === regex ? others : [each]));
    this.files.set(uri, regexes);
  }

  forgetTextsBut(files: ReadonlySet<string>): void {
    for (const { regex } of this.entries) if (regex.text !== undefined && !files.has(regex.text)) delete regex.text;
  }

  /** Takes a file as it now is. Returns the regexes that are new to it, or may be. */
  update(uri: string, now: readonly Traits[]): KnownRegex[] {
    const { earlier, guessed, left } = paired(this.regexesIn(uri), now);
    const added: KnownRegex[] = [];
    const present = now.map((traits) => {
      const old = earlier.get(traits);
      const regex: KnownRegex = { ...traits, status: 'present', id: old?.id, text: old?.text };
      if (!old || guessed.has(traits)) added.push(regex);
      return regex;
    });
    this.files.delete(uri);
    this.files.set(uri, [...present, ...asAbsent(left)]);
    return added;
  }

  /** Of a file or a folder. The regexes of a file that it replaces are gone. */
  rename(rename: Rename): void {
    for (const [uri, regexes] of [...this.files]) {
      const target = renamed(uri, rename);
      if (target === uri) continue;
      this.files.delete(uri);
      this.files.set(target, [...regexes, ...asAbsent(this.regexesIn(target))]);
    }
    this.renames.push(rename);
  }

  /** A file's URI, and those that it had before. */
  urisOf(uri: string): string[] {
    let former = uri;
    return [
      ...new Set([uri, ...this.renames.toReversed().map(([from, to]) => (former = renamed(former, [to, from])))]),
    ];
  }
}

function asAbsent(regexes: readonly KnownRegex[]): KnownRegex[] {
  const wanted = regexes.filter(({ id, text }) => id !== undefined || text !== undefined);
  const gone = wanted.filter(({ status }) => status !== 'spare');
  const spares = wanted.filter(({ status }) => status === 'spare');
  const keyOf = ({ pattern, code }: KnownRegex): string => pattern + code;
  return [
    ...gone.map((regex): KnownRegex => ({ ...regex, status: 'gone' })),
    ...spares.filter((spare, index) => spares.findIndex((each) => keyOf(each) === keyOf(spare)) === index),
  ]
    .sort((a, b) => Number(a.text === undefined) - Number(b.text === undefined))
    .slice(0, MAX_ABSENT);
}

/** Only paths are compared, since a notebook's cell has the notebook's path under a scheme of its own. */
function renamed(uri: string, [from, to]: Rename): string {
  const [[head, path, tail], [, old], [, fresh]] = [partsOf(uri), partsOf(from), partsOf(to)];
  return path === old || path.startsWith(`${old}/`) ? head + fresh + path.slice(old.length) + tail : uri;
}

function partsOf(uri: string): readonly [head: string, path: string, tail: string] {
  const [, head = '', path = '', tail = ''] = /^([^:]*:(?:\/\/[^/]*)?)([^?#]*)(.*)/.exec(uri) ?? [];
  return [head, path, tail];
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function isRename(value: unknown): value is Rename {
  return Array.isArray(value) && value.length === 2 && value.every((uri) => typeof uri === 'string');
}

function isKnownRegex(value: unknown): value is KnownRegex {
  const { pattern, code, around, line, status, name = '', id = '', text = 'none.json' } = fieldsOf(value);
  return (
    [pattern, code, around, name, id].every((field) => typeof field === 'string') &&
    typeof line === 'number' &&
    STATUSES.some((each) => each === status) &&
    typeof text === 'string' &&
    /^[\w-]+\.json$/.test(text)
  );
}
