export { PROFILE } from '../python/profile';
