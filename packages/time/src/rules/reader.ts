import { t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, type Reader, type Site } from '@mapwright/core/extension';
import { hintAmong, Refusal, type TimeKind } from '../time-kind.js';
import { isNumberText, parseNanoseconds } from './numbers.js';
import { spellingAt } from './spelling.js';

/** XML Schema's `whiteSpace="collapse"`. */
const collapse = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');

const newKeys = (): Map<string, unknown> => new Map();

export function timeReader<Value>(
  kind: TimeKind<Value>,
  others: readonly TimeKind[],
  site: Site,
  planner: Planner,
): Reader {
  const { layout, label, traits } = site;
  const { input } = layout;
  const { numeric } = kind;
  const { parse, expected, wires, hasPattern, unit } = spellingAt(kind, site, planner);
  // A decimal has every digit of the input, and knows where a number may come as text.
  const decimal = unit && planner.reader(t.decimal, { layout, label, traits: { coercion: traits.coercion } });
  const hintForNumber =
    numeric && `@JsonFormat({ shape: 'millis' }) or 'seconds', with no pattern, would say what a number means`;

  /** A query string's `+` is a space by the time that it is read. */
  const hintForSign = (text: string): string | undefined => {
    const signed = text.replace(/ (?=\d\d:?\d\d(?:\[|$))/, '+');
    const fits = signed !== text && !(parse(signed) instanceof Refusal);
    return fits ? 'an offset needs its sign; in a query string, write + as %2B' : undefined;
  };

  const fromText = (text: string): Value | Refusal => {
    const value = parse(text);
    if (!(value instanceof Refusal) || value.hint || hasPattern) return value;
    return new Refusal(value.found, hintAmong(others, text) ?? hintForSign(text));
  };

  const readValue = (node: unknown, context: Context): Value | Refusal | typeof FAILED => {
    const scalar = input.scalar(node);
    // A pattern may have runs of spaces of its own.
    const text =
      typeof scalar !== 'string' ? undefined : !input.textual ? scalar : hasPattern ? scalar.trim() : collapse(scalar);
    if (text !== undefined && !(unit && isNumberText(text))) return fromText(text);

    const isNumber = text !== undefined || input.kind(node) === 'number';
    if (isNumber && numeric && unit && decimal) {
      const digits = decimal.read(node, context);
      if (digits === FAILED) return FAILED;
      const nanoseconds = parseNanoseconds(String(digits), unit);
      return nanoseconds instanceof Refusal ? nanoseconds : numeric.fromNanoseconds(nanoseconds);
    }
    const given = scalar ?? node;
    const value = typeof given === 'object' && given !== null ? kind.fromObject?.(given) : undefined;
    return value ?? context.mismatch(expected, node, input, isNumber ? hintForNumber : undefined);
  };

  /** A map tells its keys apart by identity, so within a call, keys that are equal must be one object. */
  const asKey = (value: Value, context: Context): unknown => {
    const keys = context.state(kind, newKeys);
    const text = kind.toText(value);
    if (!keys.has(text)) keys.set(text, value);
    return keys.get(text);
  };

  const asText: Reader = { wire: wires.read, read: () => undefined };
  return {
    wire: decimal ? { kind: 'union', options: [decimal, asText] } : wires.read,
    read(node, context) {
      const value = readValue(node, context);
      if (value instanceof Refusal) {
        return context.fail('invalid-value', `expected ${expected}, found ${value.found}`, node, value.hint);
      }
      // A key is read from the name that its path ends in.
      return typeof value === 'object' && node === context.path.at(-1) ? asKey(value, context) : value;
    },
  };
}
