// The report as SARIF 2.1.0, for code-scanning services.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import type { ProjectResult } from '../node/check-project';
import { namesBetween, repositoryRootOf } from '../node/repository';
import { exampleCode } from '../rules/engine/example-code';
import { RULES } from '../rules/engine/registry';
import type { Level, Rule } from '../rules/rule';
import type { ReportRange } from '../service/report-types';
import type { FramedReport } from '../service/reports';
import { shorten } from '../text/quoting';

const SARIF_LEVELS: Readonly<Record<Level, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
/** GitHub's limit. */
const MAX_DESCRIPTION_LENGTH = 1024;

function realPathOf(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}

/** The repository that the report is about: the one that the command runs in, or else the one that holds the targets. */
function rootFor(targets: readonly string[]): string {
  const [here, places] = [realPathOf('.'), targets.map(realPathOf)];
  const roots = [here, ...places].flatMap((place) => repositoryRootOf(place) ?? []);
  return roots.find((root) => places.every((place) => namesBetween(root, place))) ?? repositoryRootOf(here) ?? here;
}

/** Services match a file to the repository by its path from the root, and follow no links. */
function uriOf(file: string, root: string): string {
  const names = namesBetween(root, realPathOf(file)) ?? namesBetween(root, file);
  if (!names) return pathToFileURL(file).href.replace(/[[\]^|]/g, encodeURIComponent);
  return names.map(encodeURIComponent).join('/') || '.';
}

function locationOf(uri: string, range?: ReportRange): object {
  const region = range && {
    startLine: range.start.line,
    startColumn: range.start.column,
    endLine: range.end.line,
    endColumn: range.end.column,
  };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

/** In a SARIF message, braces are placeholders and brackets are links. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\](?=\()/g, '\\]') };
}

/** Help is shown as it is written, so the braces of its code stay single. */
function descriptorOf({ id, level, summary, description, examples, language }: Rule): object {
  // Links lead to other pages of the manual, which a service does not have.
  const prose = description.replace(/\[([\w ]+)\]\([\w.#-]+\)/g, '$1');
  const fence = language ?? 'javascript';
  const help = (block: (code: string) => string): string =>
    [
      `${summary} ${prose}`,
      'Reported:',
      block(exampleCode(examples.wrong)),
      'Not reported:',
      block(exampleCode(examples.right)),
    ].join('\n\n');
  return {
    id,
    shortDescription: messageOf(summary),
    fullDescription: { text: shorten(messageOf(prose).text, MAX_DESCRIPTION_LENGTH) },
    help: { text: help((code) => code), markdown: help((code) => `\`\`\`${fence}\n${code}\n\`\`\``) },
    defaultConfiguration: { level: SARIF_LEVELS[level] },
  };
}

/** For each finding, a name that stays when its line moves: a hash of its rule and regex, and a count among its like. */
function fingerprintsOf({ findings, regexes }: FramedReport): string[] {
  const isInOrder = (a: ReportRange['start'], b: ReportRange['start']): boolean =>
    (a.line - b.line || a.column - b.column) <= 0;
  const counts = new Map<string, number>();
  return findings.map(({ rule, range: { start }, frame: [, marked] }) => {
    const regex = regexes.findLast(({ range }) => isInOrder(range.start, start) && isInOrder(start, range.end));
    const identity = JSON.stringify([rule, regex?.source, regex?.flags, marked]);
    const count = (counts.get(identity) ?? 0) + 1;
    counts.set(identity, count);
    return `${createHash('sha256').update(identity).digest('hex').slice(0, 16)}:${count}`;
  });
}

export function sarifOf({ reports, failures }: ProjectResult, targets: readonly string[]): object {
  const root = rootFor(targets);
  const results = reports.flatMap((report) => {
    const uri = uriOf(report.path, root);
    const fingerprints = fingerprintsOf(report);
    return report.findings.map(({ rule, severity, message, range, related = [], witness }, index) => ({
      ruleId: rule,
      ruleIndex: RULES.findIndex(({ id }) => id === rule),
      level: SARIF_LEVELS[severity],
      message: messageOf(message),
      locations: [locationOf(uri, range)],
      relatedLocations: related.map((each, id) => ({
        id,
        message: messageOf(each.message),
        ...locationOf(each.path === undefined ? uri : uriOf(each.path, root), each.range),
      })),
      partialFingerprints: { 'regexHash/v1': fingerprints[index] },
      properties: { severity, witness },
    }));
  });
  const toolExecutionNotifications = failures.map(({ path: file, message, place }) => ({
    level: 'error',
    message: messageOf(message),
    locations: [locationOf(uriOf(file, root), place && { start: place, end: place })],
  }));
  return {
    $schema: SCHEMA,
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Regexwright', version, rules: RULES.map(descriptorOf) } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications }],
        results,
      },
    ],
  };
}
