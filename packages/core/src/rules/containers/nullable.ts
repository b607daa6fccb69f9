import type { NullRule } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import type { Reader, Rule, Wire } from '../../contract/rule.js';
import { admits } from '../../model/types.js';
import { isScalar, presentWire } from '../../plan/wires.js';
import { conversionsAt } from '../scalars/conversions.js';
import { wrapReader } from '../wrap-reader.js';

/** Whether an empty string can be a value of the type in its own right. */
function holdsEmptyText(reader: Reader): boolean {
  const wire = presentWire(reader);
  if (wire.kind === 'union') return wire.options.some(holdsEmptyText);
  return wire.kind === 'enum'
    ? wire.values.includes('')
    : wire.kind === 'string' && (!wire.format || wire.format === 'base64');
}

/** Tests whether a node is an empty string that stands for no value. `undefined` if none can be, here. */
function blankTest(
  inner: Reader,
  site: Site,
  planner: Planner,
): ((node: unknown, context: Context) => boolean) | undefined {
  const { input } = site.layout;
  const { emptyStringToNull, blankStringToNull, blankScalarToNull } = conversionsAt(site, planner);
  const notText = isScalar(inner) && !holdsEmptyText(inner);
  if (
    !emptyStringToNull &&
    !blankStringToNull &&
    !(notText && (blankScalarToNull || input.textual || planner.settings.placeholders))
  ) {
    return undefined;
  }
  return (node, context) => {
    const text = input.kind(node) === 'string' ? (input.scalar(node) as string) : 'none';
    if (text === '' && emptyStringToNull) return true;
    return (
      Boolean(blankStringToNull || (notText && (blankScalarToNull || context.modes.textual))) && text.trim() === ''
    );
  };
}

export const nullables: RuleFactory = {
  reader({ of: [type] }, site, planner) {
    const { input } = site.layout;
    const inner = planner.reader(type as never, site);
    const isBlank = blankTest(inner, site, planner);
    const isNone = (node: unknown, context: Context): boolean =>
      input.isNull(node) || isBlank?.(node, context) === true;
    return {
      ...wrapReader(inner, (node, context, proceed) => (isNone(node, context) ? null : proceed())),
      wire: { kind: 'nullable', of: inner },
      type: undefined,
      shortcut: isBlank ? undefined : { kind: 'nullable', of: inner },
      read: (node, context, owner) => (isNone(node, context) ? null : inner.read(node, context, owner)),
    };
  },

  writer({ of: [type] }, site, planner) {
    const output = planner.output(site.layout);
    const inner = planner.writer(type as never, site);
    return {
      wire: { kind: 'nullable', of: inner },
      shortcut: site.host ? undefined : { kind: 'nullable', of: inner },
      // An unwrapped member that is null has no properties to write.
      write: (value, context) => (value !== null ? inner.write(value, context) : site.host ? undefined : output.null()),
    };
  },
};

/** The object or list that holds a value deals with its absence, so most of the time `t.optional(T)` has the rule of `T`. */
export const optionals: RuleFactory = {
  reader({ of: [type] }, site, planner) {
    const inner = planner.reader(type as never, site);
    const isBlank = admits(type as never, 'nullable') ? undefined : blankTest(inner, site, planner);
    return isBlank
      ? wrapReader(inner, (node, context, proceed) => (isBlank(node, context) ? undefined : proceed()))
      : inner;
  },
  writer: ({ of: [type] }, site, planner) => planner.writer(type as never, site),
};

/** How to describe a rule's values, with null added or taken away. */
export function describedAs<R extends Rule>(rule: R, nullable: boolean): { wire: Wire<R>; type: Rule['type'] } {
  const wire = rule.wire as Wire<R>;
  if (wire.kind === 'nullable') return nullable ? { wire, type: rule.type } : describedAs(wire.of, false);
  return nullable ? { wire: { kind: 'nullable', of: rule }, type: undefined } : { wire, type: rule.type };
}

/** Applies `@JsonNulls`. A skipped null reads as `undefined`. */
export function withNullRule(inner: Reader, rule: NullRule | undefined, site: Site, planner: Planner): Reader {
  if (!rule || rule === 'set') return inner;
  const { input } = site.layout;
  if (rule === 'empty' && !inner.empty) {
    planner.report(site, "its type has no empty value for @JsonNulls('empty'); use 'skip' with an initial value");
  }
  const reader = wrapReader(inner, (node, context, proceed) => {
    const value = input.isNull(node) ? null : proceed();
    if (value !== null) return value;
    if (rule === 'fail') return context.fail('unexpected-null', "found null, which @JsonNulls('fail') refuses", node);
    return rule === 'empty' ? inner.empty?.(context) : undefined;
  });
  return { ...reader, ...describedAs(inner, rule !== 'fail') };
}
