import type { Context, Output, Settings } from '@mapwright/core/extension';
import { FORBIDDEN_CHARACTER } from '../plan/characters.js';
import { isName, localName, TEXT } from '../plan/names.js';
import { xmlOptions } from '../plan/options.js';
import { ENTRY, type XmlPlacement } from '../plan/placement.js';
import { isPlain } from './escaping.js';
import { Attributes, Fragment, isScalar, List, Members, type Piece, type Slot, Text } from './pieces.js';
import { tagsOf } from './tags.js';

/** The entry of a map that is the text of the map's element, as `t.any` reads it. */
const TEXT_ENTRY: XmlPlacement = { ...ENTRY, form: 'text' };

function slot(given: string, placed?: XmlPlacement): Slot {
  // A key is data, in which a prefix or an @ means nothing.
  const name = placed ? localName(given) : given;
  const placement = placed ?? (name === TEXT ? TEXT_ENTRY : ENTRY);
  const { form, uri, wrapped, byType } = placement;
  const nameless = form === 'text' || form === 'attributes' || (byType !== undefined && !wrapped);
  return { name, uri, placement, valid: nameless || isName(name), tags: tagsOf(name) };
}

function refuse({ name }: Slot, text: string, hint: string, context: Context): void {
  context.enter(name);
  context.fail('invalid-value', text, undefined, hint);
  context.depth--;
}

function add(members: Members, slot: Slot, piece: Piece, context: Context): Members {
  const { form, byType } = slot.placement;
  if (!slot.valid) {
    const hint =
      'a name starts with a letter or _ and goes on with letters, digits, _, - or .; a list of entries holds any key';
    refuse(slot, 'expected a key that can name an XML element, found another', hint, context);
  } else if (form === 'element') {
    members.hasElements = true;
    members.hasText ||= byType?.mixed === true && !slot.placement.wrapped;
  } else if (piece === null) return members;
  else if (form === 'attributes') {
    if (!(piece instanceof Attributes)) {
      refuse(
        slot,
        'expected a map for @XmlAnyAttribute, found another value',
        'declare it as t.record(String)',
        context,
      );
    }
  } else if (!isScalar(piece) && !(form === 'text' && piece instanceof Fragment)) {
    const place = form === 'text' ? "an element's text" : 'an attribute';
    refuse(slot, `expected a scalar for ${place}, found an object or an array`, 'an element would hold it', context);
  } else members.hasText ||= form === 'text';
  members.entries.push(slot, piece);
  return members;
}

export function xmlOutput(settings: Settings): Output<Piece, Members, Slot, XmlPlacement> {
  const { cdata = false } = xmlOptions(settings);
  const string = (value: string, context: Context): Piece => {
    if (isPlain(value)) return cdata ? new Text(value, true) : value;
    const code = FORBIDDEN_CHARACTER.exec(value)?.[0].charCodeAt(0);
    if (code === undefined) return new Text(value, cdata);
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
    list: (items) => new List(items),
    slot,
    open: () => new Members(),
    add,
    close(members, _context, wire) {
      members.wire = wire;
      return members;
    },
  };
}
