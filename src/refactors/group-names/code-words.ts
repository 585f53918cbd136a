// Which of the names in code say what a group holds.
import { joined, singular, wordsOf } from './words';

export const MEANINGLESS =
  /^(?:[a-w]|(?:[a-z]|group|grp|cap|capture|match|arg|param|part|str)\d+|match(?:e[sd])?|groups?|captured?|cap|tmp|temp|ret|res|results?|out|output|exports|undefined|length)$/i;
export const VAGUE =
  /^(?:(?!id|ip)..?|str|string|text|txt|val|tok|raw|input|data|item|arg|obj|part|inner|current|next|found)$/i;
/** Words that say that something is a regex or a match, or how it is used. */
export const PLUMBING =
  /^(?:r|re|rx|rex|reg|rgx|regexe?s?|reg?exps?|ex|exp|expr|pat|patt|patterns?|m|match(?:e[srd])?|res|results?|parts|rules?|test|check|valid|is|has|get|find|extract|parse[dr]?|only|strict|global|default|the|my|new|tmp|temp|found|exec|groups?|captures?|exports|value|all)\d*$/;
/** A name that starts with one of these says what is done, and not to what. */
const ACTION =
  /^(?:un|re)?(?:escape|strip|trim|split|replace|remove|clean|skip|ignore|exclude|include|filter|search|fold|folding|no|not|non|invalid|should|can|needs|contains|starts|ends)$/;

/** `VERSION_PATTERN` and `versionMatch` both give version. */
export function subjectIn(names: readonly string[]): string | undefined {
  return names
    .map((name) => wordsOf(name).filter((word) => !PLUMBING.test(word)))
    .filter((words) => words.length <= 3 && !words.some((word) => ACTION.test(word)))
    .map((words) => singular(joined(...words).replace(/(?<=[a-z]{5})\d$/, '')))
    .find((name) => name.length > 2 || name === 'id');
}
