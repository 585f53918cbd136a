/** Ends a translation for Search. The message is the cause, in a sentence. */
export class Untranslatable extends Error {}
