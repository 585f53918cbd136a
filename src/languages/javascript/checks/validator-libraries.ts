// Libraries that mind a g or y flag. Zod and Mongoose's `match` reset lastIndex, and Yup, validator.js and
// class-validator use `search` or `match`, so they are not here.
import ts from 'typescript';
import type { JavaScriptSite } from '../javascript-site';
import { moduleOf } from '../scope/module-of';
import type { Script } from '../script';
import { keyText, lastName, methodCall, unwrapped } from '../syntax';

export interface LibraryUse {
  /** As a message names it. */
  readonly name: string;
  /** Whether it throws on such a regex. Otherwise it keeps the regex, and calls `test` on it for each value. */
  readonly refuses: boolean;
  readonly expression: ts.Expression;
}

export function flagMindingUsesOf({ usage, script }: JavaScriptSite): LibraryUse[] {
  return usage.stops.flatMap((expression) => {
    const name =
      calledLibrary(expression, script) ?? (isMongooseValidator(expression) ? "Mongoose's validate" : undefined);
    return name ? { name, refuses: name === 'Joi', expression } : [];
  });
}

function calledLibrary(regex: ts.Expression, script: Script): string | undefined {
  const call = regex.parent;
  if (!ts.isCallExpression(call) || call.expression === regex) return undefined;
  const method = lastName(call.expression);
  if (method !== 'pattern' && method !== 'regex') return undefined;
  if (/\bValidators\.pattern$/.test(call.expression.getText())) return "Angular's Validators.pattern";
  const links: string[] = [];
  let root = unwrapped(call.expression);
  while (ts.isCallExpression(root) || ts.isPropertyAccessExpression(root)) {
    if (ts.isPropertyAccessExpression(root)) links.push(root.name.text);
    root = unwrapped(root.expression);
  }
  if (!ts.isIdentifier(root)) return undefined;
  const module = moduleOf(root, script) ?? '';
  if (/\bvalibot$/.test(module)) return "Valibot's regex";
  if (module === 'superstruct') return "Superstruct's pattern";
  const isJoi = /^joi$/i.test(root.text) || /(?:^|\/)joi$/.test(module);
  return isJoi && (links.includes('string') || links.includes('object')) ? 'Joi' : undefined;
}

/** `validate: regex`, `[regex, message]` or `{ validator: regex }` in a String field, and `path(…).validate(regex)`. */
function isMongooseValidator(regex: ts.Expression): boolean {
  let entry: ts.Node = regex;
  if (ts.isCallExpression(regex.parent)) {
    const callee = methodCall(regex.parent);
    return (
      callee?.method === 'validate' &&
      ts.isCallExpression(callee.object) &&
      lastName(callee.object.expression) === 'path'
    );
  }
  if (ts.isPropertyAssignment(entry.parent) && keyText(entry.parent.name) === 'validator') entry = entry.parent.parent;
  if (ts.isArrayLiteralExpression(entry.parent)) entry = entry.parent;
  const property = entry.parent;
  return (
    ts.isPropertyAssignment(property) &&
    keyText(property.name) === 'validate' &&
    property.parent.properties.some((other) => /^type\s*:\s*(?:\w+\.)*String$/.test(other.getText()))
  );
}
