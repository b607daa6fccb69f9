import type { Type, TypeLike } from '@mapwright/annotations';
import { ExactNumber } from '@mapwright/core';
import { type Context, type Planner, presentType } from '@mapwright/core/extension';
import { parseDecimal } from './decimal.js';
import { classOf, isList, membersOf, propertiesOf } from './members.js';

/** V8 hashes a string of more than 16,383 characters by its length alone, which would make look-ups quadratic. */
const PIECE = 8192;

function numberKey(text: string): string {
  const decimal = parseDecimal(text);
  return decimal ? `n${decimal.sign}:${decimal.digits}:${decimal.exponent}` : `n${text}`;
}

/** Gives equal values the same number. Each object is looked at once, so the time is linear in the size of the data. */
class Numbering {
  private readonly numbers = new Map<unknown, number>();
  private next = 0;

  constructor(
    private readonly planner: Planner,
    private readonly context: Context,
  ) {}

  of(value: unknown, given: TypeLike): number {
    if (typeof value === 'string') {
      return this.ofText(presentType(given).kind === 'decimal' ? numberKey(value) : `s${value}`);
    }
    if (typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactNumber) {
      return this.ofText(numberKey(String(value)));
    }
    const isNew = !this.numbers.has(value);
    // Until its contents are known an object equals only itself, which ends a cycle.
    const own = this.intern(value);
    if (!isNew || typeof value !== 'object' || value === null) return own;
    const contents = this.contentsOf(value, presentType(given));
    const number = contents === undefined ? own : this.ofText(contents);
    this.numbers.set(value, number);
    return number;
  }

  private intern(key: unknown): number {
    if (!this.numbers.has(key)) this.numbers.set(key, this.next++);
    return this.numbers.get(key) as number;
  }

  private ofText(text: string): number {
    let number = this.intern(text.slice(0, PIECE));
    for (let at = PIECE; at < text.length; at += PIECE)
      number = this.intern(`+${number} ${text.slice(at, at + PIECE)}`);
    return number;
  }

  /** A text that is the same for equal objects, or `undefined` for an object that equals only itself. */
  private contentsOf(value: object, type: Type): string | undefined {
    const { planner, context } = this;
    const own = classOf(value);
    if (own && planner.traitsOf(own).identity) return undefined;
    const tag = `o${this.intern(own)} `;
    if (value instanceof Uint8Array) return tag + value.join();
    const isUndeclared = own && !(Symbol.iterator in value) && propertiesOf(value, type, planner).length === 0;
    // Dates, URLs and their like keep their state out of sight.
    if (isUndeclared && 'toJSON' in value && typeof value.toJSON === 'function') {
      return tag + this.of(value.toJSON(), type);
    }
    const members = membersOf(value, type, planner, context);
    if (isUndeclared && members.length === 0) {
      return value.toString === Object.prototype.toString ? undefined : `${tag}s${value}`;
    }
    const parts = members
      .filter((member) => member.settable && member.value !== undefined)
      .map((member) => `${this.of(member.key, String)}:${this.of(member.value, member.type)}`);
    return tag + (isList(value) ? parts : parts.sort()).join();
  }
}

/** Whether two items of a list are equal as JSON Schema has it: `1` and `1.0` are, and the order of keys is nothing. */
export function hasDuplicates(list: object, type: Type, planner: Planner, context: Context): boolean {
  const numbering = new Numbering(planner, context);
  const items = membersOf(list, type, planner, context);
  return new Set(items.map((item) => numbering.of(item.value, item.type))).size < items.length;
}
