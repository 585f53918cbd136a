// What a refactoring says of the files that import a regex.
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { fileNameOf } from '../../text/span';

/** A reason speaks of lines. One that was found in another file than the user's has to name that file. */
export function reasonIn(view: JavaScriptSite, here: JavaScriptSite, reason: string): string {
  const { file } = view.script;
  return file === here.script.file ? reason : `In ${fileNameOf(file)}: ${reason}`;
}

export function firstReason(
  site: JavaScriptSite,
  reasonOf: (view: JavaScriptSite) => string | undefined,
): string | undefined {
  for (const view of site.views) {
    const reason = reasonOf(view);
    if (reason !== undefined) return reasonIn(view, site, reason);
  }
  return undefined;
}
