import { DefinitionError, LimitError, MappingError, ParseError, type Position } from '@mapwright/core';
import type { CompiledModel, Job, Problem } from '../report.js';
import { inspect } from './inspect.js';
import { spanAt, spanOfMention, spanOfThrow } from './spans.js';

const kindOf = (error: unknown): string => (error instanceof Error ? error.name : 'Error');

/** Each of the things that an error lists, with the exception behind it. */
function partsOf(error: unknown): (Partial<Position> & { readonly message: string; readonly cause?: unknown })[] {
  if (error instanceof MappingError) return [...error.issues];
  if (error instanceof DefinitionError) return error.problems.map((message) => ({ message, cause: error.cause }));
  if (error instanceof ParseError || error instanceof LimitError) return [error];
  return [{ message: error instanceof Error ? error.message : `The model threw ${inspect(error)}`, cause: error }];
}

/** An error as problems in the model, each at the place that it names, else where it was thrown, else at the root. */
export function modelProblems(error: unknown, model: CompiledModel): Problem[] {
  const { outline, source } = model;
  const isOurs = error instanceof DefinitionError || error instanceof MappingError;
  const end = source.trimEnd().length;
  return partsOf(error).map(({ message, cause }) => ({
    editor: 'model',
    severity: 'error',
    kind: kindOf(error),
    message,
    span: (isOurs ? spanOfMention(message, outline) : undefined) ??
      spanOfThrow(cause ?? error, model) ??
      outline.exports.get('default') ?? { from: end, to: end },
  }));
}

/** An error on reading, which may be the input's fault or the model's. */
export function readProblems(error: unknown, { model, input, format }: Job): Problem[] {
  if (!(error instanceof MappingError || error instanceof ParseError || error instanceof LimitError)) {
    return modelProblems(error, model);
  }
  const problem = { editor: 'input', severity: 'error', kind: error.name } as const;
  const problems: Problem[] = partsOf(error).map(({ message, line = 1, column = 1 }) => ({
    ...problem,
    message,
    span: spanAt(input, { line, column }, format),
  }));
  if (error instanceof MappingError && error.truncated) {
    problems.push({
      ...problem,
      severity: 'warning',
      message: 'There may be more: limits.maxIssues stopped the search',
    });
  }
  return problems;
}
