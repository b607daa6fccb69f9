import { toJsonSchema } from '@mapwright/schema';
import {
  FORMAT_NAMES,
  type FormatName,
  type Job,
  type Pane,
  type PaneName,
  type Problem,
  type Progress,
  type Report,
} from '../report.js';
import { inspect } from './inspect.js';
import { loadModel, type Model } from './model.js';
import { modelProblems, readProblems } from './problems.js';

/**
 * Loads a model, binds the input and fills each pane. `onProgress` hears of each step before it starts, so that what
 * came before a step that never ends is not lost.
 */
export async function evaluate(job: Job, onProgress: (progress: Progress) => void = () => {}): Promise<Report> {
  const problems: Problem[] = [...job.model.syntaxErrors];
  const panes: Partial<Record<PaneName, Pane>> = {};
  const report = { problems, panes };
  const begin = (step: string): void => onProgress({ report, step });
  if (problems.length > 0) return report;

  let model: Model;
  try {
    begin('loading the model');
    model = await loadModel(job.model.code, { indent: 2 });
  } catch (error) {
    problems.push(...modelProblems(error, job.model));
    return report;
  }
  const { type, mapper } = model;

  const told = new Set<string>();
  function fill(pane: PaneName, step: string, make: () => string): void {
    begin(step);
    try {
      panes[pane] = { text: make() };
    } catch (error) {
      const found = modelProblems(error, job.model);
      panes[pane] = { failure: found.map(({ message }) => message).join('\n') };
      // One mistake in the model shows in several panes.
      for (const problem of found.filter(({ message }) => !told.has(message))) {
        told.add(problem.message);
        problems.push({ ...problem, severity: 'warning', kind: `${problem.kind}, ${step}` });
      }
    }
  }

  let bound: { value: unknown } | undefined;
  try {
    begin('reading the input');
    // A line break at the end of an editor is not meant as part of the last value.
    const input = job.format === 'query' ? job.input.replace(/\n+$/, '') : job.input;
    bound = { value: mapper(job.format, 'read').readValue(input, type) };
  } catch (error) {
    problems.push(...readProblems(error, job));
    for (const { message } of problems) told.add(message);
  }

  for (const direction of ['read', 'write'] as const) {
    fill(`${direction}Schema`, 'deriving the schema', () =>
      JSON.stringify(toJsonSchema(type, { mapper: mapper('json', direction), direction }), null, 2),
    );
  }
  if (!bound) return report;

  const { value } = bound;
  fill('instance', 'showing the instance', () => inspect(value));
  for (const format of Object.keys(FORMAT_NAMES) as FormatName[]) {
    fill(format, `writing ${FORMAT_NAMES[format]}`, () => mapper(format, 'write').writeValueAsString(value, { type }));
  }
  return report;
}
