import {
  type Context,
  FAILED,
  type Input,
  presentWire,
  type Reader,
  type WireProperty,
} from '@mapwright/core/extension';
import { nameOf } from '../hierarchy/classes.js';
import { coerceId, type Id, idMemberIn, objectRuleOf } from '../plan/ids.js';
import { isIdProperty, type PolymorphicType } from '../plan/polymorphic-type.js';
import type { VariantRule } from '../plan/variant-rule.js';
import { idName } from '../type-info.js';
import { getUnknownId, setUnknownId, type UnknownId } from '../unknown-ids.js';
import type { IdAndBody } from './id-extractors.js';

/** Reads the default subtype with `read`, which gets the value's body, and records an unknown id on the result. */
type UnknownIdReader = (
  extracted: IdAndBody,
  target: object | undefined,
  context: Context,
  read: (body: unknown) => unknown,
) => unknown;

/** A node as the plain values that its format adopts again. */
function plainOf(node: unknown, input: Input, context: Context): unknown {
  const kind = input.kind(node);
  if (kind !== 'list' && kind !== 'object') return kind === 'null' ? null : input.scalar(node);
  context.open();
  const at = (key: string | number, child: unknown): unknown => {
    context.enter(key);
    const plain = plainOf(child, input, context);
    context.depth--;
    return plain;
  };
  return kind === 'list'
    ? input.items(node)?.map((item, index) => at(index, item))
    : Object.fromEntries(input.keys(node).map((key) => [key, at(key, input.find(node, key))]));
}

/** An object's node with one more property, so that a member, a creator or a builder gets it as any other. */
function withIdProperty(body: unknown, name: string, id: Id, input: Input, context: Context): unknown {
  if (input.isNull(body)) return input.adopt({ [name]: id });
  // Where nodes are plain values already they stay as they are, which keeps exact numbers and instances whole.
  const sample = {};
  const isPlain = input.adopt(sample) === sample;
  const entries = input.keys(body).map((key) => {
    const child = input.find(body, key);
    return [key, isPlain ? child : plainOf(child, input, context)];
  });
  return input.adopt(Object.fromEntries([...entries, [name, id]]), body);
}

/** Whether a rule's values can hold an unknown subtype's data. Others may be constants that all such input shares. */
function keepsData(rule: Reader): boolean {
  const wire = presentWire(objectRuleOf(rule));
  return wire.kind === 'object' ? wire.rest !== undefined : wire.kind === 'map' || wire.kind === 'any';
}

/** Under `visible`, lets the default subtype keep an id that names no subtype, so that it is written back with it. */
export function unknownIdReader(polymorphic: PolymorphicType, { rule, holdsId }: VariantRule<Reader>): UnknownIdReader {
  const { info, table, inclusion, fallback } = polymorphic;
  const { input } = polymorphic.site.layout;
  const name = idName(info);
  const inside = isIdProperty(inclusion);
  // What a default with no id of its own is written under.
  const ownKey = inclusion === 'wrapper-object' && fallback?.ids.length === 0 ? nameOf(fallback.type) : undefined;

  const lacks = (body: unknown, { name, aliases }: WireProperty<Reader>, context: Context): boolean => {
    if (input.isNull(body)) return inclusion === 'wrapper-object';
    const fold = context.settings.caseInsensitive ? (key: string): string => key.toLowerCase() : String;
    const names = [name, ...aliases].map((each) => fold(each));
    return input.isObject(body) && !input.keys(body).some((key) => names.includes(fold(key)));
  };

  const change = (target: object, unknown: () => UnknownId | undefined, context: Context): void =>
    context.change(() => {
      const before = getUnknownId(target, name);
      setUnknownId(target, name, unknown());
      return () => setUnknownId(target, name, before);
    });

  return ({ id, body, key }, target, context, read) => {
    if (id === undefined) return read(body);
    const text = String(id);
    const found = idMemberIn(rule, name, 'readName');
    const member = found?.property.get || found?.property.set ? found : undefined;
    // A value that cannot hold an id, such as `t.any`, has read it as ordinary data, unless it came in a wrapper array.
    const isData = inside && holdsId === 'never' && key === undefined;
    if (table.byId.has(text) || text === ownKey || isData || !(member || keepsData(rule))) {
      if (target && getUnknownId(target, name)) change(target, () => undefined, context);
      return read(body);
    }

    const coerced = member && !inside && lacks(body, member, context) ? (coerceId(id, member.rule) ?? id) : undefined;
    const value = read(
      member && coerced !== undefined ? withIdProperty(body, member.name, coerced, input, context) : body,
    );
    return context.whenReady([value], ([ready]) => {
      if (ready === FAILED || typeof ready !== 'object' || ready === null) return ready;
      const unknown = (): UnknownId => ({
        id,
        copiedToMember: coerced !== undefined,
        memberValue: context.guard('the getter', body, () => member?.property.get?.(ready, context)),
      });
      if (ready === target) change(target, unknown, context);
      else setUnknownId(ready, name, unknown());
      return ready;
    });
  };
}
