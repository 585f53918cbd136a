// Marks matches and groups in the visible part of the test text.
import type { Extension, Range } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from '@codemirror/view';
import type { MatchList } from '../worker/run-regex';
import { firstMatchFrom, groupClass, spanAt } from '../match-list';

class EmptyMatch extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { className: 'empty-match' });
  }

  override eq(): boolean {
    return true;
  }
}

const EMPTY_MATCH = Decoration.widget({ widget: new EmptyMatch(), side: 1 });
/** Two shades keep neighbouring matches apart. */
const SHADES = [Decoration.mark({ class: 'match' }), Decoration.mark({ class: 'match odd' })] as const;
const CURRENT = Decoration.mark({ class: 'match current' });

export function matchMarks(list: MatchList, current: number | undefined): Extension {
  return ViewPlugin.fromClass(
    class {
      marks: DecorationSet;
      private isStale = false;

      constructor(view: EditorView) {
        this.marks = visibleMarks(view, list, current);
      }

      update({ view, docChanged, viewportChanged, changes }: ViewUpdate): void {
        // Until the next result arrives, the marks move with the text.
        this.isStale ||= docChanged;
        if (docChanged) this.marks = this.marks.map(changes);
        else if (viewportChanged && !this.isStale) this.marks = visibleMarks(view, list, current);
      }
    },
    { decorations: (plugin) => plugin.marks },
  );
}

function visibleMarks(
  { visibleRanges, state }: EditorView,
  list: MatchList,
  current: number | undefined,
): DecorationSet {
  const marks: Range<Decoration>[] = [];
  let match = 0;
  for (const { from, to } of visibleRanges)
    for (match = Math.max(match, firstMatchFrom(list, from)); match < list.count; match++) {
      const whole = spanAt(list, match, 0);
      if (!whole || whole.start > to || whole.end > state.doc.length) break;
      marks.push(
        whole.start === whole.end
          ? EMPTY_MATCH.range(whole.start)
          : (match === current && list.count > 1 ? CURRENT : SHADES[match % 2 ? 1 : 0]).range(whole.start, whole.end),
      );
      for (let group = 1; group < list.spansPerMatch; group++) {
        const span = spanAt(list, match, group);
        if (span && span.start < span.end && span.end <= state.doc.length)
          marks.push(Decoration.mark({ class: groupClass(group) }).range(span.start, span.end));
      }
    }
  return Decoration.set(marks, true);
}
