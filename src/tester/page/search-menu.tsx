import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { profileOf } from '../profiles';
import type { RequestOf } from '../worker/jobs';
import { send } from './connection';
import { Menu } from './menu';
import type { Model } from './model';
import { useJob } from './runner';

export function SearchMenu({ model: { state, update, regex, notify } }: { readonly model: Model }): JSX.Element {
  const { pattern, flags, replacement } = state;
  const [request, setRequest] = useState<RequestOf<'search'>>();
  const answer = useJob('search', request);
  const countNotes = (replace: string | undefined): string[] =>
    replace !== undefined && profileOf(flags).hasReplaceCount && Number(state.replaceCount) > 0
      ? ['Search has no count, and replaces every match.']
      : [];
  useEffect(() => {
    if (!request || answer?.request !== request) return;
    const form = (answer.kind === 'answered' && answer.result) || { refused: 'It took too much time or memory.' };
    if ('refused' in form) notify({ message: `Not handed to Search. ${form.refused}`, isProblem: true });
    else send({ type: 'search', ...form, notes: [...form.notes, ...countNotes(form.replace)] });
    setRequest(undefined);
  }, [answer]);

  const replace = (): void => {
    // The replacement that is handed over should be in sight.
    update({ tab: 'Replace' });
    setRequest({ pattern, flags, replacement });
  };
  return (
    <Menu
      label="Search"
      title="Hand the regex to VS Code's Search"
      isDisabled={!regex}
      items={[
        { label: 'Search the workspace', run: () => setRequest({ pattern, flags }) },
        { label: 'Replace in the workspace', run: replace },
      ]}
    />
  );
}
