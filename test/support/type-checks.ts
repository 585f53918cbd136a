import ts from 'typescript';

const libraries = new Map();

/** The compiler's errors in each of some modules, from one program. `texts` is by file name. */
export function typeErrorsIn(texts, extraOptions = {}) {
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    lib: ['lib.esnext.d.ts'],
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.Preserve,
    ...extraOptions,
  };
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name in texts) return ts.createSourceFile(name, `${texts[name]}\nexport {};`, version);
    if (!libraries.has(name)) libraries.set(name, read(name, version));
    return libraries.get(name);
  };
  const program = ts.createProgram(Object.keys(texts), options, host);
  const errorsIn = (file) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    );
  return Object.fromEntries(Object.keys(texts).map((name) => [name, errorsIn(program.getSourceFile(name))]));
}
