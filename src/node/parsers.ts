// Loads tree-sitter and its grammars, each when its language is first seen. No other bundle holds their code.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as TreeSitter from 'web-tree-sitter';
import { prepareToRead } from '../service/service';
import type { FileType } from '../site/file-types';
import type { LoadParser } from '../site/source-file';
import parserFiles from './parser-files.json';

/** The build sets it to the way from each bundle to the files. */
declare const PARSER_FOLDER: string | undefined;

/** Comes before the first reading of a file of this type. Undefined where there is nothing to wait for. */
export function prepareFileType(fileType: FileType): Promise<void> | undefined {
  return prepareToRead(fileType, loadParser);
}

let started: Promise<void> | undefined;

const loadParser: LoadParser = async (grammar) => {
  const { Parser, Language } = createRequire(__filename)(pathOf('tree-sitter.js')) as typeof TreeSitter;
  // A second start would leave the grammars that have loaded without their memory.
  await (started ??= Parser.init({ wasmBinary: fs.readFileSync(pathOf('tree-sitter.wasm')) }));
  return new Parser().setLanguage(await Language.load(fs.readFileSync(pathOf(`${grammar}.wasm`))));
};

function pathOf(name: keyof typeof parserFiles): string {
  const origin = parserFiles[name];
  return typeof PARSER_FOLDER === 'string'
    ? path.join(__dirname, PARSER_FOLDER, name)
    : createRequire(__filename).resolve(origin);
}
