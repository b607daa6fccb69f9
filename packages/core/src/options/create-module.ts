import type { Module } from '../contract/module.js';
import { DefinitionError } from '../errors/errors.js';

const TABLES = ['serializers', 'deserializers', 'codecs', 'abstractTypes'];
const OTHERS = ['mixIns', 'modifyProperties', 'rules'];

/**
 * Bundles extensions for a mapper's `modules`.
 *
 * @example
 * const decimals = createModule({
 *   codecs: [[Decimal, t.codec(t.decimal, { read: (text) => new Decimal(text), write: (d) => d.toFixed() })]],
 * });
 */
export function createModule(parts: Module): Module {
  const entries = Object.entries(parts)
    .filter(([, part]) => part !== undefined)
    .map(([name, part]) => [name, Symbol.iterator in Object(part) ? [...part] : part]);
  const mistakes = entries.flatMap(([name, part]) => {
    if (!TABLES.includes(name)) {
      return OTHERS.includes(name) ? [] : `A module has no "${name}"; it has ${[...TABLES, ...OTHERS].join(', ')}`;
    }
    return Symbol.iterator in Object(part) && [...part].every((pair) => Array.isArray(pair) && pair.length === 2)
      ? []
      : `A module's ${name} are pairs, as in [[TheClass, …]]`;
  });
  if (mistakes.length > 0) throw new DefinitionError(mistakes);
  return Object.freeze(Object.fromEntries(entries));
}
