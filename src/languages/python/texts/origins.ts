// The calls and constants that give a path of the system, or a file's text with its own line ends.
import type { OriginCode, OriginRows } from '../../../flow/texts/origins';
import { argumentFor, argumentsOf } from '../arguments';
import { isBinding, type Scopes } from '../scopes';
import { plainStringOf } from '../sites/strings';
import { calleeName, lastName, type Node } from '../syntax';
import { bindingsReaching, importedNameOf, resolved } from '../values';

const ROWS: OriginRows = [
  ['separator', /^os\.(?:path\.)?sep$/],
  [
    'relative-path',
    /^(?:os\.path\.(?:join|normpath|relpath)|os\.(?:path\.)?sep\.join|glob\.i?glob|pathlib\.Path)\(\)$/,
  ],
  ['absolute-path', /^(?:os\.getcwd|os\.path\.(?:abspath|realpath|expanduser)|pathlib\.Path\.(?:cwd|home))\(\)$/],
  ['absolute-path', /^tempfile\.(?:gettempdir|mkdtemp)\(\)$/],
  ['argument', /^os\.(?:fspath|path\.dirname)\(\)$/],
];
/** What gives a `Path` of a `Path`. */
const PATH_MEMBER = /^(?:parent|resolve|absolute|joinpath|expanduser|relative_to|with_(?:name|suffix)|r?glob|iterdir)$/;
/** These have no universal newlines. */
const OPENS_RAW = /^(?:codecs\.open|urllib\.request\.urlopen)$/;
const OPEN_PARAMETERS = ['file', 'mode', 'buffering', 'encoding', 'errors', 'newline'];

export function originAt(node: Node, scopes: Scopes): ReturnType<OriginCode<Node>['originAt']> {
  const { type } = node;
  if (type === 'binary_operator') return node.operators[0] === '/' ? { from: node.child('left') } : undefined;
  if (type === 'list_comprehension' || type === 'generator_expression') return { from: node.child('body') };
  if (type === 'identifier' && isBinding(node)) return originOfTarget(node, scopes);
  if (type === 'identifier' && node.text === '__file__') return 'absolute-path';
  const callee = type === 'call' ? node.child('function') : undefined;
  const name =
    type === 'identifier' || type === 'attribute' || callee ? importedNameOf(callee ?? node, scopes) : undefined;
  const [kind] = (name && ROWS.find(([, names]) => names.test(callee ? `${name}()` : name))) || [];
  if (kind) return kind === 'argument' ? { from: argumentsOf(node)[0]?.value } : kind;
  const [member = '', object] = [lastName(callee ?? node), (callee ?? node).child('object')];
  if (!object) return undefined;
  if (PATH_MEMBER.test(member)) return { from: object };
  const isFetched = /^(?:text|content)$/.test(member) && /^(?:requests|httpx)\.get$/.test(makerName(object, scopes));
  return isFetched || member === 'read_bytes' || (member === 'read' && isRawFile(object, scopes)) ? 'file' : undefined;
}

/** The folder that `os.walk` gives, and the item that `enumerate` does. */
function originOfTarget(target: Node, scopes: Scopes): ReturnType<typeof originAt> {
  const list = target.parent?.field === 'left' ? target.parent : undefined;
  const call = list?.parent?.child('right');
  if (!list || !call) return undefined;
  if (list.children[1] === target && calleeName(call) === 'enumerate') return { from: argumentsOf(call)[0]?.value };
  return list.children[0] === target && makerName(call, scopes) === 'os.walk' ? 'relative-path' : undefined;
}

/** A file that is opened as text gives `\n` for `\r\n`, unless it is told not to. */
function isRawFile(file: Node, scopes: Scopes): boolean {
  const call = valueOf(file, scopes);
  if (OPENS_RAW.test(makerName(call, scopes))) return true;
  if (calleeName(call) !== 'open') return false;
  const given = argumentsOf(call, OPEN_PARAMETERS);
  const modes = given.filter(({ parameter }) => parameter === 'mode' || parameter === 'file');
  return (
    modes.some(({ value }) => /^(?:rb|br|r\+b|rb\+)$/.test(plainStringOf(value)?.text ?? '')) ||
    plainStringOf(argumentFor(given, 'newline')?.value) !== undefined
  );
}

function makerName(node: Node, scopes: Scopes): string {
  return importedNameOf(valueOf(node, scopes).child('function'), scopes) ?? '';
}

/** Also through the `as` of a `with`. */
function valueOf(node: Node, scopes: Scopes): Node {
  const [binding, another] = bindingsReaching(node, scopes);
  const item = !another && binding?.parent?.type === 'as_pattern_target' ? binding.parent.parent : undefined;
  return item?.children[0] ?? resolved(node, scopes);
}
