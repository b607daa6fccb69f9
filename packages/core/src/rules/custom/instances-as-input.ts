import type { Type } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Planner, Site } from '../../contract/planner.js';
import { FAILED, type Reader, type Writer } from '../../contract/rule.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { EXACT } from '../../formats/tree/tree-layouts.js';
import { classOf, getData } from '../../model/classes.js';
import { ExactNumber } from '../../model/exact-number.js';
import { restarted } from '../../plan/sites.js';
import { isSame } from '../objects/inclusion.js';

/** Returns the writer of `type` to plain values, which is planned when first asked for. */
export function plainWriterOf(type: Type, site: Site, planner: Planner, layout = EXACT): () => Writer {
  let writer: Writer | undefined;
  const { label, traits } = restarted(site);
  return () => (writer ??= planner.writer(type, { layout, label, traits, skip: restarted(site).skip }));
}

/**
 * Plain input, such as a database row, may hold a value that is an instance already. Where `reader`, which converts
 * from a wire type, cannot read it as that, it is written and read back, which checks it and makes a copy.
 */
export function acceptingInstances(reader: Reader, type: Type, site: Site, planner: Planner): Reader {
  if (site.layout.input !== treeInput) return reader;
  const writer = plainWriterOf(type, site, planner);
  const copy = (instance: object, context: Context): unknown => {
    const plain = writer().write(instance, context);
    return plain === FAILED || plain === undefined ? FAILED : reader.read(plain, context);
  };
  return {
    ...reader,
    read(node, context, owner) {
      const own = !context.modes.source && typeof node === 'object' && node !== null && classOf(node);
      if (!own || node instanceof ExactNumber || Array.isArray(node)) return reader.read(node, context, owner);
      const asWire = context.attempt(context.issues.limit, () => reader.read(node, context, owner));
      if (asWire.value !== FAILED && !isMisread(asWire.value, node)) return asWire.value;
      const { value } = context.attempt(1, () => copy(node, context));
      // A codec that writes by `String` takes any object, so only its result tells whether this was one of its own.
      if (typeof value === 'object' && value !== null && isSameClass(value, node)) return value;
      if (asWire.value !== FAILED) return asWire.value;
      for (const problem of asWire.problems) context.issues.add(problem);
      return FAILED;
    },
  };
}

/** Whether an instance has passed for its own wire type, as it can where that is an object, and come out changed. */
function isMisread(made: unknown, given: object): boolean {
  const own = classOf(given);
  if (!own || typeof made !== 'object' || made === null || classOf(made) !== own) return false;
  const accessors = Object.entries(Object.getOwnPropertyDescriptors(own.prototype)).filter(([, { get }]) => get);
  const fields = Object.keys(given);
  const shown = fields.length > 0 ? fields : accessors.map(([key]) => key);
  return shown.length === 0 || shown.some((key) => !isSame(getData(made, key), getData(given, key)));
}

/** A library that is loaded twice, as bson is by a driver and an application, has two classes of one name. */
const isSameClass = (made: object, given: object): boolean =>
  given instanceof made.constructor || classOf(made)?.name === classOf(given)?.name;
