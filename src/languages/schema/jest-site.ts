import { type ParseResult, parseRegex } from '../../regex/parse';
import { EmbeddedText } from '../../site/embedded-text';
import type { OutOfView } from '../../site/out-of-view';
import type { TextPiece } from '../../site/pieces';
import { RegexSite } from '../../site/regex-site';
import type { SourceText } from '../../site/source-file';
import type { UseFacts } from '../../site/use-facts';
import { applyEdits, type Edit, type FileEdit } from '../../text/span';
import type { DataFile, WrittenString } from './formats/format';
import { isNamedForJest, JEST_LIMITS, type JestPattern, jestPatterns, mayHoldJestOptions, withRootHoles } from './jest';
import { member } from './value';

/** The longest path on macOS. Real ones are far shorter. */
const MAX_PATH_LENGTH = 1024;

/** Jest searches the project's own paths and imports, once each. */
export const JEST_FACTS: UseFacts = {
  isRun: true,
  hasEscaped: false,
  isBuildingBlock: false,
  isFragment: false,
  isOnlyAsserted: false,
  isInTest: true,
  names: [],
  subjectNames: [],
  subjects: [{ maxLength: MAX_PATH_LENGTH }],
  validation: undefined,
  yesNoUse: undefined,
  findsAllMatches: false,
  starts: 'first',
  isReused: true,
  hostCheck: undefined,
  usedGroups: [],
  replacement: undefined,
  writtenReplacement: undefined,
  splitLimit: undefined,
};

/** A pattern of Jest's configuration in JSON. */
export class JestSite extends RegexSite {
  override readonly editLimits = JEST_LIMITS;
  readonly isLiteral = false;
  readonly isRejectedByCompiler = false;
  readonly facts = JEST_FACTS;

  constructor(
    source: SourceText,
    private readonly found: JestPattern<WrittenString>,
    readonly piece: TextPiece,
  ) {
    const pieces = found.expandsRoot ? withRootHoles(piece) : [piece];
    super(found.text.span, new EmbeddedText(source, pieces), new EmbeddedText(source, []));
  }

  override outOfView(): OutOfView {
    return { where: 'in Jest', cause: 'it runs the pattern' };
  }

  edit(patternEdits: readonly Edit[], flags = ''): FileEdit[] | undefined {
    const { text } = this.pattern;
    const wanted = applyEdits(text, patternEdits);
    const isTaken = wanted !== text && this.found.otherKeys.includes(wanted);
    return flags === '' && !isTaken ? this.pattern.toFileEdits(patternEdits) : undefined;
  }

  protected parse(): ParseResult {
    return parseRegex(this.pattern.text, '');
  }
}

export function mayHoldJestData({ file, fileType, text }: SourceText): boolean {
  return fileType !== 'yaml' && (isManifest(file) || isNamedForJest(file)) && mayHoldJestOptions(file, text);
}

export function jestSites(source: SourceText, data: DataFile | undefined): JestSite[] {
  const [root] = data && mayHoldJestData(source) ? data.documents : [];
  return jestPatterns(isManifest(source.file) ? member(root, 'jest') : root).flatMap((found) => {
    const piece = found.text.piece();
    return piece ? new JestSite(source, found, piece) : [];
  });
}

function isManifest(file: string): boolean {
  return /(?:^|[\\/])package\.json$/.test(file);
}
