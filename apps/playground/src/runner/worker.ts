import type { Job, Progress } from '../report.js';
import { evaluate } from './evaluate.js';

addEventListener('message', async ({ data }: MessageEvent<Job>) => {
  const tell = (progress: Progress): void => postMessage(progress);
  // `reportError` reaches the page as the worker's `error` event, which a rejection would not.
  await evaluate(data, tell).then((report) => tell({ report }), reportError);
});
