// Steps that let a value and its separator stand several times, as the labels of a host name do.
import { insert } from '../../../text/span';
import type { Regex } from '../../regex';
import type * as AST from '../../syntax/ast';
import { charactersOf } from '../../syntax/class-contents';
import { shown, type Step, step } from '../step';

const COST = 8;

/** Only for a separator that the text has more than once. */
export function repetitionsFor({ nodes, flags, source }: Regex, text: string): Step[] {
  const isPair = (run: AST.Element | undefined, mark: AST.Element | undefined): boolean => {
    if (run?.type !== 'Quantifier' || run.max === 1 || mark?.type !== 'Character') return false;
    const character = String.fromCodePoint(mark.value);
    const isApart = charactersOf(run.element, flags)?.has(mark.value) === false;
    return isApart && /[^\p{L}\d]/u.test(character) && text.split(character).length > 2;
  };
  return nodes
    .flatMap((node) =>
      node.type === 'Alternative' ? node.elements.map((element, at) => [element, node.elements[at + 1]]) : [],
    )
    .flatMap(([run, mark]) =>
      run && mark && isPair(run, mark)
        ? step(
            `Let ${shown(source.slice(run.start, mark.end))} repeat`,
            COST,
            insert(run.start, '(?:'),
            insert(mark.end, ')+'),
          )
        : [],
    );
}
