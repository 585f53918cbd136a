// Where a project says that its patterns are, since no call of an engine shows it.
import type { Call } from '../regex/flag-key';

/** In a name, `*` stands for any characters. */
export interface DeclaredVariable {
  readonly name: string;
  readonly call: Call;
}

/** `name` is the function's. */
export interface DeclaredArgument extends DeclaredVariable {
  readonly index: number;
}

export interface DeclaredPatterns {
  readonly arguments: readonly DeclaredArgument[];
  readonly variables: readonly DeclaredVariable[];
}

/** `written` is a name with what stands before its dots, as in `page.find`. A declaration may leave that out. */
export function declarationsFor<Declared extends DeclaredVariable>(
  written: string,
  declarations: readonly Declared[] = [],
): Declared[] {
  const steps = written.split('.');
  return declarations.filter(({ name }) => fits(steps.slice(-name.split('.').length).join('.'), name));
}

/** False only where a text has none of the names. */
export function mayHoldDeclared(text: string, declared: DeclaredPatterns | undefined): boolean {
  return [...(declared?.arguments ?? []), ...(declared?.variables ?? [])].some(({ name }) =>
    name.split(/[*.]/).every((part) => text.includes(part)),
  );
}

function fits(name: string, glob: string): boolean {
  const [first = '', ...rest] = glob.split('*');
  const last = rest.pop();
  if (last === undefined) return name === first;
  let end = first.length;
  for (const part of rest) end = name.includes(part, end) ? name.indexOf(part, end) + part.length : Infinity;
  return name.startsWith(first) && name.endsWith(last) && end + last.length <= name.length;
}
