import { DefinitionError, ObjectMapper } from '@mapwright/core';
import type { SchemaUse } from '../options.js';
import type { Schema } from '../schema.js';
import { Definition, ROOT } from './definition.js';
import { Drafter } from './drafter.js';
import { checkedName } from './type-names.js';

let plainMapper: ObjectMapper | undefined;

/** The draft of one use of a type, with all the definitions that it leads to filled in. */
export function draftUse(use: SchemaUse, openApi: boolean): Schema {
  const { type, mapper, direction = 'read', update, mergePatch, view, name, inline } = use;
  if (direction !== 'read' && direction !== 'write') {
    throw new DefinitionError([`The option "direction" must be 'read' or 'write'`]);
  }
  plainMapper ??= new ObjectMapper();
  const description = (mapper ?? plainMapper).describe(type, direction, { view });
  const drafter = new Drafter(description, direction, openApi);
  const patching = mergePatch === true && direction === 'read';
  const value = drafter.draft({ merged: patching || (update === true && direction === 'read'), patching });
  const { rootName } = description;
  const schema: Schema =
    rootName === undefined
      ? value
      : { type: 'object', properties: { [rootName]: value }, required: [rootName], additionalProperties: false };

  const body = Definition.behind(schema)?.body ?? schema;
  if (inline) return body;
  if (name === undefined) return schema;
  const named = new Definition(checkedName(name), drafter.purpose);
  named.body = body;
  return named.referenceFrom(ROOT);
}
