// The geometry of a railroad diagram. A track is entered on the left and left on the right, at the same height.
import { element, type SvgNode } from './svg';

export interface Track {
  readonly width: number;
  /** Its extent above and below the main line. */
  readonly up: number;
  readonly down: number;
  draw(x: number, y: number): SvgNode[];
}

const CHARACTER_WIDTH = 7.3;
const LINE_HEIGHT = 15;
const RADIUS = 8;
const GAP = 10;

function widthOf(text: string): number {
  // East Asian scripts and emoji take two cells of a monospace font.
  const cells = Array.from(text).reduce((sum, character) => sum + (character >= '\u2e80' ? 2 : 1), 0);
  return Math.ceil(cells * CHARACTER_WIDTH);
}

function rail(path: string): SvgNode {
  return element('path', { class: 'rail', d: path });
}

function label(text: string, x: number, y: number, anchor = 'middle'): SvgNode {
  return element('text', { class: 'label', x, y, 'text-anchor': anchor }, text);
}

/** A quarter circle; the signs give its direction. */
function bend(dx: 1 | -1, dy: 1 | -1, isClockwise: boolean): string {
  return `a${RADIUS} ${RADIUS} 0 0 ${isClockwise ? 1 : 0} ${dx * RADIUS} ${dy * RADIUS}`;
}

/** A track in the middle of a wider space, with rails out to both sides. */
function centred(track: Track, width: number, x: number, y: number): SvgNode[] {
  const margin = (width - track.width) / 2;
  const rails = margin > 0 ? [rail(`M${x} ${y}h${margin}m${track.width} 0h${margin}`)] : [];
  return [...rails, ...track.draw(x + margin, y)];
}

export function box(lines: readonly string[], isRounded: boolean): Track {
  const width = Math.max(...lines.map(widthOf)) + 16;
  const half = (lines.length * LINE_HEIGHT + 9) / 2;
  return {
    width,
    up: half,
    down: half,
    draw: (x, y) => [
      element('rect', { class: 'box', x, y: y - half, width, height: 2 * half, rx: isRounded ? 12 : 3 }),
      ...lines.map((line, index) =>
        element('text', { x: x + width / 2, y: y - half + 16 + index * LINE_HEIGHT, 'text-anchor': 'middle' }, line),
      ),
    ],
  };
}

export function sequence(tracks: readonly Track[]): Track {
  return {
    width: tracks.reduce((sum, { width }) => sum + width + GAP, tracks.length > 0 ? -GAP : 0),
    up: tracks.reduce((most, { up }) => Math.max(most, up), 0),
    down: tracks.reduce((most, { down }) => Math.max(most, down), 0),
    draw(start, y) {
      let x = start - GAP;
      return tracks.flatMap((track, index) => {
        const nodes = [...(index > 0 ? [rail(`M${x} ${y}h${GAP}`)] : []), ...track.draw(x + GAP, y)];
        x += GAP + track.width;
        return nodes;
      });
    },
  };
}

/** The first option is on the main line, since it is tried first. */
export function choice(options: readonly Track[]): Track {
  const inner = options.reduce((most, { width }) => Math.max(most, width), 0);
  let depth = 0;
  const rows = options.map((track, index) => {
    const above = options[index - 1];
    if (above) depth += Math.max(2 * RADIUS, above.down + 6 + track.up);
    return { track, depth };
  });
  return {
    width: inner + 4 * RADIUS,
    up: options[0]?.up ?? 0,
    down: depth + (options.at(-1)?.down ?? 0),
    draw: (x, y) =>
      rows.flatMap((row) => {
        const drop = row.depth - 2 * RADIUS;
        const path =
          row.depth === 0
            ? `h${2 * RADIUS}m${inner} 0h${2 * RADIUS}`
            : `${bend(1, 1, true)}v${drop}${bend(1, 1, false)}m${inner} 0${bend(1, -1, false)}v${-drop}${bend(1, -1, true)}`;
        return [rail(`M${x} ${y}${path}`), ...centred(row.track, inner, x + 2 * RADIUS, y + row.depth)];
      }),
  };
}

/** A way past the track above it, a way back below it, or both, with a caption underneath. */
export function repetition(track: Track, canSkip: boolean, canRepeat: boolean, caption: string): Track {
  const side = canSkip ? 2 * RADIUS : RADIUS + 2;
  const inner = Math.max(track.width, widthOf(caption) - side);
  const above = Math.max(2 * RADIUS, track.up + 7);
  const below = canRepeat ? Math.max(2 * RADIUS, track.down + 7) : track.down;
  const width = inner + 2 * side;
  return {
    width,
    up: canSkip ? above + 1 : track.up,
    down: below + (caption ? LINE_HEIGHT + 2 : 4),
    draw(x, y) {
      const [rise, drop] = [above - 2 * RADIUS, below - 2 * RADIUS];
      const skip = `M${x} ${y}${bend(1, -1, false)}v${-rise}${bend(1, -1, true)}h${inner}${bend(1, 1, true)}v${rise}${bend(1, 1, false)}`;
      const back = `M${x + side + inner} ${y}${bend(1, 1, true)}v${drop}${bend(-1, 1, true)}h${-inner}${bend(-1, -1, true)}v${-drop}${bend(1, -1, true)}`;
      const arrow = element('path', { class: 'arrow', d: `M${x + width / 2 - 4} ${y + below}l8 -4v8z` });
      return [
        ...(canSkip ? [rail(skip)] : []),
        ...(canRepeat ? [rail(back), arrow] : []),
        ...(caption ? [label(caption, x + width / 2, y + below + LINE_HEIGHT)] : []),
        ...centred(track, width, x, y),
      ];
    },
  };
}

export function framed(track: Track, caption: string): Track {
  const width = Math.max(track.width + 2 * GAP, widthOf(caption));
  const [top, bottom] = [Math.max(track.up, 6) + 7, Math.max(track.down, 6) + 7];
  return {
    width,
    up: top + LINE_HEIGHT + 1,
    down: bottom,
    draw: (x, y) => [
      element('rect', { class: 'frame', x, y: y - top, width, height: top + bottom, rx: 4 }),
      label(caption, x, y - top - 5, 'start'),
      ...centred(track, width, x, y),
    ],
  };
}

/** Wraps a track's drawing in a group, with an area for the pointer. */
export function grouped(track: Track, attributes: SvgNode['attributes']): Track {
  const area = (x: number, y: number): SvgNode =>
    element('rect', { class: 'area', x, y: y - track.up, width: track.width, height: track.up + track.down, rx: 4 });
  return { ...track, draw: (x, y) => [element('g', attributes, area(x, y), ...track.draw(x, y))] };
}

/** What a diagram adds to the width of its widest row. */
export const DIAGRAM_MARGIN = 56;

/** Tracks in sequence, as rows no wider than `width` where each track allows that. */
export function rowsOf(tracks: readonly Track[], width: number): Track[] {
  const rows: Track[][] = [[]];
  let used = 0;
  for (const track of tracks) {
    if (used > 0 && used + track.width > width) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(track);
    used += track.width + GAP;
  }
  return rows.map(sequence);
}

/** From the end of each row, the rail runs back under it to the start of the next. */
export function diagram(rows: readonly Track[]): SvgNode {
  const left = DIAGRAM_MARGIN / 2;
  const width = Math.max(...rows.map((row) => row.width)) + DIAGRAM_MARGIN;
  const terminal = (cx: number, cy: number): SvgNode => element('circle', { class: 'terminal', cx, cy, r: 4 });
  let top = 0;
  const nodes = rows.flatMap((row, index) => {
    const [isFirst, isLast] = [index === 0, index === rows.length - 1];
    const y = top + Math.max(row.up, isFirst ? 6 : RADIUS) + 8;
    const bottom = y + Math.max(row.down, isLast ? 6 : RADIUS) + 8;
    const right = left + row.width;
    const way = (turn: 1 | -1, drop: number): string =>
      `${bend(turn, 1, turn > 0)}v${drop - 2 * RADIUS}${bend(turn > 0 ? -1 : 1, 1, turn > 0)}`;
    const entry = isFirst ? [terminal(10, y), rail(`M14 ${y}H${left}`)] : [rail(`M${left} ${top}${way(-1, y - top)}`)];
    const exit = isLast
      ? [rail(`M${right} ${y}h14`), terminal(right + 18, y)]
      : [rail(`M${right} ${y}${way(1, bottom - y)}H${left}`)];
    top = bottom;
    return [...entry, ...row.draw(left, y), ...exit];
  });
  return element('svg', { width, height: top, viewBox: `0 0 ${width} ${top}` }, ...nodes);
}
