// A signal ends all threads at once. This holds it back until each has finished the file that it is writing.

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const [WRITERS, IS_SHUT] = [0, 1];

/** Shared between threads. */
export type WriteGate = Int32Array;

export function newWriteGate(): WriteGate {
  return new Int32Array(new SharedArrayBuffer(8));
}

/** Throws once a signal has come. */
export function throughGate(gate: WriteGate, write: () => void): void {
  Atomics.add(gate, WRITERS, 1);
  try {
    if (Atomics.load(gate, IS_SHUT)) throw new Error('the run was interrupted');
    write();
  } finally {
    Atomics.sub(gate, WRITERS, 1);
    Atomics.notify(gate, WRITERS);
  }
}

/** For the main thread, which has to stay idle to hear a signal. Returns the function that ends the watch. */
export function shutOnSignal(gate: WriteGate): () => void {
  const stopWatching = (): void => SIGNALS.forEach((signal) => process.off(signal, shut));
  const shut = (signal: NodeJS.Signals): void => {
    // A second signal ends a write that hangs.
    stopWatching();
    Atomics.store(gate, IS_SHUT, 1);
    for (let count; (count = Atomics.load(gate, WRITERS)) > 0;) Atomics.wait(gate, WRITERS, count);
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, shut);
  return stopWatching;
}
