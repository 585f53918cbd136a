// V8's flags for a command. They come before the bundle is loaded, since V8 refuses bytecode from a run with others.
import v8 from 'node:v8';

export function setEngineFlags(command: string | undefined): void {
  for (const flag of flagsFor(command, parseInt(process.versions.v8))) v8.setFlagsFromString(flag);
}

/** V8 complains of a flag that it does not know, so each is only for the versions that are known to have it. */
function flagsFor(command: string | undefined, major: number): string[] {
  // Every edit leaves a whole syntax tree behind. By default V8 lets the heap grow fourfold before it collects them.
  if (command === 'lsp') return ['--heap-growing-percent=50'];
  if (command !== 'check') return [];
  // A check lasts seconds, and V8 would spend up to a third of them optimizing functions that are nearly done with
  // their work. These make it wait about ten times as long. With its callees inlined, Node 20 also compiles a function
  // again whenever one of them meets a new kind of term.
  if (major === 11) return ['--interrupt-budget=1500000', '--no-turbo-inlining'];
  return major <= 14 ? ['--invocation-count-for-turbofan=30000'] : [];
}
