import type { JSX } from 'preact';
import type { CurvePoint } from '../../../regex/backtracking/curve';

const [WIDTH, HEIGHT] = [320, 130];
const [LEFT, RIGHT, TOP, BOTTOM] = [58, 10, 8, 22];

export function GrowthPlot({ points }: { readonly points: readonly CurvePoint[] }): JSX.Element {
  const longest = Math.max(...points.map(({ length }) => length));
  const most = Math.max(...points.map(({ steps }) => steps));
  const x = (length: number): number => LEFT + ((WIDTH - LEFT - RIGHT) * length) / longest;
  const y = (steps: number): number => HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * steps) / most;
  const number = (value: number): string => value.toLocaleString('en-US');
  const pointText = ({ length, steps }: CurvePoint): string => `${number(length)} characters: ${number(steps)} steps`;
  return (
    <figure>
      <figcaption class="caption">Steps against the length of the slow input</figcaption>
      <svg
        class="plot"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`Growth of the steps. ${points.slice(-3).map(pointText).join('; ')}`}
      >
        <path class="axis" d={`M${LEFT} ${TOP}V${y(0)}H${x(longest)}`} />
        <text x={LEFT - 5} y={TOP + 7} text-anchor="end">
          {number(most)}
        </text>
        <text x={LEFT - 5} y={y(0)} text-anchor="end">
          0
        </text>
        <text x={x(longest)} y={HEIGHT - 6} text-anchor="end">
          {number(longest)} characters
        </text>
        <polyline points={points.map(({ length, steps }) => `${x(length)},${y(steps)}`).join(' ')} />
        {points.map((point) => (
          <circle key={point.length} cx={x(point.length)} cy={y(point.steps)} r="2.5">
            <title>{pointText(point)}</title>
          </circle>
        ))}
      </svg>
    </figure>
  );
}
