import type { JSX } from 'preact';
import { TABS, type TesterState } from '../state';
import { indexAfterKey } from './controls';
import type { Model } from './model';
import { CompareTab } from './tabs/compare';
import { DebugTab } from './tabs/debug';
import { DiagramTab } from './tabs/diagram';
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
  Compare: CompareTab,
  Diagram: DiagramTab,
  Debug: DebugTab,
  Syntax: SyntaxTab,
};

const SHOW_THE_RUN = new Set<TesterState['tab']>(['Matches', 'Replace', 'Split']);

export function Tabs({ model }: { readonly model: Model }): JSX.Element {
  const current = model.state.tab;
  const Panel = PANELS[current];
  const onKeyDown = (event: KeyboardEvent): void => {
    const tab = TABS[indexAfterKey(event.key, TABS.indexOf(current), TABS.length) ?? -1];
    if (!tab) return;
    event.preventDefault();
    model.update({ tab });
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <section class="pane tabs">
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {TABS.map((tab) => (
          <button
            key={tab}
            id={`tab-${tab}`}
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
        aria-labelledby={`tab-${current}`}
      >
        <Panel model={model} />
      </div>
    </section>
  );
}
