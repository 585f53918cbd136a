// The members that TypeScript types give a value, as far as the file spells them out.
import ts from 'typescript';
import type { Script } from '../script';
import { hasModifier, isInside, keyText } from '../syntax';
import type { DeclaredType } from '../flow/flow';

interface DeclaredMember {
  readonly name: string;
  readonly node: ts.Node;
  /** False where the type describes other values too. */
  readonly isCertain: boolean;
  /** Undefined where the value may not have it as it is written: in a union, or under `Omit` or `Partial`. */
  readonly signature: ts.PropertySignature | undefined;
}

export interface DeclaredMembers {
  readonly members: DeclaredMember[];
  /** Types whose members are written elsewhere. */
  readonly unknown: ts.Node[];
}

/** Built-in types that name no members but those of their arguments. */
const BUILT_IN =
  /^(?:const|RegExp(?:Exec|Match|Indices)Array|Partial|Required|Readonly|NonNullable|Pick|Omit|Record|Promise|(?:Readonly)?Array|Iterable(?:Iterator)?|RegExpStringIterator)$/;

/** Those of them that leave the members of their argument as they are. */
const KEEPS_MEMBERS =
  /^(?:Readonly|NonNullable|Promise|(?:Readonly)?Array|Iterable(?:Iterator)?|RegExpStringIterator)$/;

/** The type argument that lists keys. */
const KEY_ARGUMENT: ReadonlyMap<string, number> = new Map([
  ['Record', 0],
  ['Pick', 1],
  ['Omit', 1],
]);
/** Types that refer to each other can have exponentially many ways through them. */
const MAX_ALIASES = 200;

export function typeDeclarations(
  name: ts.Node,
  { scopes }: Script,
): (ts.InterfaceDeclaration | ts.TypeAliasDeclaration)[] {
  return (ts.isIdentifier(name) ? scopes.occurrencesOf(name.text) : []).flatMap((each) => {
    const { parent } = each;
    return (ts.isInterfaceDeclaration(parent) || ts.isTypeAliasDeclaration(parent)) && parent.name === each
      ? [parent]
      : [];
  });
}

/** `isReshaped` says that a type on the way may drop or change members. */
type Position = Omit<DeclaredType, 'type'> & { readonly isReshaped?: boolean };

/** The members of the value that each type has at its `path`. */
export function declaredMembers(types: readonly DeclaredType[], script: Script): DeclaredMembers {
  const found: DeclaredMembers = { members: [], unknown: [] };
  const aliases: { name: ts.Node; declaration: ts.InterfaceDeclaration | ts.TypeAliasDeclaration }[] = [];
  const spelled: (DeclaredMember & { via: readonly ts.Node[] })[] = [];

  /** `via` has the named types that led here. A string literal type is a member's name only where it is a key. */
  const visit = (node: ts.Node, at: Position, via: readonly ts.Node[], isKey = false): void => {
    const [key, ...path] = at.path;
    const spell = (name: ts.Node): void => {
      const text = keyText(name);
      const signature = ts.isPropertySignature(node) && !at.isReshaped ? node : undefined;
      if (text === undefined) found.unknown.push(name);
      else spelled.push({ name: text, node: name, isCertain: at.isCertain, signature, via });
    };
    if (ts.isPropertySignature(node)) {
      if (key === undefined) spell(node.name);
      else if (keyText(node.name) === key && node.type) visit(node.type, { ...at, path }, via);
    } else if (ts.isLiteralTypeNode(node)) {
      if (isKey && key === undefined) spell(node.literal);
    } else if (
      ts.isIndexedAccessTypeNode(node) &&
      ts.isLiteralTypeNode(node.indexType) &&
      ts.isStringLiteral(node.indexType.literal)
    )
      visit(node.objectType, { ...at, path: [node.indexType.literal.text, ...at.path] }, via, isKey);
    else if (ts.isMappedTypeNode(node) && node.typeParameter.constraint)
      visit(node.typeParameter.constraint, at, via, true);
    else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
      const text = name.getText();
      const declarations = typeDeclarations(name, script);
      if (declarations.length === 0 && !BUILT_IN.test(text)) found.unknown.push(node);
      for (const declaration of declarations) {
        aliases.push({ name, declaration });
        if (via.includes(declaration) || aliases.length > MAX_ALIASES) continue;
        const parts = ts.isTypeAliasDeclaration(declaration)
          ? [declaration.type]
          : [...declaration.members, ...(declaration.heritageClauses ?? [])];
        for (const part of parts) visit(part, at, [...via, declaration], isKey);
      }
      node.typeArguments?.forEach((argument, position) => {
        visit(
          argument,
          KEEPS_MEMBERS.test(text) ? at : { ...at, isReshaped: true },
          via,
          position === KEY_ARGUMENT.get(text),
        );
      });
    } else if (ts.isTypeQueryNode(node) || ts.isImportTypeNode(node)) found.unknown.push(node);
    else if (!ts.isIndexSignatureDeclaration(node))
      ts.forEachChild(node, (child) => {
        visit(child, keepsMembers(node) ? at : { ...at, isReshaped: true }, via, isKey);
      });
  };
  for (const each of types) visit(each.type, each, []);
  if (aliases.length > MAX_ALIASES) found.unknown.push(...types.map(({ type }) => type));

  const followed = new Set(aliases.map(({ name }) => name));
  const shared = new Set<ts.Node>(
    [...new Set(aliases.map(({ declaration }) => declaration))].filter(
      (declaration) =>
        hasModifier(declaration, ts.SyntaxKind.ExportKeyword) ||
        script.scopes
          .occurrencesOf(declaration.name.text)
          .some((name) => !followed.has(name) && !isInside(name, declaration)),
    ),
  );
  for (const { via, ...member } of spelled)
    found.members.push({ ...member, isCertain: member.isCertain && !via.some((each) => shared.has(each)) });
  return found;
}

function keepsMembers(type: ts.Node): boolean {
  if (ts.isUnionTypeNode(type))
    return type.types.filter((each) => !/^(?:null|undefined)$/.test(each.getText())).length === 1;
  return [
    ts.isTypeLiteralNode,
    ts.isArrayTypeNode,
    ts.isParenthesizedTypeNode,
    ts.isIntersectionTypeNode,
    ts.isHeritageClause,
  ].some((is) => is(type));
}
