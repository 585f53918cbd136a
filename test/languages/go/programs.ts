// Go's tests write ´ for a backquote, which a template cannot hold.
import { projectOf } from '../../support/projects';

export const go = (...template: Parameters<typeof String.raw>) => String.raw(...template).replaceAll('´', '`');

export const program = (code) => `package main\n\nimport "regexp"\n\n${code}\n`;

export const inFunction = (code) => program(`func run(s string) {\n\t${code}\n}`);

/** The first file, as it is read among the others. */
export function packageOf(files) {
  const project = projectOf(files);
  const [name] = Object.keys(files);
  const file = project.read(name);
  const offset = project.cursor?.offset;
  return {
    ...project,
    file,
    offset,
    selection: { file: file.file, start: offset, end: offset },
    after: (edits) => project.edited(edits.map((edit) => ({ file: file.file, ...edit })))[name],
  };
}
