export { support } from '../python/support';
