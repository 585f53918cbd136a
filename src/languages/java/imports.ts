import { type FileEdit, inFile, insertAfter, insertBefore } from '../../text/span';
import type { Unit } from '../c-family/unit';

export function imports({ root }: Unit, name: RegExp): boolean {
  return root.children.some(({ type, text }) => type === 'import_declaration' && name.test(text));
}

/** Whether the name means another class than that of `java.util.regex`. Bean Validation and RE2/J have a `Pattern` too. */
export function isTaken(name: string, unit: Unit): boolean {
  if (imports(unit, new RegExp(String.raw`java\.util\.regex\.${name}\s*;`))) return false;
  const packages = name === 'Pattern' ? String.raw`re2j|validation\.constraints` : 're2j';
  return imports(unit, new RegExp(String.raw`\.${name}\s*;|\.(?:${packages})\.\*`));
}

/** Code that starts with a class of `java.util.regex`, with the package wherever the class's name is taken. */
export function qualified(code: string, unit: Unit): string {
  return isTaken(/^\w*/.exec(code)?.[0] ?? '', unit)
    ? code.replace(/"(?:[^"\\]|\\.)*"|\b(?=(?:Pattern|Matcher)\.)/g, (string) => string || 'java.util.regex.')
    : code;
}

export function importsFor(unit: Unit, name = 'Pattern'): FileEdit[] {
  if (isTaken(name, unit)) return [];
  if (imports(unit, new RegExp(String.raw`import +java\.util\.regex\.(?:${name}\s*;|\*)`))) return [];
  const lineBreak = /\r?\n/.exec(unit.text)?.[0] ?? '\n';
  const statement = `import java.util.regex.${name};`;
  const heads = unit.root.children.filter(
    ({ type }) => type === 'import_declaration' || type === 'package_declaration',
  );
  const before = heads.findLast(({ type, text }) => type === 'package_declaration' || text < statement);
  if (before) {
    const gap = lineBreak.repeat(before.type === 'package_declaration' ? 2 : 1);
    return [insertAfter(inFile(unit.file, before), gap + statement)];
  }
  const start = heads[0]?.start ?? Number(unit.text.startsWith('\ufeff'));
  return [insertBefore({ file: unit.file, start, end: start }, statement + lineBreak)];
}
