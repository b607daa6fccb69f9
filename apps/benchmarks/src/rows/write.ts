import { instanceToPlain, plainToInstance } from 'class-transformer';
import fastJsonStringify from 'fast-json-stringify';
import { documentsFor } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest, type Lineup } from '../measuring/contest.js';
import { declareModel } from '../models/mapwright-model.js';
import { jsonSchema, transformerClass } from '../models/peer-models.js';
import { typiaModel } from '../models/typia-model.js';
import { BARE, FORMS, JsonJob } from './json-job.js';

const TARGETS = { bytes: { atMost: 1, meanAtMost: 0.6 }, text: { atMost: 1.15, meanAtMost: 0.85 } };

function lineup(job: JsonJob): Lineup {
  const { plain, shape } = job;
  const stringify = fastJsonStringify(jsonSchema(shape));
  const typia = typiaModel(shape);
  const instances = plainToInstance(transformerClass(shape), plain);
  return {
    expected: plain,
    baseline: job.bare().write,
    mapwright: job.mapwright({ declare: declareModel }).write,
    peers: {
      ...(typia && { typia: job.writing(() => typia.stringify(plain)) }),
      'fast-json-stringify': job.writing(() => stringify(plain)),
      'class-transformer': job.writing(() => JSON.stringify(instanceToPlain(instances))),
    },
  };
}

export const row: Row = (settings) =>
  FORMS.flatMap((form) =>
    documentsFor(settings.files).map(({ name, samples }) =>
      contest({ work: `write ${form}`, input: name, baseline: BARE.write, target: TARGETS[form] }, settings, () =>
        lineup(new JsonJob(samples(), form)),
      ),
    ),
  );
