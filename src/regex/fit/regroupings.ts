// Steps that move the border between what one part takes and what the next does.
import { insert, replace } from '../../text/span';
import type { Regex } from '../regex';
import { holdsCapture } from '../repairs/pattern-text';
import { bodyStart } from '../syntax/tree';
import type { Expectation } from './captures';
import { quoted, shown, type Step, step } from './step';

export function regroupings({ nodes }: Regex, wrong: readonly Expectation[]): Step[] {
  const steps: Step[] = [];
  for (const node of nodes) {
    if (node.type === 'Quantifier' && node.min < node.max && !node.possessive)
      steps.push(
        node.greedy
          ? step(`Make ${shown(node.raw)} lazy`, 7, insert(node.end, '?'))
          : step(`Make ${shown(node.raw)} greedy`, 7, replace({ start: node.end - 1, end: node.end }, '')),
      );
    if (node.type !== 'Alternative' || node.parent.type === 'Conditional' || holdsCapture(node)) continue;
    const earlier = node.parent.alternatives.find((each) => each.start < node.start && node.raw.startsWith(each.raw));
    if (earlier) {
      const swap = [replace(earlier, node.raw), replace(node, earlier.raw)];
      steps.push(step(`Try ${shown(node.raw)} before ${shown(earlier.raw)}`, 6, ...swap));
    }
  }
  for (const { groups, text, label } of wrong) {
    const [, mark] = /^(["']).*\1$/s.exec(text ?? '') ?? [];
    for (const group of mark ? groups : []) {
      const source = `${mark}[^${mark}]*${mark}|`;
      steps.push(step(`Let ${label} take a text in ${quoted(mark ?? '')}`, 7, insert(bodyStart(group), source)));
    }
  }
  return steps;
}
