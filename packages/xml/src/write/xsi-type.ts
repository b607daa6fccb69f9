import type { Planner, Writer } from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { XSI } from '../plan/names.js';
import { splitName } from '../plan/qualified-names.js';
import { xsiTypeIds } from '../plan/type-ids.js';
import { entriesOf, isTextNode, ObjectNode, textOf } from './node.js';

/** Refuses an `xsi:type` whose prefix the document would not declare. Other subtypes can be written all the same. */
export function withDeclaredTypes(writer: Writer, { settings }: Planner): Writer {
  const typeIds = xsiTypeIds(writer);
  const { namespaces = {} } = xmlOptions(settings);
  const isDeclared = (id: string): boolean => {
    const [prefix] = splitName(id);
    return ['', 'xml', 'xsi'].includes(prefix) || Object.hasOwn(namespaces, prefix);
  };
  const { wire } = writer;
  // The default subtype may have kept an id that the model does not know.
  const isOpen = typeIds.length > 0 && wire.kind === 'union' && wire.discriminator?.fallback !== undefined;
  if (!isOpen && typeIds.every(({ ids }) => ids.every(isDeclared))) return writer;
  return {
    wire,
    write(value, context) {
      const written = writer.write(value, context);
      const entries = written instanceof ObjectNode ? entriesOf(written) : [];
      const id = entries.find(([{ name, uri }]) => name === 'type' && uri === XSI)?.[1];
      if (!id || !isTextNode(id) || isDeclared(textOf(id))) return written;
      const hint = `give "${splitName(textOf(id))[0]}" its URI in the namespaces option`;
      return context.fail('invalid-value', 'the prefix of its xsi:type is not declared', undefined, hint);
    },
  };
}
