import type { MapperOptions } from '@mapwright/core';
import { type Format, MERGE_PATCH_TYPE, type Syntax } from '../media/formats.js';
import type { Ask, Node, Use } from './document.js';
import { eitherOf, fieldsOf, holdsFile, isNested } from './shapes.js';

/** How a form spells its nested fields. By default a client would flatten them, and lose their owner's name. */
function encodingOf(schema: Node, syntax: Syntax, components: Node): Node | undefined {
  if (syntax !== 'form' && syntax !== 'multipart') return undefined;
  const nested = fieldsOf(schema, components).named.filter((field) => isNested(field.schema, components));
  const entries = nested.map((field) => {
    // OpenAPI 3.0 has styles only for URL-encoded forms, but no JSON can hold a file.
    const asJson = syntax === 'multipart' && !holdsFile(field.schema, components);
    return [field.name, asJson ? { contentType: 'application/json' } : { style: 'deepObject', explode: true }];
  });
  return entries.length > 0 ? { encoding: Object.fromEntries(entries) } : undefined;
}

/**
 * The `content` of a body in each format, under each of the options that the route may choose. JSON Lines has the
 * schema of the whole list, as in OpenAPI 3.2: a generator would add that of one item to the response's type.
 */
export function contentOf(
  formats: readonly Format[],
  use: Omit<Use, 'mapper'>,
  choices: readonly MapperOptions[],
  ask: Ask,
): (components: Node) => Node {
  const asked = formats.map(({ essence, mediaType, syntax, mapper }) => {
    const mergePatch = use.update && essence === MERGE_PATCH_TYPE;
    const schemas = choices.map((options) => ask({ ...use, mergePatch, mapper: mapper.with(options) }));
    return { mediaType, syntax, schemas };
  });
  return (components) =>
    Object.fromEntries(
      asked.map(({ mediaType, syntax, schemas }) => {
        const schema = eitherOf(schemas.map((each) => each()));
        return [mediaType, { schema, ...encodingOf(schema, syntax, components) }];
      }),
    );
}
