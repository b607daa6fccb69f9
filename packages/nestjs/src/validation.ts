import type { Anything, TypeLike } from '@mapwright/annotations';
import { type MapperOptions, presentWire, type Rule, type WireProperty } from '@mapwright/core';
import { badRequest, type Endpoint, type Patch, type ProblemIssue } from '@mapwright/http';
import { DEFAULT_MAPPER } from './default-mapper.js';

interface ValidationError {
  readonly property: string;
  readonly constraints?: Readonly<Record<string, string>>;
  readonly children?: readonly ValidationError[];
}

/** The two functions of class-validator. A patch is applied synchronously, and so checked by the second. */
export interface Validator {
  validate(object: object, options: { forbidUnknownValues: boolean }): Promise<readonly ValidationError[]>;
  validateSync(object: object, options: { forbidUnknownValues: boolean }): readonly ValidationError[];
}

type Parts = Readonly<Record<'params' | 'query' | 'body', unknown>>;
type Keys = readonly string[];

/** A class with no constraints is valid, where class-validator would by default refuse it. */
const OPTIONS = { forbidUnknownValues: false };

const MAX_ISSUES = 100;

/**
 * The instances in a value, each with its keys. class-validator does not look into lists and plain objects by itself.
 */
function* instancesIn(value: unknown, keys: Keys = [], seen = new Set<unknown>()): Generator<[object, Keys]> {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  const isList = Array.isArray(value) || value instanceof Set;
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const entries = value instanceof Map ? value : isList ? [...value].entries() : isPlain && Object.entries(value);
  if (!entries) yield [value, keys];
  else for (const [key, item] of entries) yield* instancesIn(item, [...keys, String(key)], seen);
}

function propertiesOf(rule: Rule, seen = new Set<Rule>()): readonly WireProperty<Rule>[] {
  const wire = presentWire(rule);
  if (wire.kind === 'object') return wire.properties;
  return wire.kind === 'union' && !seen.has(rule)
    ? wire.options.flatMap((one) => propertiesOf(one, seen.add(rule)))
    : [];
}

/** Members' names as the wire names that the client sent. */
function pointerOf([key, ...rest]: Keys, rule: Rule | undefined): string {
  if (key === undefined) return '';
  const wire = rule && presentWire(rule);
  const property = rule && propertiesOf(rule).find((each) => each.property.member === key);
  const names = property ? [...property.via, ...(property.inline ? [] : [property.name])] : [key];
  const inner = property?.rule ?? (wire?.kind === 'list' ? wire.item : wire?.kind === 'map' ? wire.value : undefined);
  return names.map((name) => `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('') + pointerOf(rest, inner);
}

interface Failure {
  readonly keys: Keys;
  readonly code: string;
  readonly detail: string;
}

function failuresOf(errors: readonly ValidationError[], above: Keys): Failure[] {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => {
    const keys = [...above, String(property)];
    const own = Object.entries(constraints).map(([code, detail]) => ({ keys, code, detail }));
    return [...own, ...failuresOf(children, keys)];
  });
}

function issuesOf(failures: Failure[], part: keyof Parts, { route, options }: Endpoint<unknown>): ProblemIssue[] {
  if (failures.length === 0) return [];
  const { mapper = DEFAULT_MAPPER, parameters = mapper } = options;
  const type: TypeLike = (route[part] as Anything).patches ?? route[part];
  const fixed = typeof route.read === 'object' ? route.read : {};
  const more: MapperOptions = { view: null, ...{ params: { naming: null }, query: {}, body: fixed }[part] };
  const { rule } = (part === 'body' ? mapper : parameters).describe(type, 'read', more);
  return failures.slice(0, MAX_ISSUES + 1).map(({ keys, code, detail }) => ({
    in: part === 'params' ? 'path' : part,
    pointer: pointerOf(keys, rule),
    code,
    detail,
  }));
}

function throwIfAny(issues: ProblemIssue[]): void {
  if (issues.length > 0) throw badRequest(issues.slice(0, MAX_ISSUES), { truncated: issues.length > MAX_ISSUES });
}

/** Runs class-validator on a request's parts. */
export class Validation {
  constructor(private readonly validator: Validator) {}

  /** Throws a problem, or returns the parts with a patch that checks its result. */
  async check(parts: Parts, endpoint: Endpoint<unknown>): Promise<Parts> {
    const isPatch = 'patches' in Object(endpoint.route.body);
    const issues: ProblemIssue[] = [];
    for (const part of ['params', 'query', ...(isPatch ? [] : ['body' as const])] as const) {
      let failures: Failure[] = [];
      for (const [instance, keys] of instancesIn(parts[part])) {
        const errors = await this.validator.validate(instance, OPTIONS);
        if (errors.length > 0) failures = failures.concat(failuresOf(errors, keys));
        if (failures.length > MAX_ISSUES) break;
      }
      issues.push(...issuesOf(failures, part, endpoint));
    }
    throwIfAny(issues);
    return isPatch ? { ...parts, body: this.checking(parts.body as Patch<unknown>, endpoint) } : parts;
  }

  private checking(patch: Patch<unknown>, endpoint: Endpoint<unknown>): Patch<unknown> {
    return {
      applyTo: (target, check) =>
        patch.applyTo(target, (result) => {
          const failures = [...instancesIn(result)].flatMap(([instance, keys]) =>
            failuresOf(this.validator.validateSync(instance, OPTIONS), keys),
          );
          throwIfAny(issuesOf(failures, 'body', endpoint));
          return check?.(result);
        }),
    };
  }
}
