import { plainToInstance } from 'class-transformer';
import { z } from 'zod';
import { documentsFor } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest, type Lineup } from '../measuring/contest.js';
import { declareModel } from '../models/mapwright-model.js';
import { transformerClass, zodSchema } from '../models/peer-models.js';
import { typiaModel } from '../models/typia-model.js';
import { BARE, FORMS, JsonJob } from './json-job.js';

const TARGETS = { bytes: { atMost: 1.15, meanAtMost: 0.5 }, text: { atMost: 1.3, meanAtMost: 0.85 } };

function lineup(job: JsonJob): Lineup {
  const { shape } = job;
  const schema = zodSchema(shape);
  const compiled = z.compile(schema, { strict: true });
  const typia = typiaModel(shape);
  const model = transformerClass(shape);
  return {
    expected: job.plain,
    baseline: job.bare().read,
    mapwright: job.mapwright({ declare: declareModel }).read,
    peers: {
      ...(typia && { typia: job.reading(typia.assertParse) }),
      'zod compiled': job.reading((text) => compiled.parse(JSON.parse(text))),
      zod: job.reading((text) => schema.parse(JSON.parse(text))),
      'class-transformer': job.reading((text) => plainToInstance(model, JSON.parse(text))),
    },
  };
}

export const row: Row = (settings) =>
  FORMS.flatMap((form) =>
    documentsFor(settings.files).map(({ name, samples }) =>
      contest({ work: `read ${form}`, input: name, baseline: BARE.read, target: TARGETS[form] }, settings, () =>
        lineup(new JsonJob(samples(), form)),
      ),
    ),
  );
