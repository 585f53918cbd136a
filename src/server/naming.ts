// Names groups as the user has chosen, for an editor that asks for the names.
import { siteAt } from '../site/source-file';
import { workspaceEditOf } from './documents';
import type { NamingPlan, NamingRequest } from './protocol';
import type { Session } from './session';
import { withoutLinks } from './settings';

export async function planNaming({ uri, position, names }: NamingRequest, session: Session): Promise<NamingPlan> {
  const targets = await session.settings.targetsFor(uri);
  return session.keeper.settled(uri, (): NamingPlan => {
    const file = session.fileAt(uri);
    const site = file && siteAt(file.source, file.document.offsetAt(position));
    const [naming] = site
      ? session.service.refactoringsOf(site, file.source, ({ id }) => id === 'nameGroups', targets, names)
      : [];
    if (!file || !naming) return { refused: 'There is no numbered group here any more.' };
    const { result } = naming;
    return 'declined' in result
      ? { refused: withoutLinks(result.declined) }
      : { edit: workspaceEditOf(result.edits, file) };
  });
}
