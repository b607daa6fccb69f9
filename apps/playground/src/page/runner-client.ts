import type { Job, Progress, Report } from '../report.js';

const STEP_SECONDS = 5;

/** Each job gets a new worker, so that it sees nothing of the last, and can be stopped wherever it is. */
export function run(job: Job, signal: AbortSignal): Promise<Report> {
  signal.throwIfAborted();
  const worker = new Worker('runner.js');
  let timer: ReturnType<typeof setTimeout> | undefined;
  let report: Report = { problems: [], panes: {} };

  return new Promise<Report>((resolve, reject) => {
    const fail = (kind: string, message: string): void =>
      resolve({ ...report, problems: [...report.problems, { editor: 'model', severity: 'error', kind, message }] });

    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = ({ message }) => fail('Error', message ?? 'The worker that runs the model did not load');
    worker.onmessage = ({ data }: MessageEvent<Progress>) => {
      report = data.report;
      clearTimeout(timer);
      if (!data.step) return resolve(report);
      const message = `Stopped after ${STEP_SECONDS} seconds of ${data.step}; the model may have an endless loop`;
      timer = setTimeout(() => fail('Timeout', message), STEP_SECONDS * 1000);
    };
    worker.postMessage(job);
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}
