import type { Naming, TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { presentWire, type Rule, type Wire } from '@mapwright/core/extension';
import { TOKEN } from '../media/media-type.js';
import type { AnyMapper } from '../options.js';
import { wiresOf } from './wires.js';

/** What a declared header or cookie takes. */
export interface Field {
  readonly list: boolean;
  readonly date: boolean;
}

/** How a route's `headers` or `cookies` are read. */
export interface HeaderPlan {
  readonly type: TypeLike;
  /** The service's `parameters`, with the options that headers and cookies need. */
  readonly mapper: AnyMapper;
  /** By wire name, aliases included. */
  readonly fields: ReadonlyMap<string, Field>;
  /** For the other names, if the type is a record or has an any-setter. */
  readonly rest: Field | undefined;
}

const TEXT: Field = { list: false, date: false };

const MAPPERS = /* @__PURE__ */ new WeakMap<AnyMapper, AnyMapper>();

/** A naming strategy is for camelCase members. A name such as `x-request-id` or `_ga` is on the wire as it stands. */
function headerMapper(parameters: AnyMapper, type: TypeLike): AnyMapper {
  const known = MAPPERS.get(parameters);
  if (known) return known;
  const { naming } = parameters.describe(type, 'read').settings;
  const rename: Naming = (name, context) => (naming && /^[a-z][a-zA-Z\d]*$/.test(name) ? naming(name, context) : name);
  const options = {
    naming: rename,
    nesting: 'brackets',
    wrapRoot: false,
    caseInsensitive: false,
    unknownProperties: 'ignore',
    closedProperties: 'ignore',
  } as const;
  const mapper = parameters.with(options);
  MAPPERS.set(parameters, mapper);
  return mapper;
}

function fieldOf(rule: Rule): Field {
  const wires = wiresOf(rule);
  return {
    list: wires.some(({ kind }) => kind === 'list' || kind === 'tuple'),
    date: wires.some((wire) => wire.kind === 'string' && wire.format === 'date-time'),
  };
}

function isNested(rule: Rule): boolean {
  const wire = presentWire(rule);
  const value = wire.kind === 'list' ? presentWire(wire.item) : wire;
  return value.kind === 'map' || value.kind === 'object';
}

/** Finds the names that `type` declares. Throws a `DefinitionError` for what no header or cookie could fill. */
export function planHeaders(part: 'headers' | 'cookies', type: TypeLike, parameters: AnyMapper): HeaderPlan {
  const mapper = headerMapper(parameters, type);
  const fields = new Map<string, Field>();
  const mistakes: string[] = [];
  let rest: Field | undefined;

  function collect(wire: Wire): void {
    if (wire.kind === 'union') {
      if (wire.discriminator) fields.set(wire.discriminator.name, TEXT);
    } else if (wire.kind === 'any' || wire.kind === 'map') {
      rest = wire.kind === 'map' ? fieldOf(wire.value) : TEXT;
    } else if (wire.kind === 'object') {
      if (wire.rest) rest = fieldOf(wire.rest);
      for (const { name, aliases, via, rule, inline } of wire.properties) {
        if (inline) {
          wiresOf(rule).forEach(collect);
        } else if (via.length > 0 || isNested(rule)) {
          mistakes.push(`A route's ${part} do not nest, but "${name}" does; t.embedded(…) reads JSON from one value`);
        } else {
          for (const each of [name, ...aliases]) fields.set(each, fieldOf(rule));
        }
      }
    } else {
      mistakes.push(`A route's ${part} are one object; write t.object({ name: type })`);
    }
  }

  wiresOf(mapper.describe(type, 'read').rule).forEach(collect);
  for (const name of fields.keys()) {
    if (!TOKEN.test(name)) mistakes.push(`HTTP does not allow the name "${name}" in a route's ${part}`);
  }
  if (mistakes.length > 0) throw new DefinitionError(mistakes);
  return { type, mapper, fields, rest };
}
