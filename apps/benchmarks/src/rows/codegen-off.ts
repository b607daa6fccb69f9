import { ObjectMapper } from '@mapwright/core';
import { documentsFor } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest } from '../measuring/contest.js';
import { BARE, JsonJob } from './json-job.js';

const target = { atMost: 2.5 };

export const row: Row = (settings) =>
  (['read', 'write'] as const).flatMap((direction) =>
    documentsFor(settings.files).map(({ name, samples }) =>
      contest(
        { work: `${direction} text with codegen off`, input: name, baseline: BARE[direction], target },
        settings,
        () => {
          const job = new JsonJob(samples(), 'text');
          const mapper = new ObjectMapper({ codegen: 'off' });
          return {
            expected: job.plain,
            baseline: job.bare()[direction],
            mapwright: job.mapwright({ mapper })[direction],
          };
        },
      ),
    ),
  );
