export { type Damage, textDamage, treeDamage } from './damage.ts';
export type { Feature, Kind, Model, ModelOptions } from './model.ts';
export { models, type Sample, samples } from './models.ts';
export { respellings } from './spellings.ts';
