// From which version each engine has each newer feature of regexes, by MDN's browser-compat-data.
import fs from 'node:fs';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';

/** Browserslist's name for each engine, and MDN's. */
const ENGINES = {
  safari: 'safari',
  ios_saf: 'safari_ios',
  chrome: 'chrome',
  firefox: 'firefox',
  edge: 'edge',
  samsung: 'samsunginternet_android',
  opera: 'opera',
  and_chr: 'chrome_android',
  and_ff: 'firefox_android',
  android: 'webview_android',
  op_mob: 'opera_android',
  ie: 'ie',
  node: 'nodejs',
} as const;

export function engineSupport() {
  const data: CompatData = JSON.parse(fs.readFileSync(require.resolve('@mdn/browser-compat-data'), 'utf8'));
  const { regular_expressions: syntax, builtins } = data.javascript;
  const features = {
    lookbehind: syntax.lookbehind_assertion,
    modifiers: syntax.modifier,
    duplicateNames: syntax.named_capturing_group.duplicate_named_capturing_groups,
    unicodeSets: builtins.RegExp.unicodeSets,
    hasIndices: builtins.RegExp.hasIndices,
    properties: syntax.unicode_character_class_escape,
    namedGroups: syntax.named_capturing_group,
    dotAll: builtins.RegExp.dotAll,
    unicode: builtins.RegExp.unicode,
    sticky: builtins.RegExp.sticky,
    replaceAll: builtins.String.replaceAll,
    matchAll: builtins.String.matchAll,
  };
  return {
    credit: `Written by npm run generate, from @mdn/browser-compat-data ${data.__meta.version} (CC0).`,
    engines: Object.keys(ENGINES),
    since: Object.fromEntries(
      Object.entries(features).map(([name, feature]) => [
        name,
        Object.values(ENGINES)
          .map((engine) => firstVersion(feature, engine))
          .join(' '),
      ]),
    ),
  };
}

/** A dash where no release has it. */
function firstVersion({ __compat }: Identifier, engine: (typeof ENGINES)[keyof typeof ENGINES]) {
  const statements = __compat?.support[engine];
  if (!statements) throw new Error(`MDN has no data on ${engine} for ${__compat?.mdn_url}.`);
  const current = [statements].flat().find(({ flags, version_removed }) => !flags && !version_removed);
  return /\d[\d.]*/.exec(String(current?.version_added))?.[0].replace(/(?:\.0)+$/, '') ?? '-';
}
