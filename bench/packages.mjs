// The pinned peers and real packages, installed into the cache on first use.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { cachedInstall } from '../scripts/vscode/install.mjs';

const PEERS = ['recheck@4.5.0', 'scslre@0.3.0', 'eslint@10.17.0', 'eslint-plugin-regexp@3.3.3'];

/** Each package, and the part of it that holds its code once, in readable form. */
const REAL_CODE = {
  'lodash@4.18.1': 'lodash.js',
  'validator@13.15.35': 'lib',
  'marked@18.4.2': 'lib/marked.esm.js',
  'prismjs@1.30.0': 'components',
  'highlight.js@11.12.0': 'lib',
  'semver@7.8.6': 'internal',
  'moment@2.31.0': 'moment.js',
  'markdown-it@15.0.3': 'dist/markdown-it.mjs',
  'js-yaml@5.6.0': 'dist/js-yaml.mjs',
  'express@5.3.0': 'lib',
  'mongoose@9.13.6': 'lib',
  'joi@18.3.2': 'lib',
  'axios@1.22.0': 'lib',
  'jquery@4.1.0': 'dist/jquery.js',
  'handlebars@4.7.10': 'lib',
  'postcss@8.5.35': 'lib',
  'ua-parser-js@1.0.42': 'src',
  'showdown@2.1.0': 'dist/showdown.js',
  'codemirror@5.65.21': 'mode',
};

export function peerFolder() {
  return cachedInstall('bench-peers', PEERS);
}

export function requirePeer(name) {
  return createRequire(path.join(peerFolder(), 'index.js'))(name);
}

/** Copies the real code into a folder, since both tools skip node_modules. Returns the folder. */
export function copyRealCode(folder) {
  const modules = cachedInstall('bench-packages', Object.keys(REAL_CODE));
  for (const [pinned, part] of Object.entries(REAL_CODE)) {
    const name = pinned.slice(0, pinned.lastIndexOf('@'));
    const isWanted = (file) => fs.statSync(file).isDirectory() || /(?<!\.min)\.[cm]?js$/.test(file);
    fs.cpSync(path.join(modules, name, part), path.join(folder, name, part), { recursive: true, filter: isWanted });
  }
  return folder;
}
