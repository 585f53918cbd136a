/** An SVG element as data, for the tester to show and for `svgText` to write. */
export interface SvgNode {
  readonly tag: 'svg' | 'g' | 'path' | 'rect' | 'circle' | 'text' | 'title' | 'style';
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly (SvgNode | string)[];
}

export function element(
  tag: SvgNode['tag'],
  attributes: SvgNode['attributes'],
  ...children: SvgNode['children']
): SvgNode {
  return { tag, attributes, children };
}

/** A saved diagram has no theme to follow. */
const STANDALONE_STYLE = `
svg { background: #fff; font: 12px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
text { fill: #1f2328; white-space: pre; }
.label { fill: #57606a; }
.rail, .terminal { fill: none; stroke: #57606a; stroke-width: 1.5; }
.terminal, .arrow { fill: #57606a; }
.box { stroke: #57606a; }
.literal > .box { fill: #ddf4ff; }
.set > .box { fill: #dafbe1; }
.position > .box { fill: #fff8c5; }
.reference > .box { fill: #fbefff; }
.frame { fill: none; stroke: #8c959f; stroke-dasharray: 4 3; }
.area { fill: none; }
`;

function escaped(text: string | number): string {
  return String(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function written(node: SvgNode | string): string {
  if (typeof node === 'string') return escaped(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(written).join('')}</${node.tag}>`;
}

/** A file of its own, with its colours in it. */
export function svgText({ attributes, children }: SvgNode): string {
  const root = element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', ...attributes },
    element('style', {}, STANDALONE_STYLE),
    ...children,
  );
  return `${written(root)}\n`;
}
