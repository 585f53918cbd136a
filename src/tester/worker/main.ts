import { type JobName, JOBS } from './jobs';

/** `never` fits every job's request: the page's `Runner` is what ties a name to its type. */
addEventListener('message', ({ data }: MessageEvent<{ name: JobName; request: never }>) => {
  postMessage('started');
  postMessage({ result: JOBS[data.name](data.request) });
});
