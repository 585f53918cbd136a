import { type Job, runJob } from './jobs';

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  const result = runJob(data);
  postMessage(result, { transfer: result.kind === 'done' ? [result.matches.offsets.buffer] : [] });
});
