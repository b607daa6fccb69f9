import type { TypeLike } from '@mapwright/annotations';
import { type MapperOptions, ObjectMapper } from '@mapwright/core';
import { collectSchemas, type SchemaOptions, type SchemaTarget, toJsonSchema } from '@mapwright/schema';
import { Ajv, type Options } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import { TARGETS } from './shorthand.ts';

type Validate = (document: unknown) => boolean;

/** Compiles for any target with Ajv, which refuses unknown keywords and formats, and checks the meta-schema. */
export function compilerWith(formats: Record<string, (text: string) => boolean> = {}) {
  const options: Options = { allowUnionTypes: true, strictTuples: false, strictTypes: false, ownProperties: true };
  const openApi = { ...options, keywords: ['components', 'discriminator', 'example'], formats: { decimal: true } };
  const ajvs = {
    'draft-2020-12': new Ajv2020(options),
    'draft-07': new Ajv(options),
    'openapi-3.0': new Ajv(openApi),
    'openapi-3.1': new Ajv2020(openApi),
  };
  for (const ajv of Object.values(ajvs)) {
    addFormats(ajv);
    for (const [name, test] of Object.entries(formats)) ajv.addFormat(name, test);
  }
  return (type: TypeLike, target: SchemaTarget, options: SchemaOptions): Validate => {
    if (target === 'draft-2020-12' || target === 'draft-07')
      return ajvs[target].compile(toJsonSchema(type, { ...options, target }));
    const { components, schemas } = collectSchemas([type], { ...options, target });
    return ajvs[target].compile({ allOf: schemas, components });
  };
}

export const validatorOf = compilerWith();

interface Documents {
  readonly good?: readonly unknown[];
  readonly bad?: readonly unknown[];
  /** Bad in a way that OpenAPI 3.0 has no keyword for. */
  readonly badBeyond30?: readonly unknown[];
}

function expectVerdicts(judge: string, accepts: Validate, { good = [], bad = [], badBeyond30 = [] }: Documents): void {
  const refusable = judge === 'openapi-3.0' ? bad : [...bad, ...badBeyond30];
  const wrong = { refused: good.filter((each) => !accepts(each)), accepted: refusable.filter((each) => accepts(each)) };
  expect(wrong, judge).toEqual({ refused: [], accepted: [] });
}

/** Expects the mapper, and the read schema in every target, to accept the good documents and refuse the bad. */
export function expectReads(type: TypeLike, documents: Documents, options?: MapperOptions): void {
  const mapper = new ObjectMapper(options);
  expectVerdicts('the mapper', (document) => mapper.tryReadValue(JSON.stringify(document), type).ok, documents);
  for (const target of TARGETS) expectVerdicts(target, validatorOf(type, target, { mapper }), documents);
}

/** Expects the write schema in every target to accept what is written for the good values, and refuse the bad documents. */
export function expectWrites(type: TypeLike, { good = [], ...bad }: Documents, options?: MapperOptions): void {
  const mapper = new ObjectMapper(options);
  const written = good.map((value) => JSON.parse(mapper.writeValueAsString(value, { type })));
  for (const target of TARGETS)
    expectVerdicts(target, validatorOf(type, target, { mapper, direction: 'write' }), { good: written, ...bad });
}
