import fs from 'node:fs';
import path from 'node:path';
import { ImmediateAnalyses } from '../regex/analyses';
import { countOf, visibleText } from '../regex/display';
import { checkFile } from '../rules/engine/check-file';
import { DEFAULT_CONFIG } from '../rules/engine/config';
import { isAtLeast, type Level } from '../rules/rule';
import { languageOfPath } from '../source/language';
import { readSource } from '../source/source-file';
import { type FileReport, reportOf } from './reports';

export interface CheckRequest {
  readonly format: 'text' | 'json';
  readonly failOn: Level;
}

/** Prints the report, and returns the exit status. */
export function check(targets: readonly string[], { format, failOn }: CheckRequest): number {
  const analyses = new ImmediateAnalyses();
  const reports: FileReport[] = [];
  const failures: string[] = [];
  const complain = (file: string, cause: unknown): void => {
    failures.push(file);
    process.stderr.write(
      `regexwright: ${visibleText(`${file}: ${cause instanceof Error ? cause.message : String(cause)}`)}\n`,
    );
  };
  const visit = (file: string, isNamed: boolean): void => {
    try {
      const language = languageOfPath(file);
      if ((isNamed ? fs.statSync(file) : fs.lstatSync(file)).isDirectory()) {
        for (const name of fs.readdirSync(file).sort())
          if (name !== 'node_modules' && name !== '.git') visit(path.join(file, name), false);
      } else if (language) {
        const source = readSource(new TextDecoder().decode(fs.readFileSync(file)), language);
        const findings = checkFile(source, {
          config: DEFAULT_CONFIG,
          analyses,
          onRuleError: (_, error) => {
            complain(file, error);
          },
        });
        reports.push(reportOf(file, source, findings, analyses));
      } else if (isNamed) complain(file, 'not a JavaScript or TypeScript file');
    } catch (error) {
      complain(file, error);
    }
  };
  for (const target of targets) visit(target, true);

  process.stdout.write(format === 'json' ? `${JSON.stringify({ files: reports })}\n` : textOf(reports, failOn));
  if (failures.length > 0) return 2;
  return reports.some(({ findings }) => findings.some(({ severity }) => isAtLeast(severity, failOn))) ? 1 : 0;
}

function textOf(reports: readonly FileReport[], failOn: Level): string {
  const lines = reports.flatMap((report) =>
    report.findings
      .filter(({ severity }) => severity !== 'hint' || failOn === 'hint')
      .map(
        ({ range: { start }, severity, message, rule }) =>
          `${visibleText(report.path)}:${start.line}:${start.column} ${severity} ${rule}: ${message}\n`,
      ),
  );
  return `${lines.join('')}${countOf(lines.length, 'finding')} in ${countOf(reports.length, 'file')}\n`;
}
