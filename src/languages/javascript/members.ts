// The members of an object literal or a class, by their keys. One may have thousands, and each is looked up.
import ts from 'typescript';
import { remembered } from '../../flow/remembered';
import { keyText } from './syntax';

type Member = ts.ObjectLiteralElementLike | ts.ClassElement | ts.EnumMember;

export interface Members {
  /** In source order. */
  readonly byKey: ReadonlyMap<string, readonly Member[]>;
  readonly lastSpread: Member | undefined;
  /** The last that may have any key: a spread, or one whose key is computed. */
  readonly lastOpen: Member | undefined;
}

export const membersOf = remembered(
  (owner: ts.ObjectLiteralExpression | ts.ClassLikeDeclaration | ts.EnumDeclaration): Members => {
    const all: readonly Member[] = ts.isObjectLiteralExpression(owner) ? owner.properties : owner.members;
    const byKey = new Map<string, Member[]>();
    for (const member of all) {
      const key = keyText(member.name);
      if (key !== undefined && !byKey.get(key)?.push(member)) byKey.set(key, [member]);
    }
    const lastOpen = all.findLast(({ name }) => keyText(name) === undefined);
    return { byKey, lastSpread: all.findLast(ts.isSpreadAssignment), lastOpen };
  },
);

/** The entry of an object literal that decides a key: the last that has it, or may. */
export function lastEntryFor(key: string, object: ts.ObjectLiteralExpression): Member | undefined {
  const { byKey, lastOpen } = membersOf(object);
  const named = byKey.get(key)?.at(-1);
  return named && named.pos > (lastOpen?.pos ?? -1) ? named : lastOpen;
}
