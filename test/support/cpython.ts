// CPython as the judge. It takes seconds to start, so one serves the whole run.
import { loadPyodide } from 'pyodide';

const HELPERS = `
import contextlib, io, json, re, warnings

warnings.simplefilter('ignore')

def printed(program):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        exec(program, {'__name__': '__main__'})
    return json.dumps(output.getvalue())

def define(code, name):
    scope = {'re': re}
    exec(code, scope)
    as_text = lambda value: value.decode('latin-1')
    return lambda arguments: json.dumps(scope[name](*json.loads(arguments)), default=as_text)
`;

async function start() {
  const pyodide = await loadPyodide();
  pyodide.runPython(HELPERS);
  const [printed, define] = ['printed', 'define'].map((name) => pyodide.globals.get(name));
  return {
    /** What a program prints. Throws with the traceback where it fails. */
    run: (program) => JSON.parse(printed(program)),
    /** The last function that the code defines, with JSON in and out. `re` is imported, and bytes come back as Latin-1. */
    define(code) {
      const call = define(code, [...code.matchAll(/^def (\w+)/gm)].at(-1)[1]);
      return (...args) => JSON.parse(call(JSON.stringify(args)));
    },
  };
}

let started;

export function cpython() {
  return (started ??= start());
}
