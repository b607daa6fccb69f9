import type { SchemaKeywords } from '../decorator.js';
import type { Schema } from '../schema.js';
import { orNull, withoutNull } from './alternatives.js';

const ANNOTATIONS = ['title', 'description', 'default', 'examples', 'example', 'deprecated', 'readOnly', 'writeOnly'];

const isAnnotation = (keyword: string): boolean => ANNOTATIONS.includes(keyword) || keyword.startsWith('x-');

function picked(keywords: SchemaKeywords, test: (keyword: string) => boolean): Schema {
  return Object.fromEntries(
    Object.entries(keywords).filter(([keyword, value]) => value !== undefined && test(keyword)),
  );
}

/** The keywords that describe a value and refuse none. */
export const annotationsIn = (keywords: SchemaKeywords): Schema => picked(keywords, isAnnotation);

function constrained(derived: Schema, constraints: Schema): Schema {
  const kept = constraints.type ? {} : derived;
  const merged: Schema = { ...kept, ...constraints };
  if (typeof constraints.items === 'object') {
    merged.items = overridden((kept.items ?? {}) as Schema, constraints.items as SchemaKeywords);
  }
  if (constraints.enum) delete merged.const;
  if (merged.enum?.length !== 0) return merged;
  // Validators refuse an empty enum, which is what an empty table gives.
  const { enum: _none, ...rest } = merged;
  return { ...rest, not: {} };
}

/** A derived schema with the user's keywords. They are about the values other than null, which stays allowed. */
export function overridden(derived: Schema, keywords: SchemaKeywords): Schema {
  const constraints = picked(keywords, (keyword) => keyword !== 'name' && !isAnnotation(keyword));
  if (Object.keys(constraints).length === 0) return { ...derived, ...annotationsIn(keywords) };
  const present = withoutNull(derived);
  const schema = constrained(present ?? derived, constraints);
  return { ...(present ? orNull(schema) : schema), ...annotationsIn(keywords) };
}
