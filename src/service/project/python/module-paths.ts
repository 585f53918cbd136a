// The file that a Python module is in. Only the project's own folders are searched, never installed packages.
import type { Workspace } from '../../workspace';

/** Where a project keeps its packages, below its own folder. */
const LAYOUTS = ['', 'src', 'lib'];
const INIT = '__init__.py';

/** `module` is written as in an import, such as `shop.forms` or `..forms`. `root` is the project's folder, if known. */
export function pathOfModule(
  module: string,
  from: string,
  root: string | undefined,
  { paths, folders }: Required<Workspace>,
): string | undefined {
  const isFile = (path: string): boolean => folders.kindOf(path) === 'file';
  const dots = module.search(/[^.]|$/);
  const steps = module.slice(dots).split('.').filter(Boolean);
  const below = (folder: string): string | undefined => {
    const path = steps.reduce((outer, step) => paths.join(outer, step), folder);
    return [paths.join(path, INIT), ...(steps.length > 0 ? [`${path}.py`] : [])].find(isFile);
  };
  let folder = paths.dirname(from);
  if (dots > 0) {
    for (let level = 1; level < dots; level++) folder = paths.dirname(folder);
    return below(folder);
  }
  // Python searches the folder of the script or of the project, and never the inside of a package.
  for (; ; folder = paths.dirname(folder)) {
    const isPackage = isFile(paths.join(folder, INIT));
    for (const layout of isPackage ? [] : LAYOUTS) {
      const start = paths.join(folder, layout);
      const found = layout !== '' && isFile(paths.join(start, INIT)) ? undefined : below(start);
      if (found !== undefined && found !== from) return found;
    }
    const isInProject = root !== undefined && !paths.relative(root, paths.dirname(folder)).startsWith('..');
    if ((!isPackage && !isInProject) || folder === paths.dirname(folder)) return undefined;
  }
}
