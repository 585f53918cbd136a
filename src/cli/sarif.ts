// The report as SARIF 2.1.0, for code-scanning services.
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import type { ProjectResult } from '../node/check-project';
import { nameFromRoot, rootFor } from '../node/repository';
import { exampleCode } from '../rules/engine/example-code';
import { RULES } from '../rules/engine/registry';
import type { Level, Rule } from '../rules/rule';
import type { FixReport, ReportRange } from '../service/report-types';
import type { FramedReport } from '../service/reports';
import { shorten } from '../text/quoting';
import { fingerprintsOf, isListed, type Listing } from './listing';

const SARIF_LEVELS: Readonly<Record<Level, string>> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
/** GitHub's limit. */
const MAX_DESCRIPTION_LENGTH = 1024;

function uriOf(file: string, root: string): string {
  const name = nameFromRoot(file, root);
  if (name === undefined) return pathToFileURL(file).href.replace(/[[\]^|]/g, encodeURIComponent);
  return name.split('/').map(encodeURIComponent).join('/');
}

function regionOf({ start, end }: ReportRange): object {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

function locationOf(uri: string, range?: ReportRange): object {
  return { physicalLocation: { artifactLocation: { uri }, region: range && regionOf(range) } };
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

/** What `regexHash/v1` hashes. Services have stored it, so it cannot follow a finding's `identity`. */
function versionOneKeysOf({ findings, regexes }: FramedReport): string[] {
  const isInOrder = (a: ReportRange['start'], b: ReportRange['start']): boolean =>
    (a.line - b.line || a.column - b.column) <= 0;
  return findings.map(({ rule, range: { start }, frame: [, marked] }) => {
    const regex = regexes.findLast(({ range }) => isInOrder(range.start, start) && isInOrder(start, range.end));
    return JSON.stringify([rule, regex?.source, regex?.flags, marked]);
  });
}

function fixOf({ title, keepsBehaviour, edits }: FixReport, own: string, root: string): object {
  const artifactChanges = [...new Set(edits.map(({ path }) => path))].map((file) => ({
    artifactLocation: { uri: uriOf(file ?? own, root) },
    replacements: edits.flatMap(({ path, range, text }) =>
      path === file ? { deletedRegion: regionOf(range), insertedContent: { text } } : [],
    ),
  }));
  return { description: messageOf(title), artifactChanges, properties: { keepsBehaviour } };
}

export function sarifOf({ reports, failures }: ProjectResult, listing: Listing): object {
  const root = rootFor(listing.targets);
  const results = reports.flatMap((report) => {
    if (report.findings.length === 0) return [];
    const uri = uriOf(report.path, root);
    const fingerprints = fingerprintsOf(versionOneKeysOf(report));
    return report.findings.flatMap((finding, index) => {
      if (!isListed(finding, listing)) return [];
      const { rule, severity, message, range, related = [], witness, fixes } = finding;
      return {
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
        fixes: fixes?.map((fix) => fixOf(fix, report.path, root)),
        properties: { severity, witness },
      };
    });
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
