import { Refusal, type TimeKind } from '../time-kind.js';
import type { ClassName, TemporalApi } from './api.js';

/** Runs a call to Temporal. Its messages quote the input, so `found` is said instead. */
export function attempt<Value>(make: () => Value, found: string): Value | Refusal {
  try {
    return make();
  } catch {
    return new Refusal(found);
  }
}

/** The members of a kind that follow from its class. */
export function valuesOf<Name extends ClassName>(api: TemporalApi, className: Name) {
  type Value = InstanceType<TemporalApi[Name]>;
  const type = api[className];
  const tag = `Temporal.${className}`;
  // `instanceof` fails between implementations, but all have the same tags and read each other's text.
  const fromValue = (value: unknown): Value | Refusal | undefined => {
    if (value instanceof type) return value as Value;
    if ((value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] !== tag) return undefined;
    return attempt(
      () => type.from(String(value)) as Value,
      'one whose calendar or zone the Temporal in use does not have',
    );
  };
  return {
    name: className.charAt(0).toLowerCase() + className.slice(1),
    expectedValue: `a ${tag}`,
    fromValue,
    fromObject: fromValue,
    toText: (value: Value) => String(value),
  } satisfies Partial<TimeKind<Value>>;
}
