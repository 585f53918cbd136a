// What a package's dependencies tell of where its code runs, and of how it is built.
import { isRecord } from '../../rules/engine/config';
import type { DeclaredTargets, Side } from '../../site/declared-targets';

/** The contents of a package.json. */
export type Manifest = Readonly<Record<string, unknown>>;

const SERVERS = /^(?:express|fastify|koa|hono|restify|electron|@hapi\/hapi|@nestjs\/core|@angular\/ssr)$/;
const FULL_STACK = /^(?:next|nuxt|astro|gatsby|@sveltejs\/kit|@remix-run\/node|@react-router\/node)$/;
const VIEWS = /^(?:react-dom|react-native|preact|vue|svelte|solid-js|lit|jquery|@angular\/core)$/;
/** With one of these and a view library, `engines.node` is about the build. */
const APP_BUILDERS =
  /^(?:react-scripts|vite|parcel|webpack-dev-server|expo|@react-native\/metro-config|@vue\/cli-service|@angular\/cli)$/;
/** Babel's preset-env, and what brings it along. */
const BABEL =
  /(?:^|\/)babel-preset-|^@babel\/preset-env$|^(?:react-scripts|gatsby|microbundle|ember-cli-babel|@vitejs\/plugin-legacy|@vue\/cli-plugin-babel|@angular-devkit\/build-angular|@wordpress\/scripts)$/;
const OTHER_COMPILERS = /^(?:@babel\/core|@swc\/core|@rspack\/core|esbuild|vite|next|nuxt|parcel|tsup)$/;
const SERVES_SITE = /^(?:vite|parcel|webpack serve|webpack-dev-server)(?: (?!build)|$)/;
const POLYFILLS = /^(?:core-js|react-app-polyfill|@vitejs\/plugin-legacy)$/;

const EVERY_KIND = ['dependencies', 'devDependencies', 'peerDependencies'];

function dependsOn(manifest: Manifest, names: RegExp, kinds = EVERY_KIND): boolean {
  return kinds.some((kind) => isRecord(manifest[kind]) && Object.keys(manifest[kind]).some((name) => names.test(name)));
}

/** A site without a view library. Vite among the dependencies would not show that, since test runners need it too. */
function isPlainSite({ scripts, main, exports }: Manifest): boolean {
  const commands = isRecord(scripts) ? [scripts.dev, scripts.start] : [];
  return (main ?? exports) === undefined && commands.some((command) => SERVES_SITE.test(String(command)));
}

/** Undefined for a package with code for both sides, or that may be for either. */
export function sideOf(
  manifest: Manifest,
  browserslist: 'own' | 'inherited' | undefined,
  hasNodeRange: boolean,
): Side | undefined {
  if (dependsOn(manifest, FULL_STACK)) return undefined;
  const hasViews = dependsOn(manifest, VIEWS);
  const isSite = isPlainSite(manifest);
  if (!browserslist && !hasViews && !isSite) return 'node';
  if (manifest.bin !== undefined || dependsOn(manifest, SERVERS, ['dependencies'])) return undefined;
  // The list at the root of a monorepo lies above its servers and tools too.
  if (browserslist === 'inherited' && !hasViews && !isSite && manifest.browser === undefined) return undefined;
  return !hasNodeRange || isSite || (hasViews && dependsOn(manifest, APP_BUILDERS)) ? 'browser' : undefined;
}

export function compilerOf(manifest: Manifest): DeclaredTargets['compiler'] {
  if (dependsOn(manifest, BABEL)) return 'babel';
  return dependsOn(manifest, OTHER_COMPILERS) ? 'other' : undefined;
}

export function hasPolyfills(manifest: Manifest): boolean {
  return dependsOn(manifest, POLYFILLS);
}
