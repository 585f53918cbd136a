import path from 'node:path';
import type { Failure } from '../service/failure';
import { visibleText } from '../text/quoting';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'it is a symbolic link that leads back to itself',
};

export function failureOf(file: string, error: unknown): Failure {
  const { code = '', message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  return { path: file, message: CAUSES[code] ?? message };
}

export function failureText({ path: file, place, message }: Failure): string {
  // A project file is found by its absolute path.
  const shown = place ? `${path.relative('', file)}:${place.line}:${place.column}` : file;
  return visibleText(`${shown}: ${message}`);
}
