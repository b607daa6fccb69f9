/** What fits in this many characters, its key aside, stays on one line. The pane is narrow. */
const WIDTH = 24;

const MAX_BYTES = 64;

/** An object as it is to be shown. A second mention of it, as in a cycle, is a `Reference`. */
interface Shape {
  readonly name: string;
  readonly brackets: readonly [string, string];
  readonly entries: (readonly Part[])[];
  shared?: boolean;
}

interface Reference {
  readonly to: Shape;
  readonly circular: boolean;
}

type Part = string | Shape | Reference;

const nameOf = (value: object): string => Object.getPrototypeOf(value)?.constructor?.name ?? '';

const keyOf = (key: string): string => (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key));

/** The text of what holds no other values. */
function atom(value: unknown): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? 'invalid'})`;
  if (value instanceof URL || value instanceof RegExp) return `${nameOf(value)}(${JSON.stringify(String(value))})`;
  if (value instanceof Error) return `${value.name}(${JSON.stringify(value.message)})`;
  if (!(value instanceof Uint8Array)) return undefined;
  return `Uint8Array(${value.length}) [${value.subarray(0, MAX_BYTES).join(', ')}${value.length > MAX_BYTES ? ', …' : ''}]`;
}

/** Own properties, and the getters of the object's classes: those are the only sight of `#private` state. */
function propertiesOf(value: object): Map<string, PropertyDescriptor> {
  const found = new Map(Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, own]) => own.enumerable));
  for (
    let level = Object.getPrototypeOf(value);
    level && level !== Object.prototype;
    level = Object.getPrototypeOf(level)
  ) {
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (property.get && !found.has(key)) found.set(key, property);
    }
  }
  return found;
}

function describe(root: unknown): Part {
  const shapes = new Map<object, Shape>();
  const open = new Set<unknown>();

  function getterPart(owner: object, get: () => unknown): Part {
    // A getter such as `negated` makes a new instance of its class each time, without end.
    if (open.has(get)) return '[Getter]';
    open.add(get);
    try {
      return partOf(get.call(owner));
    } catch (error) {
      return `[threw ${atom(error) ?? 'an object'}]`;
    } finally {
      open.delete(get);
    }
  }

  function entriesOf(value: object): Part[][] {
    if (value instanceof Map) return [...value].map(([key, item]) => [partOf(key), ' => ', partOf(item)]);
    if (value instanceof Set || Array.isArray(value)) return [...value].map((item) => [partOf(item)]);
    return [...propertiesOf(value)].map(([key, { get, value: own }]) =>
      get ? [`get ${keyOf(key)}: `, getterPart(value, get)] : [`${keyOf(key)}: `, partOf(own)],
    );
  }

  function partOf(given: unknown): Part {
    const text = atom(given);
    if (text !== undefined) return text;
    const value = given as object;
    const known = shapes.get(value);
    if (known) {
      known.shared = true;
      return { to: known, circular: open.has(value) };
    }
    const name = nameOf(value).replace(/^(Object|Array)$/, '');
    const size = value instanceof Map || value instanceof Set ? `(${value.size})` : '';
    const shape: Shape = { name: name + size, brackets: Array.isArray(value) ? ['[', ']'] : ['{', '}'], entries: [] };
    shapes.set(value, shape);
    open.add(value);
    for (const entry of entriesOf(value)) shape.entries.push(entry);
    open.delete(value);
    return shape;
  }

  return partOf(root);
}

/** A value as a debugger shows it: with the names of classes, and with each shared object once. */
export function inspect(value: unknown): string {
  const numbers = new Map<Shape, number>();

  function print(part: Part, indent: string): string {
    if (typeof part === 'string') return part;
    if ('to' in part) return `[${part.circular ? 'Circular' : 'Same'} *${numbers.get(part.to)}]`;
    if (part.shared) numbers.set(part, numbers.size + 1);
    const [opening, closing] = part.brackets;
    const head = [part.shared && `<ref *${numbers.get(part)}>`, part.name, opening].filter(Boolean).join(' ');
    const inner = `${indent}  `;
    const entries = part.entries.map((entry) => entry.map((each) => print(each, inner)).join(''));
    if (entries.length === 0) return head + closing;
    const space = opening === '{' ? ' ' : '';
    const line = `${head}${space}${entries.join(', ')}${space}${closing}`;
    if (line.length <= WIDTH && !line.includes('\n')) return line;
    return `${head}\n${inner}${entries.join(`,\n${inner}`)}\n${indent}${closing}`;
  }

  return print(describe(value), '');
}
