import { type ComponentChild, h, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { MAX_DIAGRAM_NODES, railroadOf } from '../../../regex/diagram/railroad';
import { type SvgNode, svgText } from '../../../regex/diagram/svg';
import type { Span } from '../../../text/span';
import { send } from '../connection';
import { indexAfterKey, StepButton, Toggle } from '../controls';
import type { Model } from '../model';

const ZOOMS = [0.5, 0.65, 0.8, 1, 1.25, 1.5, 2];
/** A row that cannot be wrapped is shrunk to fit, but only while it can still be read. */
const LEAST_FIT = 0.7;

export function DiagramTab({ model: { regex, lit, light } }: { readonly model: Model }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(Infinity);
  const [zoomStep, setZoomStep] = useState(ZOOMS.indexOf(1));
  const [isFitted, setFitted] = useState(false);
  const zoom = ZOOMS[zoomStep] ?? 1;
  const diagram = useMemo(() => regex && railroadOf(regex, width / zoom), [regex, width, zoom]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? Infinity));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [diagram === undefined]);
  const zoomBy = (steps: number): void => setZoomStep(Math.max(0, Math.min(ZOOMS.length - 1, zoomStep + steps)));
  if (!diagram)
    return (
      <p class="muted">
        {regex
          ? `A pattern of more than ${MAX_DIAGRAM_NODES.toLocaleString('en-US')} parts is not drawn.`
          : 'A valid pattern is drawn here.'}
      </p>
    );

  const fullWidth = zoom * Number(diagram.attributes.width);
  const point = ({ target }: Pick<Event, 'target'>): void => {
    const { start, end } = (target as Element).closest<SVGElement>('.part')?.dataset ?? {};
    light(start === undefined ? undefined : { start: Number(start), end: Number(end) });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const parts = [...(event.currentTarget as Element).querySelectorAll<SVGElement>('.part')];
    const next = parts[indexAfterKey(event.key, parts.indexOf(event.target as SVGElement), parts.length) ?? -1];
    if (!next) return;
    event.preventDefault();
    next.focus();
    point({ target: next });
  };
  return (
    <>
      <div class="row one-line">
        <StepButton label="Zoom out" sign="−" onClick={() => zoomBy(-1)} />
        <StepButton label="Zoom in" sign="+" onClick={() => zoomBy(1)} />
        <span class="muted cut">
          <span class="where-wide">Point at a part, or use the arrow keys.</span>
        </span>
        <Toggle isOn={isFitted} title="Shrink the diagram to the width of the panel" onChange={setFitted}>
          Fit
        </Toggle>
        <button type="button" onClick={() => send({ type: 'save', format: 'svg', text: svgText(diagram) })}>
          Save as SVG…
        </button>
      </div>
      <div
        ref={box}
        style={{ '--width': `${fullWidth}px`, '--least-width': `${zoom > 1 ? fullWidth : LEAST_FIT * fullWidth}px` }}
        class={isFitted ? 'diagram fitted' : 'diagram'}
        role="group"
        aria-label="Railroad diagram"
        tabIndex={0}
        onMouseOver={point}
        onMouseLeave={() => light(undefined)}
        onKeyDown={onKeyDown}
      >
        {drawn(diagram, lit)}
      </div>
    </>
  );
}

function drawn(node: SvgNode | string, lit: Span | undefined): ComponentChild {
  if (typeof node === 'string') return node;
  const { attributes } = node;
  const isLit = lit !== undefined && attributes['data-start'] === lit.start && attributes['data-end'] === lit.end;
  const asPart = 'data-start' in attributes && {
    role: 'group',
    tabindex: -1,
    class: `${attributes.class ?? ''}${isLit ? ' lit' : ''}`,
  };
  return h(node.tag as string, { ...attributes, ...asPart }, ...node.children.map((child) => drawn(child, lit)));
}
