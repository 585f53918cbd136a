import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { countOf, withCommas } from '../../../text/quoting';
import type { ExportRequest } from '../../match-export';
import { MAX_EXPORT_LENGTH } from '../../messages';
import { send } from '../connection';
import { Menu, type MenuItem } from '../menu';
import type { Model, Run } from '../model';
import { useJob } from '../runner';

interface Export {
  readonly to: 'save' | 'copy';
  readonly request: ExportRequest;
}

export function ExportMenu({ model, run }: { readonly model: Model; readonly run: Run }): JSX.Element {
  const { regex, notify } = model;
  const { matches, request } = run;
  const [wanted, setWanted] = useState<Export>();
  const answer = useJob('export', wanted?.request);
  useEffect(() => {
    if (!wanted || answer?.request !== wanted.request) return;
    const text = answer.kind === 'answered' ? answer.result : undefined;
    const reason =
      answer.kind === 'answered'
        ? `it would have more than ${withCommas(MAX_EXPORT_LENGTH)} characters`
        : 'it took too much time or memory';
    if (text === undefined) notify({ message: `Nothing was exported: ${reason}.`, isProblem: true });
    else send(wanted.to === 'copy' ? { type: 'copy', text } : { type: 'save', format: wanted.request.format, text });
    setWanted(undefined);
  }, [answer]);

  const item = (label: string, to: Export['to'], format: ExportRequest['format']): MenuItem => ({
    label,
    run() {
      const names = regex?.groups.map(({ name }) => name) ?? [];
      setWanted({ to, request: { format, text: request.text, matches, names } });
    },
  });
  return (
    <Menu
      label="Export"
      title={`Export ${matches.isCapped ? 'the first ' : ''}${countOf(matches.count, 'match', 'matches')} with the groups`}
      isDisabled={model.isRunning}
      items={[
        item('Save as CSV…', 'save', 'csv'),
        item('Save as JSON…', 'save', 'json'),
        item('Copy as CSV', 'copy', 'csv'),
        item('Copy as JSON', 'copy', 'json'),
      ]}
    />
  );
}
