// Where a file evidently runs, by its path and its code.
import ts from 'typescript';
import { JavaScriptFile } from '../../../languages/javascript/javascript-file';
import type { Script } from '../../../languages/javascript/script';
import type { Side } from '../../../site/declared-targets';
import type { SourceFile } from '../../../site/source-file';

/** Tests and the configuration of tools. */
const DEVELOPMENT_PATHS = [
  /(?:^|\/)(?:tests?|specs?|__\w+__|e2e|cypress|fixtures|bench(?:marks?)?|\.\w[\w-]*)\//i,
  /(?:^|[/._-])(?:tests?|spec|cy|bench|stories)\.\w+$/i,
  /^(?:[^/]*\.conf(?:ig)?\.|\.|(?:gulp|grunt)file\.|(?:webpack|rollup|esbuild|build)\.)[^/]*$/i,
];
/** Most often the project's own tools, but some sites keep their pages' code there. */
const TOOL_FOLDERS = /^(?:scripts?|tools?|tooling|tasks|build|config|examples?|demos?|docs?)\//i;
const NODE_PATH =
  /(?:^|\/)(?:server|backend|bin|cli|pages\/api)[/.]|^(?:api|functions)\/|[.+]server\.\w+$|(?:^|\/)app\/(?:.*\/)?route\.\w+$/;
const BROWSER_PATH = /(?:^|\/)(?:frontend|browser|public|static|www)\/|^(?:src\/)?client\/|\.(?:client|browser)\.\w+$/;
/** In Next's app folder, a component runs on the server unless it says otherwise. */
const APP_ROUTER_PATH = /^(?:src\/)?app\//;

/** Not `path`, `url`, `events` and their like, which bundlers supply to browsers. */
const NODE_MODULE =
  /^(?:node:|@nestjs\/|(?:fs|fs-extra|os|net|tls|dns|https?|http2|child_process|cluster|worker_threads|readline|express|fastify|koa|server-only|next\/server|next\/headers)(?:\/|$))/;
const BROWSER_MODULE =
  /^(?:react|react-dom|react-dom\/client|preact|vue|svelte|lit|jquery|client-only|@angular\/core)$/;

export function isForDevelopment(path: string): boolean {
  return DEVELOPMENT_PATHS.some((shape) => shape.test(path));
}

export function mayBeTool(path: string): boolean {
  return TOOL_FOLDERS.test(path);
}

/** Undefined where nothing shows it, or where there are signs of both. `path` is within the package. */
export function evidentSideOf(file: SourceFile, path: string): Side | undefined {
  if (['html', 'vue', 'svelte'].includes(file.fileType)) return 'browser';
  // Its front matter runs on the server, and its scripts in the browser.
  if (file.fileType === 'astro' || !(file instanceof JavaScriptFile)) return undefined;
  const { script } = file;
  const [first] = script.tree.statements;
  const directive = first && ts.isExpressionStatement(first) ? first.expression.getText().slice(1, -1) : undefined;
  if (directive === 'use client') return 'browser';
  if (directive === 'use server' || file.text.startsWith('#!')) return 'node';

  const modules = modulesOf(script);
  const isNode = NODE_PATH.test(path) || modules.some((name) => NODE_MODULE.test(name));
  const isView = file.fileType.endsWith('x') || modules.some((name) => BROWSER_MODULE.test(name));
  // Node code names `document` too, in what it hands to a headless browser.
  if (isNode) return BROWSER_PATH.test(path) ? undefined : 'node';
  if (BROWSER_PATH.test(path) || (isView && !APP_ROUTER_PATH.test(path))) return 'browser';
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

/** Code that asks `typeof window` is written for both sides. */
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
