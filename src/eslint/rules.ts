// Each ESLint rule reports its share of one check of the file.
import type { AST, Rule as ESLintRule } from 'eslint';
import { checkSetupFor } from '../node/check-text';
import { failureText } from '../node/failures';
import type { Finding } from '../rules/engine/check-file';
import { isBulkFix } from '../rules/engine/fix-all';
import { RULES } from '../rules/engine/registry';
import { canWarn, type Fix, isAtLeast, type Level, LEVELS, type Rule } from '../rules/rule';
import { unusedDisable } from '../rules/unused-disable';
import type { Failure } from '../service/failure';
import { applyEdits, type Span } from '../text/span';
import { type LintedSource, lintedSourceOf } from './linted-source';

/** One run of ESLint over one text. */
interface Pass {
  readonly enabled: Set<string>;
  readonly source: LintedSource | undefined;
  checked?: { readonly findings: readonly Finding[]; readonly failures: readonly Failure[] };
}

const passes = new WeakMap<object, Pass>();

export function eslintRuleOf(rule: Rule): ESLintRule.RuleModule {
  const { id, summary } = rule;
  return {
    meta: {
      type: canWarn(rule) ? 'problem' : 'suggestion',
      docs: { description: summary, recommended: canWarn(rule) },
      fixable: 'code',
      hasSuggestions: true,
      // As data, so that braces in a user's pattern are not taken for placeholders.
      messages: { finding: '{{text}}', fix: '{{text}}', failure: 'Regexwright: {{text}}' },
      schema: [{ type: 'object', properties: { minLevel: { enum: [...LEVELS] } }, additionalProperties: false }],
    },
    create(context) {
      const { filename, sourceCode } = context;
      // ESLint creates every rule before it runs any, so the check knows which are wanted.
      const pass = passes.get(sourceCode) ?? { enabled: new Set(), source: lintedSourceOf(filename, sourceCode) };
      passes.set(sourceCode, pass);
      pass.enabled.add(id);
      const [{ minLevel = 'hint' } = {}] = context.options as [{ minLevel?: Level }?];
      return {
        Program() {
          passes.delete(sourceCode);
          const { source } = pass;
          if (!source) return;
          const { findings, failures } = (pass.checked ??= check(source, pass.enabled));
          for (const finding of findings)
            if (finding.rule === id && isAtLeast(finding.level, minLevel)) report(finding, source, context);
          // A failure belongs to no rule, so the last one to run tells of it.
          if (id !== [...pass.enabled].at(-1)) return;
          for (const failure of failures)
            context.report({ loc: { line: 1, column: 0 }, messageId: 'failure', data: { text: failureText(failure) } });
        },
      };
    },
  };
}

function check(source: LintedSource, enabled: ReadonlySet<string>): Required<Pass>['checked'] {
  const { service, config, failures } = checkSetupFor(source.file);
  if (!config) return { findings: [], failures };
  // The rest of the page is out of view, and may be what a disable comment in its script is for.
  const isOff = (id: string): boolean => !enabled.has(id) || (id === unusedDisable.id && source.offset > 0);
  const off = RULES.filter(({ id }) => isOff(id)).map(({ id }) => [id, 'off'] as const);
  return {
    findings: service.check(source, { ...config, rules: { ...config.rules, ...Object.fromEntries(off) } }),
    failures,
  };
}

function report(finding: Finding, source: LintedSource, context: ESLintRule.RuleContext): void {
  const { sourceCode } = context;
  // A finding about the whole file is at its very start.
  const locOf = (index: number): AST.SourceLocation['start'] =>
    sourceCode.getLocFromIndex(Math.max(0, index - source.offset));
  const fixes = finding.fixes().filter(({ edits }) => edits.every(({ file }) => file === finding.span.file));
  // As in `check --fix`, a hint's fix is only offered.
  const exact = finding.level === 'hint' ? undefined : fixes.find((fix) => isBulkFix(fix, finding));
  const regex = finding.site?.span.file === finding.span.file ? finding.site.span : finding.span;
  const fixer = (fix: Fix) => () => eslintFixOf(fix, regex, source);
  context.report({
    loc: { start: locOf(finding.span.start), end: locOf(finding.span.end) },
    messageId: 'finding',
    data: { text: finding.message },
    fix: exact && fixer(exact),
    suggest: fixes
      .filter((fix) => fix !== exact)
      .map((fix) => ({ messageId: 'fix', data: { text: fix.title }, fix: fixer(fix) })),
  });
}

/** It covers the whole regex, so that ESLint applies one fix to it at a time: each was checked against it as it is now. */
function eslintFixOf({ edits }: Fix, regex: Span, { text, offset }: LintedSource): ESLintRule.Fix {
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), regex.start);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), regex.end);
  return { range: [start - offset, end - offset], text: applyEdits(text.slice(0, end), edits).slice(start) };
}
