import type { Class, Path } from '@mapwright/annotations';
import type { Context } from '../context/context.js';
import type { Position } from '../errors/issue.js';
import type { Settings } from './options.js';
import type { Planner, Property, RuleFactory } from './planner.js';
import type { FAILED, ObjectWire, Reader, Rule, Writer } from './rule.js';
import type { Streaming } from './streams.js';

/** Says what an option must be if `value` is not that, such as `'a boolean'`. */
export type OptionCheck = (value: unknown) => string | undefined;

/** What a node looks like when no type says how to take it. */
export type NodeKind = 'null' | 'boolean' | 'number' | 'string' | 'list' | 'object' | 'other';

/** Where a format keeps a property, beyond its name: as an XML attribute, say. Core only hands it back. */
export interface Placement {
  /** Properties may share a name if their spaces differ. */
  readonly space?: string;
  /**
   * The node to read where a property would otherwise be missed, if the format spells some value by writing nothing.
   */
  readonly implied?: unknown;
  /** Whether the property reads this key besides its own name, so that it is not unknown. */
  takes?(name: string): boolean;
  /** For a catch-all: whether it keeps what an object's node has under an undeclared name, so that it is not unknown. */
  keeps?(node: unknown, name: string): boolean;
  /** Whether two such properties may share a name if another stands between them: the format goes by position. */
  readonly sequential?: boolean;
}

/** The properties of the object that a property is placed in. Its methods answer once planning is over. */
export interface Siblings<Place extends Placement = Placement> {
  /** The class that has the property, or `Object` for a `t.object`. */
  readonly owner: Class;
  /** The property's name among them, with any prefix and suffix of `@JsonUnwrapped`. */
  readonly ownName: string;
  /** Those of the open properties, in the order of writing. */
  placements(): readonly Place[];
  /** Those of the open properties that have a name. A key of `@JsonPath` may have none. */
  placementsOf(name: string): readonly (Place | undefined)[];
  /** Whether a name is that of a closed property, which a catch-all must neither read nor write. */
  isClosed(name: string): boolean;
  /** Whether a name is declared in any way, or goes to an any-setter. */
  isKnown(name: string): boolean;
  /** On reading, whether input must have the property itself: it is neither optional nor has an initial value. */
  isRequired(): boolean;
}

/** Finds values in a parsed document. A node is whatever the format likes, except `undefined`. */
export interface Input<Node = unknown, Place extends Placement = Placement> {
  /** Whether all scalars are text, whose type only the model knows. */
  readonly textual: boolean;
  kind(node: Node): NodeKind;
  isNull(node: Node): boolean;
  /** For a class, `declares` says whether it has a property of a name, or an any-setter for it. */
  isObject(node: Node, declares?: (name: string) => boolean): boolean;
  /** The node as a string, number or boolean, or `undefined` if it is none. */
  scalar(node: Node): unknown;
  /** The node as a list, or `undefined` if it is none. */
  items(node: Node): readonly Node[] | undefined;
  /** The names in an object, in the document's order. */
  keys(node: Node): readonly string[];
  /**
   * What an object has under `name`: at `placement` for a property, or anywhere without one. Given `context`, which is
   * at the property, it may fail there.
   */
  find(node: Node, name: string, placement?: Place, context?: Context): Node | undefined | typeof FAILED;
  /** What an object has under `name` but at none of `placements`, and so is left unread. */
  unread?(node: Node, name: string, placements: readonly Place[]): Node | undefined;
  /** Why what an object has under `name` is at none of `placements`, for the message that it is missing or unknown. */
  explain?(node: Node, name: string, placements: readonly Place[]): { text: string; hint: string } | undefined;
  /** What would read a node that is not what was `expected`, such as `'a string'`. */
  hintFor?(expected: string, node: Node): string | undefined;
  /** Plain values from user code as a node. `original` is the node that they were made from, if any. */
  adopt(plain: unknown, original?: Node): Node;
}

/** Builds a document from the leaves up. A method may report a value that it cannot hold with `context.fail`. */
export interface Output<Node = unknown, Members = unknown, Slot = unknown, Place extends Placement = Placement> {
  null(): Node;
  boolean(value: boolean): Node;
  string(value: string, context: Context): Node;
  /** A finite number. */
  number(value: number | bigint): Node;
  /** A number's text, in JSON's syntax. */
  decimal(text: string): Node;
  /** Valid JSON text. */
  raw(text: string, context: Context): Node;
  list(items: Node[], context: Context): Node;
  /** Prepares a name for `add`. A property has a placement, if the format gives them; a map's key has none. */
  slot(name: string, placement?: Place): Slot;
  open(): Members;
  add(members: Members, slot: Slot, node: Node, context: Context): Members;
  /** `wire` describes the object, unless it is a map. */
  close(members: Members, context: Context, wire?: ObjectWire<Writer>): Node;
}

/** Answers questions about the text that its nodes cannot. */
export interface Source {
  /** Where the value at `path` starts, or else the nearest value around it. `node` is the one that a rule reported. */
  locate(path: Path, node: unknown): Position | undefined;
  /** The text of the number at `path`, if its node may have been rounded. */
  numberText?(path: Path): string | undefined;
  /** The value at `path` as JSON text. */
  rawText?(path: Path): string | undefined;
  /** The keys of the object at `path`, if its node may have reordered them. */
  keyOrder?(path: Path): readonly string[] | undefined;
}

export interface Document<Node = unknown> {
  readonly root: Node;
  readonly source?: Source;
}

/** The rule for a whole document. */
export interface Root<R extends Rule> {
  readonly rule: R;
  /** What a parser would do well to keep of numbers: all their digits, those of long integers, or less. */
  readonly digits: 'all' | 'bigints' | 'integers' | 'doubles';
  /** What made the rule, and for which layout, so that a format can ask for others. A mapper always gives both. */
  readonly planner?: Planner;
  readonly layout?: Layout;
}

/** What plans need of a format. */
export interface Layout<In = unknown, Out = unknown, Place extends Placement = Placement> {
  readonly input: Input<In, Place>;
  output(settings: Settings): Output<Out, unknown, unknown, Place>;
  /** The property's name, where a decorator of the format's own gives it one. */
  nameOf?(property: Property): string | undefined;
  /**
   * Where a property goes. `report` takes a definition mistake; `declares` tells, once planning is over, the names that
   * the object has.
   */
  place?(
    property: Property,
    rule: Rule,
    planner: Planner,
    report: (mistake: string) => void,
    declares?: (name: string) => boolean,
    siblings?: Siblings<Place>,
  ): Place;
  /** The name and the place of an outer key of a property's `@JsonPath`, where it is more than a name. */
  placeKey?(
    key: string,
    property: Property,
    owner: Class,
    planner: Planner,
    report: (mistake: string) => void,
  ): { readonly name: string; readonly placement: Place } | undefined;
  /** Rules of the format's own, which are asked first. */
  readonly rules?: readonly RuleFactory[];
}

/**
 * A way to spell data as text. It finds and places values; names, access and types are none of its business.
 * Give one to `ObjectMapper`'s constructor from a subclass.
 */
export interface Format<In = unknown, Out = unknown, Place extends Placement = Placement>
  extends Layout<In, Out, Place> {
  /** The format's own options. */
  readonly options?: Readonly<Record<string, OptionCheck>>;
  /** Whether a document's root has a name anyway, so that `wrapRoot` adds nothing. */
  readonly namedRoot?: boolean;
  readonly streaming?: Streaming<In, Out>;
  /** Throws a `ParseError` or a `LimitError` for input that it refuses. */
  parse(input: unknown, settings: Settings, root: Root<Reader>): Document<In>;
  print(node: Out, context: Context, root: Root<Writer>): string;
}
