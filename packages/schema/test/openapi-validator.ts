import type { CollectedSchemas } from '@mapwright/schema';
import { Validator } from '@seriousme/openapi-schema-validator';

const validator = new Validator();

/** What is wrong with a document that answers with each of these schemas, if anything. */
export async function openApiErrors({ components, schemas }: CollectedSchemas, target: string): Promise<unknown> {
  const paths = schemas.map((schema, index) => [
    `/${index}`,
    { get: { responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } } } },
  ]);
  const { errors } = await validator.validate({
    openapi: target === 'openapi-3.0' ? '3.0.3' : '3.1.0',
    info: { title: 'Example', version: '1' },
    paths: Object.fromEntries(paths),
    components,
  });
  return errors;
}
