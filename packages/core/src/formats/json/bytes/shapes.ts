import type { Reader, Wire, WireProperty } from '../../../contract/rule.js';
import { identityKey } from '../../../model/cache-keys.js';
import type { Columns } from '../../tree/row.js';
import { HEADROOM } from './window.js';

// A shape tells the parser what to expect of a list or an object: which keys, in which order, and what shape their
// values have. It is made from the wires of the rules that may read the value, when input first gets there. Shapes
// change only speed: see `Row`.

type Rules = readonly Reader[];

/** Where a value stands: the root, the items of a list, or a key. */
export class Place {
  private known: Shape | null | undefined = undefined;

  constructor(private readonly rules: Reader[] = []) {}

  /** Null where nothing is known, so that the value is parsed into plain objects. */
  get shape(): Shape | null {
    if (this.known === undefined) this.known = shapeOf(this.rules);
    return this.known;
  }

  add(rule: Reader): void {
    this.rules.push(rule);
  }
}

export const ANYWHERE: Place = new Place();

const encoder = new TextEncoder();
const spelling = new Uint8Array(HEADROOM / 2);
const spelledWords = new DataView(spelling.buffer);

/** A declared key, with its usual spelling `"name":` as numbers that take one step each to compare. */
export class Key extends Place {
  /** The length of the spelling, or 0 if the name has no plain one. */
  readonly length: number = 0;
  /** Its first and last 8 bytes as doubles, or 4 as integers if it is shorter; and the 8s in between. */
  readonly head: number = 0.5;
  readonly tail: number = 0.5;
  readonly middle: number[] = [];
  /** The key that followed it last time. */
  next: Key = this;

  constructor(
    name: string,
    readonly position: number,
  ) {
    super();
    if (!/^[ !#-[\]-~]{1,120}$/.test(name)) return;
    const length = encoder.encodeInto(`"${name}":`, spelling).written;
    this.length = length;
    this.head = length < 8 ? spelledWords.getInt32(0, true) : spelledWords.getFloat64(0, true);
    this.tail = length < 8 ? spelledWords.getInt32(length - 4, true) : spelledWords.getFloat64(length - 8, true);
    for (let at = 8; at < length - 8; at += 8) this.middle.push(spelledWords.getFloat64(at, true));
  }
}

export class Shape implements Columns {
  readonly names: string[] = [];
  readonly positions = new Map<string, number>();
  readonly keys: Key[] = [];
  /** The keys by the length of their spelling. */
  readonly byLength: (Key[] | undefined)[] = [];
  /** Stands before the first key. */
  readonly start = new Key('', -1);
  /** Whether objects become rows. Otherwise rules will ask for all of their keys, and they become plain objects. */
  makesRows = true;
  /** The values under other keys, in a plain object. */
  readonly others = new Place();
  readonly items = new Place();

  keyNamed(name: string): Key | undefined {
    const position = this.positions.get(name);
    return position === undefined ? undefined : this.keys[position];
  }

  declare(name: string, rule: Reader): void {
    let key = this.keyNamed(name);
    if (!key) {
      key = new Key(name, this.keys.length);
      (this.keys.at(-1) ?? this.start).next = key;
      this.positions.set(name, key.position);
      this.names.push(name);
      this.keys.push(key);
      this.byLength[key.length] ??= [];
      this.byLength[key.length]?.push(key);
    }
    key.add(rule);
  }
}

/** Adds the wires of the lists and objects that a rule reads. Returns false if it may read any. */
function gather(rule: Reader, wires: Set<Wire<Reader>>): boolean {
  const { wire } = rule;
  if (wires.has(wire)) return true;
  if (wire.kind === 'nullable') return gather(wire.of, wires);
  if (['object', 'map', 'list', 'tuple', 'union'].includes(wire.kind)) wires.add(wire);
  if (wire.kind === 'union') return !wire.discriminator?.advisory && wire.options.every((each) => gather(each, wires));
  return wire.kind !== 'any' && wire.kind !== 'raw';
}

function addProperty(shape: Shape, { name, aliases, via, rule, inline, property }: WireProperty<Reader>): void {
  if (property.traits.caseInsensitive) shape.makesRows = false;
  if (inline) {
    const wires = new Set<Wire<Reader>>();
    if (!gather(rule, wires)) shape.makesRows = false;
    for (const wire of wires) addWire(shape, wire);
  } else if (via.length > 0) shape.declare(via[0] as string, ANY);
  else if (aliases.length === 0) shape.declare(name, rule);
  else for (const each of [name, ...aliases]) shape.declare(each, rule);
}

function addWire(shape: Shape, wire: Wire<Reader>): void {
  if (wire.kind === 'list') shape.items.add(wire.item);
  else if (wire.kind === 'tuple') for (const item of wire.items) shape.items.add(item);
  else if (wire.kind === 'union') shape.makesRows &&= wire.role !== 'subtypes' || wire.discriminator !== undefined;
  else if (wire.kind === 'map') {
    shape.makesRows = false;
    shape.others.add(wire.value);
  } else if (wire.kind === 'object' && wire.positional) {
    for (const { rule } of wire.properties) shape.items.add(rule);
  } else if (wire.kind === 'object') {
    if (wire.rest || wire.traits.caseInsensitive) shape.makesRows = false;
    if (wire.rest) shape.others.add(wire.rest);
    for (const property of wire.properties) addProperty(shape, property);
  }
}

const ANY: Reader = { wire: { kind: 'any' }, read: () => undefined };

/** By their first wire, and then by all of them, so that a type that holds itself has one shape at every depth. */
const shapes = new WeakMap<object, Map<string, Shape>>();

function shapeOf(rules: Rules): Shape | null {
  const wires = new Set<Wire<Reader>>();
  if (!rules.every((rule) => gather(rule, wires))) return null;
  const [first] = wires;
  if (!first) return null;
  const known = shapes.get(first) ?? new Map<string, Shape>();
  const id = wires.size > 1 ? [...wires].map(identityKey).sort().join() : '';
  let shape = known.get(id);
  if (!shape) {
    shape = new Shape();
    for (const wire of wires) addWire(shape, wire);
    // An object where none is declared is a mistake, or a lone item of a list.
    shape.makesRows &&= [...wires].some((wire) => wire.kind === 'object' && !wire.positional);
    shapes.set(first, known.set(id, shape));
  }
  return shape;
}

/** Making shapes costs more than they save on one short document, which is all that many a program reads. */
const LENGTH_BEFORE_SHAPES = 65536;

const roots = new WeakMap<Reader, Place>();

/** The place of a document that `rule` reads. */
export function placeOfRoot(rule: Reader, length: number): Place {
  const known = roots.get(rule);
  if (known) return known;
  const place = new Place([rule]);
  roots.set(rule, place);
  return length < LENGTH_BEFORE_SHAPES ? ANYWHERE : place;
}

/** A stand-in for the rule of a container that has a value for `rule` under `key`, or under any key. */
export function ruleAround(rule: Reader, key: string | undefined): Reader {
  const property = { name: key, aliases: [], via: [], rule, property: { traits: {} } };
  const options = [
    key === undefined ? { kind: 'map', value: rule } : { kind: 'object', traits: {}, properties: [property] },
    { kind: 'list', item: rule },
  ];
  return { ...ANY, wire: { kind: 'union', options: options.map((wire) => ({ ...ANY, wire: wire as Wire<Reader> })) } };
}
