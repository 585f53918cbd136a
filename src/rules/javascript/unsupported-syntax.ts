import { JavaScriptFile } from '../../languages/javascript/javascript-file';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { type Feature, FEATURES, featuresOf, type FeatureUse } from '../../regex/dialects/javascript/features';
import type { FileSpan } from '../../text/span';
import { type Level, LEVELS, type Report } from '../rule';
import { esbuildFilterReport } from './esbuild-filters';
import type { JavaScriptRule } from './javascript-rule';
import { type Engine, firstVersionWith } from './targets/engines';
import { isBehindFeatureTest, isCaught } from './targets/feature-tests';
import { oldestNodeFor } from './targets/stale-floor';
import { lackText, LONG_SUPPORTED, type Targets } from './targets/targets';

/** Only preset-env is trusted with the syntax of later editions. */
const WIDELY_REWRITTEN = 2018;

/** The features that each file compiles inside a `try`. */
const triedByFile = new WeakMap<JavaScriptFile, Feature[]>();

export const unsupportedSyntax: JavaScriptRule = {
  id: 'unsupported-syntax',
  language: 'javascript',
  level: 'warning',
  summary: "An engine among the project's targets lacks this syntax or flag.",
  description:
    'A literal that an engine cannot read stops the whole script from loading, so one lookbehind is a blank page in ' +
    'Safari before 16.4. The targets come from the `targets` setting, or else from browserslist and `engines.node`. ' +
    'With none, nothing is reported. Neither are tests, tools, feature tests, what Babel rewrites, or a file that ' +
    'may run elsewhere. See [Targets](targets.md). The `filter` of an esbuild plugin is always checked against [Go](go.md), which runs it.',
  examples: {
    targets: 'safari >= 15',
    wrong: ['// The targets are "safari >= 15".\nconst price = /(?<=\\$)\\d+/;'],
    right: [
      'const price = /\\$(\\d+)/;',
      "try {\n  price = new RegExp('(?<=\\\\$)\\\\d+');\n} catch {\n  price = /\\d+/;\n}",
    ],
  },
  check(site, { targets }) {
    const inGo = esbuildFilterReport(site);
    if (inGo) return [inGo];
    const uses = targets.exist ? usesIn(site) : [];
    if (uses.length === 0) return [];
    const exposed = uses.filter(({ feature }) => !targets.isSupplied(feature, site.isLiteral));
    const [gravest, ...others] = exposed
      .flatMap((use) => {
        // Where the file may run on either platform, doubt about one is doubt about the finding.
        const engines = targets.evidentlyLacking(use.feature);
        const engine = engines.find((each) => doubtOf(site, use.feature, each, targets)) ?? engines[0];
        return engine && !isGuarded(site, use.feature, targets) ? reportOn(site, use, engine, targets) : [];
      })
      .sort((a, b) => LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level));
    if (site.facts.isInTest) return [];
    if (gravest) return [{ ...gravest, related: others.map(({ span, message }) => ({ span, message })) }];
    return skippedQueryReport(site, exposed, targets);
  },
};

/** Only a regex object has flags of its own. Those of an attribute are the browser's. */
function usesIn({ regex, node, certainFlags, isForAnotherEngine, expectsError }: JavaScriptSite): FeatureUse[] {
  if (!node && (isForAnotherEngine || expectsError)) return [];
  const uses = regex ? featuresOf(regex, node ? certainFlags : '') : [];
  return uses.filter(({ feature }) => feature !== 'properties' || /[uv]/.test(certainFlags));
}

/** A file that tries a feature out in one place is taken to use it elsewhere only where that worked. */
function isGuarded(site: JavaScriptSite, feature: Feature, { file }: Targets): boolean {
  if (site.isLiteral || !site.expression || !(file instanceof JavaScriptFile)) return false;
  const tried =
    triedByFile.get(file) ??
    file.sites
      .filter((each) => !each.isLiteral && isCaught(each))
      .flatMap((each) => usesIn(each).map((use) => use.feature));
  triedByFile.set(file, tried);
  return tried.includes(feature) || isBehindFeatureTest(site);
}

function reportOn(site: JavaScriptSite, use: FeatureUse, engine: Engine, targets: Targets): Report & { level: Level } {
  const doubt = doubtOf(site, use.feature, engine, targets);
  return {
    span: spanOfUse(site, use),
    level: doubt === undefined ? 'warning' : 'hint',
    message: `${lackText(engine, use.feature)} ${doubt ?? consequenceAt(site, targets)}`,
  };
}

/** Why the regex may never meet that engine. */
function doubtOf(site: JavaScriptSite, feature: Feature, engine: Engine, targets: Targets): string | undefined {
  const { compiler } = targets.declared;
  const mayRewrite =
    compiler === 'rewrites' || (compiler === 'may-rewrite' && FEATURES[feature].edition <= WIDELY_REWRITTEN);
  if (mayRewrite && site.isLiteral && targets.canRewrite(feature)) return 'That does no harm if the build rewrites it.';
  if (!engine.origin.startsWith('engines')) return undefined;
  const major = Number.parseInt(engine.version);
  if (major > 0 && major === Number.parseInt(firstVersionWith(feature, 'node') ?? ''))
    return `Only the first releases of Node ${major} fail on it.`;
  const isCompiled = compiler !== undefined || site.script.isTypeScript;
  return !isCompiled && major < oldestNodeFor(site.script)
    ? 'The range may be out of date, since other code here needs a newer Node too.'
    : undefined;
}

function consequenceAt(site: JavaScriptSite, targets: Targets): string {
  if (!site.expression && site.flags === 'v') return 'There the browser ignores the pattern, and accepts any value.';
  if (!site.isLiteral) return 'There this throws a SyntaxError.';
  // For an old target, esbuild and SWC move the literal into `new RegExp(…)`, which fails only once it is reached.
  if (targets.declared.compiler !== undefined && targets.declared.compiler !== 'rewrites' && targets.isBuilt)
    return 'There the whole script fails to load, or this throws if the build has made it a RegExp call.';
  return `There the whole script fails to load${isCaught(site) ? ', which no catch can prevent' : ''}.`;
}

/** A mistake in the setting is the user's to mend. A project's own query that cannot be resolved is no mistake. */
function skippedQueryReport(site: JavaScriptSite, uses: readonly FeatureUse[], targets: Targets): Report[] {
  const use = uses.find(
    ({ feature }) =>
      targets.areSet || (FEATURES[feature].edition > LONG_SUPPORTED && !isGuarded(site, feature, targets)),
  );
  if (!use || targets.skipped === undefined) return [];
  const advice = targets.areSet ? '' : ' The targets setting can name the engines instead.';
  const message = `Support for ${FEATURES[use.feature].name} was not checked in full: ${targets.skipped}.${advice}`;
  return [{ span: spanOfUse(site, use), level: targets.areSet ? 'warning' : 'hint', message }];
}

function spanOfUse({ pattern, flagText }: JavaScriptSite, { feature, span }: FeatureUse): FileSpan {
  if (span) return pattern.toFileSpan(span);
  const start = flagText.text.indexOf(FEATURES[feature].flag ?? '');
  return flagText.toFileSpan({ start, end: start + 1 });
}
