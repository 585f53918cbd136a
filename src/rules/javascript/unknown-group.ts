// Adds the missing groups that only JavaScript lets pass: in a backreference, and from `match` with g.
import { mayReadGroups } from '../../languages/javascript/groups/group-reads';
import { JavaScriptSite } from '../../languages/javascript/javascript-site';
import type { Rule } from '../rule';
import { unknownGroup as shared } from '../unknown-group';
import { backreferenceReports } from './missing-groups/backreference-reports';
import { driftedTypeReports } from './missing-groups/drifted-type-reports';
import { globalMatchReports } from './missing-groups/global-match-reports';

export const unknownGroup: Rule = {
  ...shared,
  description:
    `${shared.description} In TypeScript it also covers a [type of the groups](refactorings.md#type-the-groups) that serves this regex ` +
    'alone: a member that is no group, and a `string` whose group can be unset, in a type that lists every group and ' +
    'either marks another as optional or extends the type of a match. A type may leave groups out.',
  check(site, context) {
    // The others show an input, which a hole would be part of.
    if (!(site instanceof JavaScriptSite) || site.pattern.holes.length > 0) return shared.check(site, context);
    const ofGlobal = mayReadGroups(site) ? globalMatchReports(site) : [];
    return [...backreferenceReports(site), ...ofGlobal, ...driftedTypeReports(site), ...shared.check(site, context)];
  },
};
