import type { Context, Output, Settings } from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { FORBIDDEN_CHARACTER } from '../plan/characters.js';
import { isName, localName, TEXT } from '../plan/names.js';
import { MAP_ENTRY, type XmlPlacement } from '../plan/placement.js';
import { isPlain } from './escaping.js';
import {
  Attributes,
  Fragment,
  isTextNode,
  ListNode,
  ObjectNode,
  type OutputNode,
  type Slot,
  TextNode,
} from './node.js';
import { tagsOf } from './tags.js';

/** The entry of a map that is the text of the map's element, as `t.any` reads it. */
const TEXT_ENTRY: XmlPlacement = { ...MAP_ENTRY, form: 'text' };

function slot(given: string, placed?: XmlPlacement): Slot {
  // A key is data, in which a prefix or an @ means nothing.
  const name = placed ? localName(given) : given;
  const placement = placed ?? (name === TEXT ? TEXT_ENTRY : MAP_ENTRY);
  const { form, uri, wrapped, byType } = placement;
  const nameless = form === 'text' || form === 'attributes' || (byType !== undefined && !wrapped);
  return { name, uri, placement, valid: nameless || isName(name), tags: tagsOf(name) };
}

function refuse({ name }: Slot, text: string, hint: string, context: Context): void {
  context.enter(name);
  context.fail('invalid-value', text, undefined, hint);
  context.depth--;
}

function add(members: ObjectNode, slot: Slot, written: OutputNode, context: Context): ObjectNode {
  const { form, byType } = slot.placement;
  if (!slot.valid) {
    const hint =
      'a name starts with a letter or _ and goes on with letters, digits, _, - or .; a list of entries holds any key';
    refuse(slot, 'expected a key that can name an XML element, found another', hint, context);
  } else if (form === 'element') {
    members.hasElements = true;
    members.hasText ||= byType?.mixed === true && !slot.placement.wrapped;
  } else if (written === null) return members;
  else if (form === 'attributes') {
    if (!(written instanceof Attributes)) {
      refuse(
        slot,
        'expected a map for @XmlAnyAttribute, found another value',
        'declare it as t.record(String)',
        context,
      );
    }
  } else if (!isTextNode(written) && !(form === 'text' && written instanceof Fragment)) {
    const place = form === 'text' ? "an element's text" : 'an attribute';
    refuse(slot, `expected a scalar for ${place}, found an object or an array`, 'an element would hold it', context);
  } else members.hasText ||= form === 'text';
  members.entries.push(slot, written);
  return members;
}

export function xmlOutput(settings: Settings): Output<OutputNode, ObjectNode, Slot, XmlPlacement> {
  const { cdata = false } = xmlOptions(settings);
  const string = (value: string, context: Context): OutputNode => {
    if (isPlain(value)) return cdata ? new TextNode(value, true) : value;
    const code = FORBIDDEN_CHARACTER.exec(value)?.[0].charCodeAt(0);
    if (code === undefined) return new TextNode(value, cdata);
    const shown = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const text = `expected text that XML can hold, found the character ${shown}`;
    return context.fail('invalid-value', text, undefined, 'remove it, or send the value as t.bytes') as never;
  };
  return {
    string,
    raw: string,
    null: () => null,
    boolean: (value) => (value ? 'true' : 'false'),
    number: (value) => (Object.is(value, -0) ? '-0' : `${value}`),
    decimal: (text) => text,
    list: (items) => new ListNode(items),
    slot,
    open: () => new ObjectNode(),
    add,
    close(members, _context, wire) {
      members.wire = wire;
      return members;
    },
  };
}
