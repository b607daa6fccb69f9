import type { TypeLike } from '@mapwright/annotations';
import { Definition, reachableFrom } from './drafting/definition.js';
import { draftUse } from './drafting/draft-use.js';
import { type Form, mergeAlike } from './naming/forms.js';
import { nameForms } from './naming/names.js';
import type { JsonSchemaOptions } from './options.js';
import type { Schema } from './schema.js';
import { dialectOf } from './targets/dialects.js';
import { render } from './targets/render.js';

/**
 * The JSON Schema of what a mapper reads as `type`, or with `direction: 'write'` of what it writes.
 *
 * @example
 * const validate = new Ajv2020().compile(toJsonSchema(User, { mapper }));
 */
export function toJsonSchema(type: TypeLike, options: JsonSchemaOptions = {}): Schema {
  const { mapper, direction, update, mergePatch, view, target = 'draft-2020-12' } = options;
  const dialect = dialectOf(target);
  const draft = draftUse({ type, mapper, direction, update, mergePatch, view }, dialect.openApi);
  const forms = mergeAlike(reachableFrom([draft]));
  const formOf = (definition: Definition): Form => forms.get(definition) as Form;
  const top = Definition.behind(draft);
  const root = top && formOf(top);

  // OpenAPI's schemas end up inside a document, where a pointer from the schema's root would lead nowhere.
  const isRecursive = (form: Form): boolean => reachableFrom([form.body]).some((each) => formOf(each) === form);
  const apart = [...new Set(forms.values())].filter((form) => form !== root && (!dialect.openApi || isRecursive(form)));
  const names = nameForms(apart, []);
  const pointerTo = (definition: Definition): string | undefined => {
    const form = formOf(definition);
    if (form === root) return '#';
    return names.has(form) ? `#/${dialect.definitions}/${names.get(form)}` : undefined;
  };
  const rendered = (schema: Schema): Schema => render(schema, dialect, pointerTo, false);

  const definitions = [...names].map(([form, name]) => [name, rendered(form.body)]);
  return {
    ...(dialect.uri && { $schema: dialect.uri }),
    ...rendered(root?.body ?? draft),
    ...(definitions.length > 0 && { [dialect.definitions]: Object.fromEntries(definitions) }),
  };
}
