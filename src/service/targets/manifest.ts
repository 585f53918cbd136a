// What a package's dependencies tell of where its code runs, and of how it is built.
import { isRecord } from '../../rules/engine/config';
import { type Compiler, COMPILERS, type Platform } from '../../site/declared-targets';
import type { Manifest } from '../installed-packages';

const SERVERS = /^(?:express|fastify|koa|hono|restify|electron|@hapi\/hapi|@nestjs\/core|@angular\/ssr)$/;
const FULL_STACK = /^(?:next|nuxt|astro|gatsby|@sveltejs\/kit|@remix-run\/node|@react-router\/node)$/;
const VIEWS = /^(?:react-dom|react-native|preact|vue|svelte|solid-js|lit|jquery|@angular\/core)$/;
/** With one of these and a view library, `engines.node` is about the build. */
const APP_BUILDERS =
  /^(?:react-scripts|vite|parcel|webpack-dev-server|expo|@react-native\/metro-config|@vue\/cli-service|@angular\/cli)$/;
/** Babel's preset-env, and what brings it along. */
const PRESET_ENV =
  /^(?:@babel\/preset-env|babel-preset-(?:react-app|gatsby|airbnb)|@(?:vue|nuxt)\/babel-preset-app|@wordpress\/(?:scripts|babel-preset-default)|react-scripts|gatsby|microbundle|ember-cli-babel|@vitejs\/plugin-legacy|@vue\/cli-plugin-babel|@angular-devkit\/build-angular)$/;
/** Babel's single plugins for regexes, the presets that have some of them, and SWC. Also what may run either. */
const SOME_REWRITES =
  /^@babel\/plugin-.*-regexp?(?:-|$)|^(?:(?:metro-react-native-|@react-native\/)babel-preset|babel-preset-(?:expo|env|es2015)|@swc\/core|@rspack\/core|next|nuxt|parcel)$/;
const PRESET = /(?:^|\/)babel-preset(?:-|$)/;
const OTHER_COMPILERS = /^(?:@babel\/core|esbuild|vite|tsup)$/;
const SERVES_SITE = /^(?:vite|parcel|webpack serve|webpack-dev-server)(?: (?!build)|$)/;
const POLYFILLS = /^(?:core-js|react-app-polyfill|@vitejs\/plugin-legacy)$/;

const EVERY_KIND = ['dependencies', 'devDependencies', 'peerDependencies'];

function dependenciesOf(manifest: Manifest, kinds = EVERY_KIND): string[] {
  return kinds.flatMap((kind) => (isRecord(manifest[kind]) ? Object.keys(manifest[kind]) : []));
}

function dependsOn(manifest: Manifest, names: RegExp, kinds = EVERY_KIND): boolean {
  return dependenciesOf(manifest, kinds).some((name) => names.test(name));
}

/** A site without a view library. Vite among the dependencies would not show that, since test runners need it too. */
function isPlainSite({ scripts, main, exports }: Manifest): boolean {
  const commands = isRecord(scripts) ? [scripts.dev, scripts.start] : [];
  return (main ?? exports) === undefined && commands.some((command) => SERVES_SITE.test(String(command)));
}

/** Undefined for a package with code for both platforms, or that may be for either. */
export function platformOf(
  manifest: Manifest,
  browserslist: 'own' | 'inherited' | undefined,
  hasNodeRange: boolean,
): Platform | undefined {
  if (dependsOn(manifest, FULL_STACK)) return undefined;
  const hasViews = dependsOn(manifest, VIEWS);
  const isSite = isPlainSite(manifest);
  if (!browserslist && !hasViews && !isSite) return 'node';
  if (manifest.bin !== undefined || dependsOn(manifest, SERVERS, ['dependencies'])) return undefined;
  // The list at the root of a monorepo lies above its servers and tools too.
  if (browserslist === 'inherited' && !hasViews && !isSite && manifest.browser === undefined) return undefined;
  return !hasNodeRange || isSite || (hasViews && dependsOn(manifest, APP_BUILDERS)) ? 'browser' : undefined;
}

/** The one that does the most, with `outer` from the packages above. A Babel preset does what its own dependencies do. */
export function compilerOf(
  manifest: Manifest,
  outer: Compiler | undefined,
  installed: (name: string) => Manifest | undefined,
): Compiler | undefined {
  const names = new Set(dependenciesOf(manifest));
  // The loop also takes the names that it adds. A preset's other tools, such as a bundler, do not build this package.
  for (const name of names)
    if (PRESET.test(name))
      for (const inner of dependenciesOf(installed(name) ?? {}, ['dependencies']))
        if (inner.includes('babel')) names.add(inner);
  const found = [outer, ...[...names].map(compilerNamed)];
  return COMPILERS.find((compiler) => found.includes(compiler));
}

function compilerNamed(name: string): Compiler | undefined {
  if (PRESET_ENV.test(name)) return 'rewrites';
  if (SOME_REWRITES.test(name)) return 'may-rewrite';
  return PRESET.test(name) || OTHER_COMPILERS.test(name) ? 'keeps-patterns' : undefined;
}

export function hasPolyfills(manifest: Manifest): boolean {
  return dependsOn(manifest, POLYFILLS);
}
