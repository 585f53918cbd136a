// Writes a fixed file, so that no failure or signal leaves it half written in silence.
import fs from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';
import { failureOf } from './failures';

const BACKUP_ENDING = '.regexwright-backup';

/** The file holds either its old or its new contents, or else `backupOf` finds the old. */
export function replaceFile(file: string, expected: Buffer, contents: Buffer): void {
  const real = fs.realpathSync(file);
  const { mode, uid, gid, nlink } = fs.statSync(real);
  const temporary = path.join(path.dirname(real), `.regexwright-${process.pid}-${threadId}.tmp`);
  // A rename would part the file from its other names, so it is overwritten once its old contents are safe.
  const backup = nlink > 1 ? real + BACKUP_ENDING : undefined;
  fs.accessSync(real, fs.constants.W_OK);
  try {
    fs.writeFileSync(temporary, backup ? expected : contents, { flag: 'wx', flush: true });
    fs.chmodSync(temporary, mode);
    if (process.getuid?.() === 0) fs.chownSync(temporary, uid, gid);
    if (!fs.readFileSync(real).equals(expected)) throw new Error('the file changed while it was being checked');
    fs.renameSync(temporary, backup ?? real);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
  if (!backup) return;
  try {
    overwrite(real, contents);
  } catch (error) {
    restore(real, expected, backup);
    throw error;
  }
  fs.rmSync(backup);
}

/** The old contents of a file whose fix was cut off. */
export function backupOf(file: string, { nlink }: fs.Stats): string | undefined {
  const backup = nlink > 1 ? fs.realpathSync(file) + BACKUP_ENDING : undefined;
  return backup && fs.existsSync(backup) ? backup : undefined;
}

export function halfWritten(backup: string): string {
  return `the file may be half written. Its old contents are in ${backup}: copy them back, and delete that file`;
}

/** It is not emptied first, so that a full disk still has room for the old contents. */
function overwrite(file: string, contents: Buffer): void {
  const descriptor = fs.openSync(file, 'r+');
  try {
    fs.writeFileSync(descriptor, contents);
    fs.ftruncateSync(descriptor, contents.length);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function restore(file: string, contents: Buffer, backup: string): void {
  try {
    overwrite(file, contents);
  } catch (error) {
    throw new Error(`${failureOf(file, error).message}, and ${halfWritten(backup)}`, { cause: error });
  }
  fs.rmSync(backup);
}
