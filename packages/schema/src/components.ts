import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { type Definition, reachableFrom } from './drafting/definition.js';
import { draftUse } from './drafting/draft-use.js';
import { type Form, mergeAlike } from './naming/forms.js';
import { nameForms } from './naming/names.js';
import type { ComponentOptions, SchemaUse } from './options.js';
import type { Schema } from './schema.js';
import { dialectOf } from './targets/dialects.js';
import { render } from './targets/render.js';

/** The `components` of an OpenAPI document. */
export interface OpenApiComponents {
  schemas: Record<string, Schema>;
}

export interface CollectedSchemas {
  components: OpenApiComponents;
  /** The schema of each use, in order. A class's is a `$ref` to its component. */
  schemas: Schema[];
}

const asUse = (given: TypeLike | SchemaUse): SchemaUse =>
  typeof given === 'object' && given !== null && 'type' in given ? given : { type: given };

/**
 * The schemas of an API's requests and responses, with the components that they share. Names depend on which forms
 * of a class there are, so pass all of a document's uses at once. The default direction is `'read'`.
 *
 * @example
 * const { components, schemas: [body, response] } = collectSchemas(
 *   [{ type: User, direction: 'read' }, { type: t.array(User), direction: 'write', view: Public }],
 *   { mapper },
 * );
 */
export function collectSchemas(
  uses: readonly (TypeLike | SchemaUse)[],
  options: ComponentOptions = {},
): CollectedSchemas {
  const dialect = dialectOf(options.target ?? 'openapi-3.1');
  if (!dialect.openApi) {
    throw new DefinitionError([
      "The target of components is 'openapi-3.0' or 'openapi-3.1'; for others use toJsonSchema",
    ]);
  }
  const drafts = uses.map(asUse).map((use) => {
    const {
      mapper = options.mapper,
      direction = options.direction,
      update = options.update,
      mergePatch = options.mergePatch,
      view = options.view,
    } = use;
    return draftUse({ ...use, mapper, direction, update, mergePatch, view }, true);
  });
  const forms = mergeAlike(reachableFrom(drafts));
  const names = nameForms([...new Set(forms.values())], options.reservedNames ?? []);
  const pointerTo = (definition: Definition): string =>
    `#/components/schemas/${names.get(forms.get(definition) as Form)}`;
  const rendered = (schema: Schema): Schema => render(schema, dialect, pointerTo, true);
  return {
    components: { schemas: Object.fromEntries([...names].map(([form, name]) => [name, rendered(form.body)])) },
    schemas: drafts.map(rendered),
  };
}

/**
 * The `components` of an OpenAPI document: `types` and every class that they hold. Without a direction it has both,
 * and a class that is not read as it is written becomes `User` and `UserInput`.
 *
 * @example
 * const document = { openapi: '3.1.0', info, paths, components: toOpenApiComponents([User, Order], { mapper }) };
 */
export function toOpenApiComponents(
  types: readonly (TypeLike | SchemaUse)[],
  options: ComponentOptions = {},
): OpenApiComponents {
  const uses = types.map(asUse).flatMap((use) => {
    const changes = (use.update ?? options.update) || (use.mergePatch ?? options.mergePatch);
    const given = use.direction ?? options.direction ?? (changes && 'read');
    return (given ? [given] : (['write', 'read'] as const)).map((direction) => ({ ...use, direction }));
  });
  return collectSchemas(uses, options).components;
}
