// A regex in Python, with the other calls on its constant, as the shared refactorings see it.
import { remembered } from '../../flow/remembered';
import type { PythonSite } from '../../languages/python/python-site';
import type { Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import type { Editable, NameSyntax } from '../editable';
import { codeEvidenceOf } from './group-names/from-code';
import { listingOf, obstacleToNaming, obstacleToRenaming } from './group-names/obstacles';
import { SharedPattern } from './shared-pattern';
import { canWrite, allowsStep, obstacleToSimplifying } from './simplify';

const SYNTAX: NameSyntax = {
  opening: (name) => `?P<${name}>`,
  backreference: (name) => `(?P=${name})`,
  identifier: 'a Python identifier',
  objectionTo: (name, { flags }) =>
    flags.isBytes && /\P{ASCII}/u.test(name)
      ? `${quote(name)} is not a valid group name in bytes. Use ASCII.`
      : undefined,
  inCase: (name) => name.replace(/(?<!^)\p{Lu}/gu, '_$&').toLowerCase(),
};

export function editableOf(site: Valid<PythonSite>): Editable {
  return asEditable(SharedPattern.of(site));
}

const asEditable = remembered((pattern: SharedPattern): Editable => {
  const reads = pattern.views.flatMap((view) => view.reads);
  return {
    site: pattern.site,
    changes: pattern,
    syntax: SYNTAX,
    reads,
    possibleReads: reads,
    textUse: pattern.textUse,
    listing: listingOf(pattern),
    get rival() {
      return pattern.rivalElsewhere;
    },
    get evidence() {
      return codeEvidenceOf(pattern);
    },
    editPattern: (edits) => pattern.text.toFileEdits(edits),
    obstacleToNaming: () => obstacleToNaming(pattern),
    obstacleToRenaming: ({ from, edits }) => obstacleToRenaming(pattern, from, edits),
    obstacleToSimplifying: () => obstacleToSimplifying(pattern.site),
    canWrite,
    allowsStep,
  };
});
