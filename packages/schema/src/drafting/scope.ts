import type { Traits } from '@mapwright/annotations';
import type { Direction, Rule, Settings, Wire } from '@mapwright/core/extension';
import type { SchemaKeywords } from '../decorator.js';
import type { Schema } from '../schema.js';
import type { Place } from './place.js';

export type WireOf<Kind extends Wire['kind']> = Extract<Wire, { kind: Kind }>;

/** What the drafts of one use share. */
export interface Scope {
  readonly direction: Direction;
  readonly settings: Settings;
  /** Whether the schema is for OpenAPI, where people and code generators read it more than validators do. */
  readonly openApi: boolean;
  /** `name` asks for a definition, where the value is no class's and so would have none. */
  schemaOf(rule: Rule, place: Place, name?: string): Schema;
  keywordsIn(traits: Traits): SchemaKeywords;
}
