import { plainToInstance } from 'class-transformer';
import { z } from 'zod';
import { documentsFor } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest, type Lineup } from '../measuring/contest.js';
import { transformerClass, zodSchema } from '../models/peer-models.js';
import { deriveShape, withoutIntegers } from '../models/shape.js';
import { BARE, JsonJob } from './json-job.js';

const target = { atMost: 1.25, aheadOf: ['zod'] };

function lineup(job: JsonJob): Lineup {
  const { text, shape } = job;
  const schema = zodSchema(shape);
  const compiled = z.compile(schema, { strict: true });
  const model = transformerClass(shape);
  return {
    expected: job.plain,
    baseline: job.bare().read,
    mapwright: job.mapwright().read,
    peers: {
      zod: { run: () => schema.parse(JSON.parse(text)) },
      'zod compiled': { run: () => compiled.parse(JSON.parse(text)) },
      'class-transformer': { run: () => plainToInstance(model, JSON.parse(text)) },
    },
  };
}

/** `t.int` makes Mapwright search the text for lost fractions, so the second set of models shows what that costs. */
const MODELS = {
  read: deriveShape,
  'read with no t.int': (samples: unknown[]) => withoutIntegers(deriveShape(samples)),
};

export const row: Row = (settings) =>
  Object.entries(MODELS).flatMap(([work, modelOf]) =>
    documentsFor(settings.files).map(({ name, samples }) =>
      contest({ work, input: name, baseline: BARE.read, target }, settings, () => {
        const all = samples();
        return lineup(new JsonJob(all, modelOf(all)));
      }),
    ),
  );
