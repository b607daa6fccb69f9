import { presentWire, type Rule } from '@mapwright/core/extension';
import { isBlank } from '../plan/characters.js';
import { DEFAULT_ROOT_NAME, statedNameOf } from '../plan/class-names.js';
import { ITEM, localName, TEXT } from '../plan/names.js';
import { alternativesOf } from '../plan/wires.js';
import { type ParsedNode, textOf } from '../read/node.js';
import { wrapperKeys } from '../read/type-ids.js';

/** `DoorEvent`, `door-event` and `doorevent` are one name here. */
const loose = (name: string): string =>
  localName(name)
    .toLowerCase()
    .replace(/[-_.$]/g, '');

/** Guesses whether a stream's first element is itself a record, or a root that holds the records. */
export class RecordDetector {
  private readonly names: Set<string>;
  private readonly members: Set<string>;
  /** Whether decorators name the elements of all the type's classes. */
  private readonly isStated: boolean;
  private readonly isObject: boolean;

  constructor(rule: Rule) {
    const wires = alternativesOf(rule).map((each) => presentWire(each));
    const objects = wires.filter((wire) => wire.kind === 'object');
    const names = objects.flatMap((wire) => [statedNameOf(wire.traits) ?? [], wire.class?.name ?? []].flat());
    this.names = new Set([...names, ...wrapperKeys(rule).filter(() => wires.length > 1)].map(loose));
    // It is what `writeValues` calls its root.
    this.names.delete(DEFAULT_ROOT_NAME);
    this.isObject = objects.length === wires.length && objects.every(({ positional }) => !positional);
    this.isStated = this.isObject && objects.every(({ traits }) => statedNameOf(traits) !== undefined);
    this.members = new Set([...memberNamesOf(rule)].map(loose));
  }

  isName(name: string): boolean {
    return this.names.has(loose(name));
  }

  /** Whether an element with none of the type's names is a record, going by what it has up to its first child's end. */
  isRecord(element: ParsedNode): boolean {
    const { members } = this;
    const [child] = element.children;
    const isMember = ({ name }: ParsedNode): boolean => members.has(loose(name));
    if (!isBlank(textOf(element))) return true;
    if (this.isStated) return false;
    if (!child) return element.attributes.some(isMember);
    if (this.isName(child.name) || (element.name === DEFAULT_ROOT_NAME && child.name === ITEM)) return false;
    if (isMember(child)) return true;
    if (child.attributes.some(isMember) || child.children.some(isMember)) return false;
    if (child.children.length === 0 && !isBlank(child.value)) return this.isObject && !members.has(TEXT);
    return element.attributes.some(isMember);
  }
}

/** The names of the attributes and children that a rule's objects may have. */
export function* memberNamesOf(rule: Rule, seen: Set<Rule> = new Set()): Iterable<string> {
  if (seen.has(rule)) return;
  seen.add(rule);
  const wire = presentWire(rule);
  if (wire.kind === 'union') {
    if (wire.discriminator) yield wire.discriminator.name;
    for (const option of wire.options) yield* memberNamesOf(option, seen);
  } else if (wire.kind === 'object') {
    for (const { name, aliases, via, inline, rule: value } of wire.properties) {
      yield* inline ? memberNamesOf(value, seen) : [via[0] ?? name, ...aliases];
    }
  }
}
