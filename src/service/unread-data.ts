// For data that cannot be read whole. Whether it is a schema decides whether that is worth a word.
export { showsSchema } from '../languages/registry';
