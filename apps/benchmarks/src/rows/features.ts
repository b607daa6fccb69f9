import { CATALOGUE, documentsFor, ORDER } from '../documents/documents.js';
import type { Case, Row, Settings, Target } from '../measuring/case.js';
import { contest } from '../measuring/contest.js';
import {
  CREATORS,
  type Feature,
  LATE_TYPE_IDS,
  NAMING,
  POLYMORPHISM,
  STANDARD_DECORATORS,
  VIEW,
} from '../models/features.js';
import { type Direction, JsonJob } from './json-job.js';

function casesOf(feature: Feature, settings: Settings, target?: Target): Case[] {
  const directions: Direction[] = feature.readsOnly ? ['read'] : ['read', 'write'];
  return directions.flatMap((direction) =>
    documentsFor(settings.files, [ORDER, CATALOGUE]).map(({ name, samples }) =>
      contest(
        { work: `${direction} with ${feature.name}`, input: name, baseline: 'plain model', target },
        settings,
        () => {
          const job = new JsonJob(feature.adapt ? samples().map(feature.adapt) : samples());
          return {
            expected: job.plain,
            baseline: job.mapwright()[direction],
            mapwright: job.mapwright(feature)[direction],
          };
        },
      ),
    ),
  );
}

export const row: Row = (settings) => [
  ...[NAMING, VIEW, CREATORS, POLYMORPHISM, LATE_TYPE_IDS].flatMap((feature) =>
    casesOf(feature, settings, { atMost: 1.2 }),
  ),
  ...casesOf(STANDARD_DECORATORS, settings),
];
