// A regex in JavaScript, with the files that import it, as the shared refactorings see it.
import { remembered } from '../../flow/remembered';
import { groupReadsOf } from '../../languages/javascript/groups/group-reads';
import { canReadByName, plainReadsOf } from '../../languages/javascript/groups/plain-reads';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { spanOf } from '../../languages/javascript/syntax';
import { useAsText } from '../../languages/javascript/uses/regex-as-text';
import { viewsWith } from '../../site/group-mentions';
import type { GroupRead, Respelling } from '../../site/group-reads';
import type { Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { type Edit, type FileEdit, type FileSpan, insert, replace } from '../../text/span';
import type { Editable, Names, NameSyntax, Renaming } from '../editable';
import type { CodeEvidence } from '../group-names/candidates';
import { isOwnName } from '../group-names/naming-edits';
import { codeEvidenceOf } from './group-names/from-code';
import { destructuringEdits } from './group-names/named-destructuring';
import { obstacleToNaming } from './group-names/obstacles';
import { replacementElsewhere } from './other-files';
import { obstacleToRenaming } from './rename-obstacles';
import { membersForNewNames } from './type-groups/members';

const SYNTAX: NameSyntax = {
  opening: (name) => `?<${name}>`,
  backreference: (name) => `\\k<${name}>`,
  identifier: 'a JavaScript identifier',
  // `constructor` has a value in the `{}` that stands in for a failed match, and a type of its own in TypeScript.
  objectionTo: (name) =>
    name in Object.prototype ? `Every object has a ${quote(name)}, which code could take for the group.` : undefined,
  inCase: (name) => name,
};

export const editableOf = remembered((site: Valid<JavaScriptSite>): Editable => new JavaScriptEditable(site));

class JavaScriptEditable implements Editable {
  readonly syntax = SYNTAX;

  constructor(readonly site: Valid<JavaScriptSite>) {}

  get reads(): GroupRead[] {
    return this.readsIn('usage');
  }

  get possibleReads(): GroupRead[] {
    return this.readsIn('possibleUsage');
  }

  get textUse(): FileSpan | undefined {
    const [use] = this.views.flatMap(({ possibleUsage }) => useAsText(possibleUsage) ?? []);
    return use && spanOf(use);
  }

  get listing(): Editable['listing'] {
    const [use] = this.views.flatMap((view) => groupReadsOf(view, this.site.regex, view.possibleUsage).wholeUses);
    return use && { span: spanOf(use), member: 'groups' };
  }

  get rival(): string | undefined {
    return replacementElsewhere(this.site);
  }

  get evidence(): CodeEvidence {
    return codeEvidenceOf(this.site);
  }

  /** Code out of view may read them, or join two regexes. */
  get namesNearby(): string[] {
    const reads = /(?:\$<|\bgroups[!?]*\.)([\p{ID_Continue}$]+)/gu;
    const definitions = /\(\?<([\p{ID_Continue}$]+)>/gu;
    return (this.site.outOfView('groups') ? this.views : []).flatMap(({ script, usage }) =>
      (usage.escapes.length > 0 ? [reads, definitions] : [reads]).flatMap((mention) =>
        Array.from(script.text.matchAll(mention), ([, name = '']) => name),
      ),
    );
  }

  editPattern(edits: readonly Edit[]): FileEdit[] | undefined {
    return this.site.edit(edits);
  }

  /** With a named group in the pattern, `\k` and `$<` must start a reference. */
  furtherEdits(names: Names): { inPattern: Edit[]; elsewhere: Respelling[] } {
    const { regex } = this.site;
    const ownNames = regex.groups
      .map(({ name }, index) => names[index] ?? name)
      .map((name) => (name !== null && isOwnName(name, names, regex, SYNTAX) ? name : undefined));
    return {
      inPattern: regex.nodes.flatMap((node) =>
        node.type === 'Character' && node.raw === '\\k' ? replace(node, 'k') : [],
      ),
      elsewhere: this.views.flatMap((view) => {
        const reads = groupReadsOf(view, regex, view.possibleUsage);
        const keys = ownNames.map((name, index) => (canReadByName(index + 1, reads, view.script) ? name : undefined));
        return [
          ...reads.arrays.flatMap((read) => destructuringEdits(read, keys, view.script)),
          ...membersForNewNames(reads, names, regex, view.script),
          ...reads.replacements.flatMap(({ text, substitutions }) =>
            substitutions.flatMap(({ kind, start }) =>
              kind === 'inert' ? { ...insert(start, '$'), template: text } : [],
            ),
          ),
        ];
      }),
    };
  }

  obstacleToNaming(): string | undefined {
    return obstacleToNaming(this.site, this.site.regex);
  }

  obstacleToRenaming(renaming: Renaming): string | undefined {
    return obstacleToRenaming(this.site, renaming);
  }

  private get views(): readonly JavaScriptSite[] {
    return viewsWith(this.site, this.site.groupViews);
  }

  private readsIn(usage: 'usage' | 'possibleUsage'): GroupRead[] {
    const { regex } = this.site;
    return this.views.flatMap((view) => plainReadsOf(groupReadsOf(view, regex, view[usage]), regex, view.script));
  }
}
