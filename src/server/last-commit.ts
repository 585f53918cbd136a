// What a regex in the editor was in the last commit.
import { setTimeout as delay } from 'node:timers/promises';
import { CommittedFiles } from '../node/git/committed-files';
import { earlierWorkspace } from '../node/git/earlier-workspace';
import { changedPairs, type Pair } from '../service/changes/pairing';
import { unsettledVersions } from '../service/changes/versions';
import { Service } from '../service/service';
import type { RegexSite } from '../site/regex-site';
import { type SourceFile, whereWritten } from '../site/source-file';
import { diskPathOf, type ProjectKeeper } from './project-keeper';

/** A hover goes without the line rather than wait for a slow disk. The next one has it. */
const MAX_WAIT_MS = 400;
/** The regex's own file, and those that it takes parts from. */
const MAX_FILES = 10;

interface Comparison {
  readonly blobs: readonly (Buffer | undefined)[];
  readonly pairs: readonly Pair[];
}

export class LastCommit {
  private readonly files: CommittedFiles;
  private readonly compared = new WeakMap<SourceFile['sites'], Comparison>();
  /** Its syntax tree serves again after each edit. */
  private latest: SourceFile | undefined;

  constructor(
    private readonly keeper: ProjectKeeper,
    private readonly onError: (error: unknown) => void,
  ) {
    this.files = new CommittedFiles(onError);
  }

  /** Undefined where it is unchanged, or new. */
  async changeTo(site: RegexSite, from: SourceFile): Promise<Required<Pair> | undefined> {
    const home = whereWritten(from, site);
    const paths = home && diskPathOf(home.file.file) !== undefined ? pathsBehind(home.file) : [];
    const blobs = await Promise.race([
      Promise.all(paths.map((path) => this.files.bytesOf(path))),
      delay(MAX_WAIT_MS, undefined, { ref: false }),
    ]);
    if (!home || !blobs?.[0]) return undefined;
    let comparison = this.compared.get(home.file.sites);
    if (!comparison?.blobs.every((blob, index) => blob === blobs[index]))
      this.compared.set(home.file.sites, (comparison = { blobs, pairs: this.pairsIn(home.file, paths, blobs) }));
    const { start, end } = home.site.span;
    return comparison.pairs.find(
      (pair): pair is Required<Pair> =>
        !!pair.before && pair.after?.span.start === start && pair.after.span.end === end,
    );
  }

  private pairsIn(file: SourceFile, paths: readonly string[], blobs: Comparison['blobs']): Pair[] {
    const { workspace: today, options } = this.keeper;
    const workspace = earlierWorkspace(today, new Map(paths.map((path, index) => [path, blobs[index]])));
    try {
      const [path = ''] = paths;
      if (paths.every((each) => areAlike(workspace.readFile(each), today.readFile(each)))) return [];
      const service = new Service({
        workspace,
        // Both versions are compared under today's calls, so the earlier importers need no index.
        project: { naming: options.naming, folderAround: options.folderAround, build: () => undefined },
        onError: (_, error) => this.onError(error),
      });
      const previous = this.latest?.file === file.file ? this.latest : undefined;
      const text = workspace.readFile(path) ?? '';
      this.latest = service.read({ file: file.file, fileType: file.fileType, text, previous }, path);
      return changedPairs([unsettledVersions(this.latest, file)]);
    } catch (error) {
      // What was committed may be no text, as with an encrypted file.
      this.onError(error);
      return [];
    }
  }
}

/** The file itself comes first. */
function pathsBehind({ file, sites }: SourceFile): string[] {
  const pieces = sites.flatMap(({ pattern, flagText }) => [...pattern.segments, ...flagText.segments]);
  const files = pieces.flatMap(({ piece }) => [...piece.via, piece.written].map((span) => span.file));
  return [...new Set([file, ...files])].flatMap((uri) => diskPathOf(uri) ?? []).slice(0, MAX_FILES);
}

/** Git may keep other line ends than the disk has. */
function areAlike(one: string | undefined, other: string | undefined): boolean {
  return one === other || one?.replaceAll('\r\n', '\n') === other?.replaceAll('\r\n', '\n');
}
