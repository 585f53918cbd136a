// Where a file evidently runs, by its path and its code.
import ts from 'typescript';
import { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import type { Script } from '../../../languages/javascript/script';
import type { DeclaredTargets, Platform } from '../../../site/declared-targets';
import type { SourceFile } from '../../../site/source-file';

/** Tests and the configuration of tools. */
const DEVELOPMENT_PATHS = [
  /(?:^|\/)(?:tests?|testing|test-?utils|specs?|__\w+__|e2e|cypress|playwright|fixtures|bench(?:marks?)?|\.\w[\w-]*)\//i,
  /(?:^|[/._-])(?:tests?|spec|cy|e2e|bench|stories)\.\w+$|\.story\.\w+$/i,
  /(?:^|\/)(?:setup-?(?:tests?|proxy|jest)|test-?(?:utils?|helpers?|setup)|(?:jest|vitest)[.-]setup)\.\w+$/i,
  /^(?:[^/]*\.conf(?:ig)?\.|\.|(?:gulp|grunt|plop|knex|danger)file\.)[^/]*$/i,
  /^(?:webpack|rollup|esbuild|build|vitest|jest|config-overrides|gatsby-(?:node|config))\.[^/]*$/i,
];
/** Most often the project's own tools, but some sites keep their pages' code there. */
const TOOL_FOLDERS =
  /^(?:scripts?|tools?|tooling|tasks|build|config|webpack|storybook|migrations|prisma|examples?|demos?|docs?)\//i;
const NODE_PATH =
  /(?:^|\/)(?:server|backend|bin|cli|pages\/api)[/.]|^(?:api|lambdas?|(?:netlify\/|supabase\/)?functions)\/|[.+]server\.\w+$|(?:^|\/)app\/(?:.*\/)?route\.\w+$/;
const BROWSER_PATH =
  /(?:^|\/)(?:frontend|browser)\/|^(?:src\/)?(?:client|public|static|www)\/|\.(?:client|browser)\.\w+$/;
/** Further down, such a folder holds a server's assets, or just as well its public routes. */
const MAYBE_BROWSER_PATH = /(?:^|\/)(?:public|static|www)\//;
/** Deep in an app's source, these words often name a subject: `src/pages/test/Quiz.tsx`, `src/api/backend.ts`. */
const SUBJECT_PATH =
  /^(?:src|app|pages|components)\/.+\/(?:(?:tests?|testing|specs?|fixtures|bench(?:marks?)?)\/|(?:server|backend|bin|cli)[/.])/i;
const ROUTE_FILE = /(?:^|\/)route\.\w+$/;
/** In Next's app folder, a component runs on the server unless it says otherwise. */
const APP_ROUTER_PATH = /^(?:src\/)?app\//;

/** Not `path`, `url`, `events` and their like, which bundlers supply to browsers. */
const NODE_MODULE =
  /^(?:node:|@nestjs\/|(?:fs|fs-extra|os|net|tls|dns|https?|http2|child_process|cluster|worker_threads|readline|express|fastify|koa|server-only|next\/server|next\/headers)(?:\/|$))/;
const BROWSER_MODULE =
  /^(?:react|react-dom|react-dom\/client|preact|vue|svelte|lit|jquery|client-only|@angular\/(?:core|common|forms|router))$/;

export function isForDevelopment(path: string): boolean {
  return DEVELOPMENT_PATHS.some((shape) => shape.test(path));
}

export function mayBeTool(path: string): boolean {
  return TOOL_FOLDERS.test(path);
}

/** Whether a path that looks like a test's or a server's may yet be that of browser code. */
export function mayBeMisnamed(path: string, packagePlatform: Platform | undefined): boolean {
  return SUBJECT_PATH.test(path) || (packagePlatform === 'browser' && ROUTE_FILE.test(path));
}

/** Builders copy these folders, and compile nothing in them. */
export function isServedAsWritten(path: string): boolean {
  return /^(?:public|static)\//.test(path);
}

/** Undefined where nothing shows it, or where there are signs of both. */
export function evidentPlatformOf(
  file: SourceFile,
  { path, platform: packagePlatform }: DeclaredTargets,
): Platform | undefined {
  if (['html', 'vue', 'svelte'].includes(file.fileType)) return 'browser';
  // Its front matter runs on the server, and its scripts in the browser.
  if (file.fileType === 'astro' || !(file instanceof JavaScriptFile)) return undefined;
  const { script } = file;
  const directives = script.tree.statements
    .filter(ts.isExpressionStatement)
    .flatMap(({ expression }) => (ts.isStringLiteral(expression) ? expression.text : []));
  if (directives.includes('use client')) return 'browser';
  if (directives.includes('use server') || file.text.startsWith('#!')) return 'node';

  const modules = modulesOf(script);
  const isReact = file.fileType.endsWith('x') || modules.includes('react');
  const isView = isReact || modules.some((name) => BROWSER_MODULE.test(name));
  const isMisnamed = isView && packagePlatform === 'browser' && mayBeMisnamed(path, packagePlatform);
  const isNode = (NODE_PATH.test(path) && !isMisnamed) || modules.some((name) => NODE_MODULE.test(name));
  // Node code names `document` too, in what it hands to a headless browser.
  if (isNode) return BROWSER_PATH.test(path) || MAYBE_BROWSER_PATH.test(path) ? undefined : 'node';
  const mayRenderOnServer = isReact && packagePlatform !== 'browser' && APP_ROUTER_PATH.test(path);
  if (BROWSER_PATH.test(path) || (isView && !mayRenderOnServer)) return 'browser';
  return ['window', 'document'].some((name) => reliesOnGlobal(name, script)) ? 'browser' : undefined;
}

/** What the file imports for its values. */
function modulesOf({ tree, scopes }: Script): string[] {
  const imported = tree.statements
    .filter(ts.isImportDeclaration)
    .filter(({ importClause }) => !/^type\s/.test(importClause?.getText() ?? ''))
    .map(({ moduleSpecifier }) => moduleSpecifier);
  const required = scopes
    .occurrencesOf('require')
    .flatMap(({ parent }) => (ts.isCallExpression(parent) ? parent.arguments.slice(0, 1) : []));
  return [...imported, ...required].filter(ts.isStringLiteralLike).map(({ text }) => text);
}

/** Code that asks `typeof window` is written for both platforms. */
function reliesOnGlobal(name: string, { scopes }: Script): boolean {
  const isProbed = (global: string): boolean =>
    scopes.occurrencesOf(global).some(({ parent }) => ts.isTypeOfExpression(parent));
  const isRead = (node: ts.MemberName): boolean =>
    ts.isIdentifier(node) &&
    ts.isPropertyAccessExpression(node.parent) &&
    node.parent.expression === node &&
    !scopes.variableOf(node);
  return !isProbed('window') && !isProbed('document') && scopes.occurrencesOf(name).some(isRead);
}
