import { documentsFor } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest } from '../measuring/contest.js';
import { declareModel } from '../models/mapwright-model.js';
import { JsonJob } from './json-job.js';

/** Within 5% counts as level. */
const target = { atMost: 1.05 };

export const row: Row = (settings) =>
  (['read', 'write'] as const).flatMap((direction) =>
    documentsFor(settings.files).map(({ name, samples }) =>
      contest(
        {
          work: `${direction} with model()`,
          input: name,
          baseline: 'annotate',
          target: direction === 'read' ? target : undefined,
        },
        settings,
        () => {
          const job = new JsonJob(samples());
          return {
            expected: job.plain,
            baseline: job.mapwright()[direction],
            mapwright: job.mapwright({ declare: declareModel })[direction],
          };
        },
      ),
    ),
  );
