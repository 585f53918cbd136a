// An example with one of its groups left out, or there twice.
import { isGroup } from '../syntax/tree';
import { at, type Change, change, quoted } from './change';
import { type Example, stretchOf } from './pieces';

export function partChanges(example: Example): Change[] {
  const { regex, text, match } = example;
  return regex.nodes.filter(isGroup).flatMap((group) => {
    const stretch = stretchOf(group, example);
    if (!stretch || (stretch.start === match.start && stretch.end === match.end)) return [];
    const part = text.slice(stretch.start, stretch.end);
    const { min = 1, max = 1 } = group.parent.type === 'Quantifier' ? group.parent : {};
    // Only what brings its own separator can stand twice.
    const isItem = /\w/.test(part) && /^\W|\W$/.test(part);
    const canLack = min === 0 || isItem || stretch.start === match.start;
    return [
      ...(canLack ? [change(min === 0 ? 'no option' : 'no part', `no ${quoted(part)}`, stretch, '')] : []),
      ...(isItem && max === 1 ? [change('part twice', `${quoted(part)} twice`, at(stretch.end), part)] : []),
    ];
  });
}
