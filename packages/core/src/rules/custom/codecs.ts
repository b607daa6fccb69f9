import type { Codec, TypeLike } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { RuleFactory } from '../../contract/planner.js';
import { FAILED, type Reader, type Writer } from '../../contract/rule.js';
import { restarted } from '../../plan/sites.js';
import { misfit } from '../misfit.js';
import { acceptingInstances } from './instances-as-input.js';

/** Reads by `inner`, and gives the result to the user code that `source` names. */
export function convertingReader(
  inner: Reader,
  source: string,
  convert: (wire: unknown) => unknown,
  then?: (value: unknown, node: unknown, context: Context) => unknown,
): Reader {
  return {
    wire: inner.wire,
    custom: inner.custom,
    read(node, context, owner) {
      const wire = inner.read(node, context, owner);
      if (wire === FAILED || wire === undefined) return wire;
      return context.whenReady([wire], ([ready]) => {
        const value = context.guard(source, node, () => convert(ready));
        return then && value !== FAILED ? then(value, node, context) : value;
      });
    },
  };
}

/** Writes by `inner` what the user code that `source` names makes of a value. */
export function convertingWriter(inner: Writer, source: string, convert: (value: unknown) => unknown): Writer {
  return {
    wire: inner.wire,
    write(value, context) {
      // Null may be among a codec's values. If it is not, that says more than the exception would.
      const tried =
        value === null ? context.attempt(1, () => context.guard(source, undefined, () => convert(value))) : undefined;
      if (tried?.value === FAILED) return misfit(context, 'a value', value);
      const wire = tried ? tried.value : context.guard(source, undefined, () => convert(value));
      return wire === FAILED || wire === undefined ? wire : inner.write(wire, context);
    },
  };
}

export const codecs: RuleFactory = {
  reader(type, site, planner) {
    const inner = planner.reader(type.of[0] as TypeLike, restarted(site));
    const reader = convertingReader(inner, 'the codec', (wire) => (type.detail as Codec<unknown, unknown>).read(wire));
    return acceptingInstances(reader, type, site, planner);
  },
  writer: ({ of, detail }, site, planner) =>
    convertingWriter(planner.writer(of[0] as TypeLike, restarted(site)), 'the codec', (value) =>
      (detail as Codec<unknown, unknown>).write(value),
    ),
};
