import {
  type Context,
  FAILED,
  type Input,
  presentWire,
  type Reader,
  type WireProperty,
} from '@mapwright/core/extension';
import { type Choice, isInside } from '../choice/choice.js';
import { fullForm, holderIn, type Id, spell } from '../choice/ids.js';
import { recall, remember, type UnknownId } from '../choice/unknown-ids.js';
import type { VariantRule } from '../choice/variant-rule.js';
import { nameOf } from '../hierarchy/classes.js';
import { idName } from '../type-info.js';
import type { Opened } from './openers.js';

/** Reads the default subtype by `read`, which gets the value's body. */
type UnknownIdReader = (
  opened: Opened,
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
function adding(body: unknown, name: string, id: Id, input: Input, context: Context): unknown {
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
  const wire = presentWire(fullForm(rule));
  return wire.kind === 'object' ? wire.rest !== undefined : wire.kind === 'map' || wire.kind === 'any';
}

/** Under `visible`, lets the default subtype keep an id that names no subtype, so that it is written back with it. */
export function unknownIdReader(choice: Choice, { rule, room }: VariantRule<Reader>): UnknownIdReader {
  const { info, table, placement, fallback } = choice;
  const { input } = choice.site.layout;
  const name = idName(info);
  const inside = isInside(placement);
  // What a default with no id of its own is written under.
  const ownKey = placement === 'wrapper-object' && fallback?.ids.length === 0 ? nameOf(fallback.type) : undefined;

  const lacks = (body: unknown, { name, aliases }: WireProperty<Reader>, context: Context): boolean => {
    if (input.isNull(body)) return placement === 'wrapper-object';
    const fold = context.settings.caseInsensitive ? (key: string): string => key.toLowerCase() : String;
    const names = [name, ...aliases].map((each) => fold(each));
    return input.isObject(body) && !input.keys(body).some((key) => names.includes(fold(key)));
  };

  const change = (target: object, unknown: () => UnknownId | undefined, context: Context): void =>
    context.change(() => {
      const before = recall(target, name);
      remember(target, name, unknown());
      return () => remember(target, name, before);
    });

  return ({ id, body, key }, target, context, read) => {
    if (id === undefined) return read(body);
    const text = String(id);
    const found = holderIn(rule, name, 'readName');
    const member = found?.property.get || found?.property.set ? found : undefined;
    // A value with no room for an id, such as `t.any`, has taken it as data, unless it came in an array.
    const isData = inside && room === 'never' && key === undefined;
    if (table.byId.has(text) || text === ownKey || isData || !(member || keepsData(rule))) {
      if (target && recall(target, name)) change(target, () => undefined, context);
      return read(body);
    }

    const spelled = member && !inside && lacks(body, member, context) ? (spell(id, member.rule) ?? id) : undefined;
    const value = read(member && spelled !== undefined ? adding(body, member.name, spelled, input, context) : body);
    return context.whenReady([value], ([ready]) => {
      if (ready === FAILED || typeof ready !== 'object' || ready === null) return ready;
      const unknown = (): UnknownId => ({
        id,
        handed: spelled !== undefined,
        held: context.guard('the getter', body, () => member?.property.get?.(ready, context)),
      });
      if (ready === target) change(target, unknown, context);
      else remember(ready, name, unknown());
      return ready;
    });
  };
}
