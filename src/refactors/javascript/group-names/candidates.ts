// The names that each group could have, with what JavaScript code says of them.
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { groupReadsOf } from '../../../languages/javascript/groups/group-reads';
import type { Regex } from '../../../regex/regex';
import { candidatesFor, type Group } from '../../group-names/candidates';
import { namesFromCode } from './from-code';
import { subjectOf, topicOf } from './from-regex-name';

export function groupsWithCandidates(site: JavaScriptSite, regex: Regex): Group[] {
  const uses = site.views.map((view) => ({
    script: view.script,
    reads: groupReadsOf(view, regex, view.possibleUsage),
  }));
  return candidatesFor(regex, {
    topic: topicOf(site),
    subject: subjectOf(site),
    namesOf: (number) => uses.flatMap(({ reads, script }) => namesFromCode(number, reads, script)),
    isRead: (number) => uses.some(({ reads }) => reads.numbered.some(({ group }) => group === number)),
  });
}
