// Loads the parsers that are WebAssembly, each when its language is first seen.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { prepareToRead } from '../service/service';
import type { FileType } from '../site/file-types';
import wasmFiles from './wasm-files.json';

/** The build sets it to the way from each bundle to the files. */
declare const WASM_FOLDER: string | undefined;

/** Comes before the first reading of a file of this type. Undefined where there is nothing to wait for. */
export function prepareFileType(fileType: FileType): Promise<void> | undefined {
  return prepareToRead(fileType, (name) =>
    fs.readFileSync(
      typeof WASM_FOLDER === 'string'
        ? path.join(__dirname, WASM_FOLDER, name)
        : createRequire(__filename).resolve(wasmFiles[name]),
    ),
  );
}
