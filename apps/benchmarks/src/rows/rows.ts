import type { Case, Row, Settings } from '../measuring/case.js';

/** Loaded on demand, so that a process holds no library that its row does not use. */
const ROWS = {
  read: () => import('./read.js'),
  write: () => import('./write.js'),
  cold: () => import('./cold.js'),
  'tiny-lines': () => import('./tiny-lines.js'),
  skipping: () => import('./skipping.js'),
  retention: () => import('./retention.js'),
  features: () => import('./features.js'),
  constraints: () => import('./constraints.js'),
  model: () => import('./model.js'),
  'type-check': () => import('./type-check.js'),
  'codegen-off': () => import('./codegen-off.js'),
  bigint: () => import('./bigint.js'),
  xml: () => import('./xml.js'),
  yaml: () => import('./yaml.js'),
  csv: () => import('./csv.js'),
  scale: () => import('./scale.js'),
  size: () => import('./size.js'),
  streams: () => import('./streams.js'),
} satisfies Record<string, () => Promise<{ row: Row }>>;

export type RowName = keyof typeof ROWS;

export const ROW_NAMES = Object.keys(ROWS) as RowName[];

/** The rows that can measure a JSON file. */
export const FILE_ROWS: readonly RowName[] = ['read', 'write', 'cold', 'features', 'model', 'codegen-off', 'bigint'];

/** The rows that `--also-node` measures again. */
export const JSON_ROWS: readonly RowName[] = ['read', 'write', 'cold', 'tiny-lines', 'skipping', 'bigint'];

export const casesOf = async (name: RowName, settings: Settings): Promise<Case[]> => (await ROWS[name]()).row(settings);
