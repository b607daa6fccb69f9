import { JsonProperty, type TypeLike } from '@mapwright/annotations';
import { type Constraints, constrain } from '@mapwright/constraints';
import { ORDER } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest } from '../measuring/contest.js';
import { type Declare, declareClass } from '../models/mapwright-model.js';
import { JsonJob } from './json-job.js';

/** Five keywords of different kinds. The last two are checked on each of an order's lines. */
const CONSTRAINTS: Readonly<Record<string, Constraints>> = {
  email: { format: 'email' },
  postal_code: { pattern: '^\\d{5}$' },
  lines: { minItems: 1 },
  title: { maxLength: 100 },
  quantity: { minimum: 1 },
};

const declare: Declare = (fields) =>
  declareClass(fields, ({ name, type }) => {
    const constraints = CONSTRAINTS[name];
    return JsonProperty(constraints ? constrain<TypeLike>(type, constraints) : type);
  });

export const row: Row = (settings) => [
  contest(
    { work: 'read with five constraints', input: ORDER.name, baseline: 'plain model', target: { atMost: 1.15 } },
    settings,
    () => {
      const job = new JsonJob(ORDER.samples());
      return { expected: job.plain, baseline: job.mapwright().read, mapwright: job.mapwright({ declare }).read };
    },
  ),
];
