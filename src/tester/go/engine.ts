export { pythonEngine as startEngine } from '../python/engine';
