import { plainToInstance } from 'class-transformer';
import { z } from 'zod';
import { documentsFor } from '../documents/documents.js';
import type { Row } from '../measuring/case.js';
import { contest } from '../measuring/contest.js';
import { transformerClass, zodSchema } from '../models/peer-models.js';
import { BARE, JsonJob } from './json-job.js';

const target = { atMost: 1.25, aheadOf: ['zod'] };

export const row: Row = (settings) =>
  documentsFor(settings.files).map(({ name, samples }) =>
    contest({ work: 'read', input: name, baseline: BARE.read, target }, settings, () => {
      const job = new JsonJob(samples());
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
    }),
  );
