import type { JSX } from 'preact';
import { TABS, type TesterState } from '../state';
import { indexAfterKey } from './controls';
import { LineFit, showsLineFit } from './line-fit';
import type { Model } from './model';
import { CompareTab } from './tabs/compare';
import { DebugTab } from './tabs/debug';
import { DiagramTab } from './tabs/diagram';
import { EdgeCasesTab } from './tabs/edge-cases';
import { ExamplesTab } from './tabs/examples';
import { MatchesTab } from './tabs/matches';
import { ReplaceTab } from './tabs/replace';
import { SplitTab } from './tabs/split';
import { SyntaxTab } from './tabs/syntax';

const PANELS: Readonly<Record<TesterState['tab'], (props: { readonly model: Model }) => JSX.Element>> = {
  Matches: MatchesTab,
  Replace: ReplaceTab,
  Split: SplitTab,
  Examples: ExamplesTab,
  'Edge cases': EdgeCasesTab,
  Compare: CompareTab,
  Diagram: DiagramTab,
  Debug: DebugTab,
  Syntax: SyntaxTab,
};

const SHOW_THE_RUN = new Set<TesterState['tab']>(['Matches', 'Replace', 'Split']);

/** `aria-labelledby` would read a space as the end of an id. */
function idOf(tab: TesterState['tab']): string {
  return `tab-${tab.replace(' ', '-')}`;
}

export function focusTab(tab: TesterState['tab']): void {
  document.getElementById(idOf(tab))?.focus();
}

export function Tabs({ model }: { readonly model: Model }): JSX.Element {
  const current = model.state.tab;
  const Panel = showsLineFit(model) ? LineFit : PANELS[current];
  const onKeyDown = (event: KeyboardEvent): void => {
    const tab = TABS[indexAfterKey(event.key, TABS.indexOf(current), TABS.length) ?? -1];
    if (!tab) return;
    event.preventDefault();
    model.update({ tab });
    focusTab(tab);
  };
  return (
    <section class="pane tabs">
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {TABS.map((tab) => (
          <button
            key={tab}
            id={idOf(tab)}
            type="button"
            role="tab"
            aria-selected={tab === current}
            aria-controls="panel"
            tabIndex={tab === current ? 0 : -1}
            onClick={() => model.update({ tab })}
          >
            {tab}
          </button>
        ))}
      </div>
      <div
        id="panel"
        role="tabpanel"
        aria-busy={model.isRunning && SHOW_THE_RUN.has(current)}
        aria-labelledby={idOf(current)}
      >
        <Panel model={model} />
      </div>
    </section>
  );
}
