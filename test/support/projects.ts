// A project in memory. One of its files may have the cursor, ‸.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { DEFAULT_CONFIG } from '../../src/rules/engine/config';
import { Service } from '../../src/service/service';
import { fileTypeOfPath } from '../../src/site/file-types';
import { applyEdits } from '../../src/text/span';
import { project } from './command-line';

export function projectOf(marked, options = {}) {
  const files = { 'package.json': '{ "type": "module" }' };
  let cursor;
  for (const [name, text] of Object.entries(marked)) {
    files[name] = text.replace('‸', '');
    if (text.includes('‸')) cursor = { name, offset: text.indexOf('‸') };
  }
  const pathsBelow = (folder) =>
    Object.keys(files)
      .map((name) => `/p/${name}`)
      .filter((each) => each.startsWith(`${folder}/`));
  const reads = [];
  const workspace = {
    paths: path.posix,
    readFile: (file) => (reads.push(file), files[file.slice('/p/'.length)]),
    folders: {
      kindOf: (file) => (file.slice(3) in files ? 'file' : pathsBelow(file).length > 0 ? 'folder' : undefined),
      foldersIn: (folder) => [
        ...new Set(pathsBelow(folder).flatMap((each) => /^\/([^/]+)\//.exec(each.slice(folder.length))?.[1] ?? [])),
      ],
      filesIn: (folder) =>
        pathsBelow(folder).flatMap((each) => /^\/([^/]+)$/.exec(each.slice(folder.length))?.[1] ?? []),
      filesBelow: (folder) => pathsBelow(folder).filter((each) => !each.includes('node_modules')),
      stampOf: () => undefined,
    },
  };
  const service = new Service({ workspace, project: options, onError: (_, error) => assert.ifError(error) });
  const read = (name) =>
    service.read({ file: `/p/${name}`, fileType: fileTypeOfPath(name), text: files[name] }, `/p/${name}`);
  const findingsIn = (name) => service.findingsIn(read(name), DEFAULT_CONFIG);
  const codeFiles = () => Object.keys(files).filter((name) => /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py)$/.test(name));
  return {
    files,
    cursor,
    service,
    reads,
    read,
    findingsIn,
    /** `rule file: marked text`, for each finding above a hint. */
    shown: () =>
      codeFiles().flatMap((name) =>
        findingsIn(name)
          .filter(({ level }) => level !== 'hint')
          .map(({ rule, span }) => {
            assert.equal(span.file, `/p/${name}`);
            return `${rule} ${name}: ${files[name].slice(span.start, span.end)}`;
          }),
      ),
    edited: (edits) =>
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [
          name,
          applyEdits(
            text,
            edits.filter(({ file }) => file === `/p/${name}`),
          ),
        ]),
      ),
  };
}

/** What the file `main.js` prints. */
export function outputOfProject(files) {
  return execFileSync(process.execPath, [project(files).pathOf('main.js')], { encoding: 'utf8' });
}
