import { instanceToPlain, plainToInstance } from 'class-transformer';
import fastJsonStringify from 'fast-json-stringify';
import { documentsFor } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest } from '../measuring/contest.js';
import { jsonSchema, transformerClass } from '../models/peer-models.js';
import { BARE, JsonJob, writing } from './json-job.js';

const target = { atMost: 1.15, levelWith: ['fast-json-stringify'] };

export const row: Row = (settings) =>
  documentsFor(settings.files).map(({ name, samples }) =>
    contest({ work: 'write', input: name, baseline: BARE.write, target }, settings, () => {
      const job = new JsonJob(samples());
      const { plain, shape } = job;
      const stringify = fastJsonStringify(jsonSchema(shape));
      const instances = plainToInstance(transformerClass(shape), plain);
      return {
        expected: plain,
        baseline: job.bare().write,
        mapwright: job.mapwright().write,
        peers: {
          'fast-json-stringify': writing(() => stringify(plain)),
          'class-transformer': writing(() => JSON.stringify(instanceToPlain(instances))),
        },
      };
    }),
  );
