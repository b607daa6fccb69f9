import { type Class, type Type, t } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { nameOf } from '../../model/classes.js';
import { callCreator } from '../../model/creator.js';
import { scalarParent } from '../../plan/class-kinds.js';
import { restarted } from '../../plan/sites.js';
import { convertingReader } from '../custom/codecs.js';

const parentOf = (type: Type, planner: Planner): Class | undefined =>
  type.kind === 'class' ? scalarParent(planner.modelOf(type.detail as Class)) : undefined;

/** Reads base64, and also `{"type":"Buffer","data":[…]}`, which is what a `Buffer`'s own `toJSON` gives. */
function bytesReader(site: Site, planner: Planner): Reader {
  const { input } = site.layout;
  const base64 = planner.reader(t.bytes, site);
  const numbers = planner.reader(t.array(t.int), { layout: site.layout, label: site.label, traits: {} });
  const readNumbers = (node: unknown, context: Context): unknown => {
    const data = input.find(node, 'data');
    const values = data === undefined ? [] : context.read(numbers, data, 'data');
    if (values === FAILED) return FAILED;
    return (values as number[]).every((value) => value >= 0 && value <= 255)
      ? Uint8Array.from(values as number[])
      : context.fail('invalid-value', 'expected bytes, found a number outside 0 to 255', node);
  };
  return {
    wire: base64.wire,
    read: (node, context) =>
      input.kind(node) === 'object' && input.scalar(input.find(node, 'type') ?? node) === 'Buffer'
        ? readNumbers(node, context)
        : base64.read(node, context),
  };
}

/** Subclasses of `Uint8Array`, such as `Buffer`, and of `Date` and `URL`: they are spelled as their parents are. */
export const scalarClasses: RuleFactory = {
  reader(type, site, planner) {
    const parent = parentOf(type, planner);
    if (!parent) return undefined;
    const own = type.detail as Class;
    const source = `making a ${nameOf(own)}`;
    if (parent === Uint8Array) {
      const from = (bytes: unknown): unknown => (own as typeof Uint8Array).from(bytes as Uint8Array);
      return { ...convertingReader(bytesReader(restarted(site), planner), source, from), empty: () => from([]) };
    }
    const plain = (value: unknown): unknown => (parent === Date ? Number(value) : String(value));
    return convertingReader(planner.reader(parent, restarted(site)), source, (value) => {
      const made = callCreator(own, {}, [plain(value)]);
      if (plain(made) !== plain(value)) throw new TypeError("its constructor does not take its parent's; use t.codec");
      return made;
    });
  },

  writer(type, site, planner) {
    const parent = parentOf(type, planner);
    // A date or a URL with a toJSON of its own has a spelling of its own.
    const { toJSON } = (type.detail as Class<{ toJSON?: unknown }> | undefined)?.prototype ?? {};
    if (!parent || (parent !== Uint8Array && toJSON !== (parent.prototype as Date).toJSON)) return undefined;
    const inner = planner.writer(parent, restarted(site));
    return { wire: inner.wire, type: inner.type, write: (value, context) => inner.write(value, context) };
  },
};
