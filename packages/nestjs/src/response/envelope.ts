import { type Anything, annotate, type Class, createDecorator, type TypeLike } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions } from '@mapwright/core';
import { isScalar, presentWire, type Rule, type RuleFactory } from '@mapwright/core/extension';
import { classOf, isObject } from '../objects.js';
import { propertiesOf } from '../wires.js';
import { copyWith } from './replace.js';

/** A value to write, with what to write it by. */
export interface Output {
  readonly value: unknown;
  readonly type: TypeLike | undefined;
  readonly options: MapperOptions;
}

/** Envelopes are shallow, and what lies deeper may be a whole graph of entities. */
const MAX_DEPTH = 4;

/** The keys under which `value` holds one of `wanted`, at the least depth that it does. */
export function pathTo(value: unknown, wanted: Pick<Set<unknown>, 'has'>): string[] | undefined {
  let level: [unknown, string[]][] = [[value, []]];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const found = level.filter(([each]) => wanted.has(each));
    // A scalar may equal another member by chance, as a count of 200 does a status.
    if (found.length > 0) return (found.find(([, path]) => path.at(-1) === 'data') ?? found[0])?.[1];
    level = level.flatMap(([each, path]) =>
      isObject(each) && !ArrayBuffer.isView(each)
        ? Object.entries(each).map(([key, item]): [unknown, string[]] => [item, [...path, key]])
        : [],
    );
  }
  return undefined;
}

const holders = new WeakMap<object, Class<{ value: unknown }>>();

/** An object that is written as `value` is under `type`, wherever it stands. */
function typed(value: unknown, type: TypeLike): object {
  if (!holders.has(type)) {
    const factory: RuleFactory = {
      writer(_holder, { layout, label }, planner) {
        const inner = planner.writer(type, { layout, label, traits: {} });
        return { wire: inner.wire, write: (holder: Anything, context) => inner.write(holder.value, context) };
      },
    };
    const decorator = createDecorator('Mapped', ['class'], { 'mapwright.nestjs.result': { factory } });
    holders.set(
      type,
      annotate(
        class Result {
          value: unknown;
        },
        { class: decorator },
      ),
    );
  }
  return Object.assign(Object.create(holders.get(type)?.prototype as object), { value });
}

function replacedAt(value: Anything, [key, ...rest]: string[], replace: (found: unknown) => unknown): unknown {
  if (key === undefined) return replace(value);
  const entries = Object.entries(value);
  return copyWith(
    value,
    entries.map(([name, item]) => [name, name === key ? replacedAt(item, rest, replace) : item]),
  );
}

/** `only` and `except` name the paths of the declared type, which now lies deeper. */
function movedTo(path: string[], envelope: Anything, options: MapperOptions): MapperOptions {
  const beside: string[] = [];
  const names: string[] = [];
  path.reduce((holder, key) => {
    if (Array.isArray(holder)) return holder[Number(key)];
    beside.push(...Object.keys(holder).flatMap((other) => (other === key ? [] : [...names, other].join('.'))));
    // A model may rename the member.
    names.push(classOf(holder) ? '*' : key);
    return holder[key];
  }, envelope);
  const moved = (paths: readonly string[]): string[] => paths.map((each) => [...names, each].join('.'));
  const { only, except } = options;
  return { ...options, only: only && [...moved(only), ...beside], except: except && moved(except) };
}

/** How well a value suits a rule, to tell a type that describes an envelope from one that describes its content. */
export function fitOf(value: unknown, rule: Rule): number {
  const wire = presentWire(rule);
  const properties = propertiesOf(rule);
  if (wire.kind === 'object' && wire.class && value instanceof wire.class) return Number.POSITIVE_INFINITY;
  if (wire.kind === 'list' || wire.kind === 'tuple') return Number(isObject(value) && Symbol.iterator in value);
  if (wire.kind === 'map' && isObject(value)) {
    // Any object is a map of something, so it is the values that tell.
    const items = value instanceof Map ? [...value.values()] : Object.values(value);
    return Number(
      items.every((item) =>
        isObject(item)
          ? fitOf(item, wire.value) > 0
          : item === null || isScalar(wire.value) || fitOf(item, wire.value) > 0,
      ),
    );
  }
  if (properties.length === 0) return Number(wire.kind === 'any');
  return isObject(value) ? properties.filter(({ property }) => property.member in value).length : 0;
}

/**
 * Where an interceptor has put the handler's result inside another value, has the declared type apply to the result.
 * `results` are the result and its copies, and `rule` is the declared type's.
 */
export function withTypeInside(output: Output, results: Pick<Set<unknown>, 'has'>, rule: Rule): Output {
  const { value, type, options } = output;
  const path = pathTo(value, results);
  const fit = fitOf(value, rule);
  const result = path?.reduce((holder: Anything, key) => holder[key], value);
  if (path && type && (fit === 0 || fitOf(result, rule) > fit)) {
    const wrapped = replacedAt(value, path, (found) => (found === undefined ? found : typed(found, type)));
    return { value: wrapped, type: undefined, options: movedTo(path, value, options) };
  }
  if (fit > 0 || propertiesOf(rule).length === 0 || !isObject(value) || Object.keys(value).length === 0) return output;
  throw new DefinitionError([
    "An interceptor has replaced the handler's result with an object that has no member of the declared response; keep the result whole inside it, or declare that object's type as the response",
  ]);
}
