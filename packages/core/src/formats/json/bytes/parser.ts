import { setOwn } from '../../../model/classes.js';
import { Row, type WholeObjects } from '../../tree/row.js';
import { Char } from '../scanner.js';
import { createKeys } from './keys.js';
import { createNumbers } from './numbers.js';
import { ANYWHERE, type Key, type Place, type Shape } from './shapes.js';
import { createSkipper, Word } from './skipper.js';
import { createStrings } from './strings.js';
import { createWindow, REFUSED, type Span } from './window.js';

// Parses JSON into nodes, straight from its bytes. The model's shapes say which key is likely to come next, so most keys
// are never made into strings, and what the model does not declare is only checked.
//
// It holds no binding rule, runs no code of the user's, and says nothing about a mistake but that there is one.
//
// Its parts are made inside functions. Bundlers turn a module's constants into variables, but in a function they stay
// constants, which engines compile in.

/** A value with no shape is given to `JSON.parse` from this length on, since that makes plain objects faster. */
const WORTH_NATIVE = 48;

function createParser() {
  const window = createWindow();
  const strings = createStrings(window);
  const numbers = createNumbers(window);
  const { bytes, words, cursor, seek, inputText } = window;
  const { endOfPlainRun, readString } = strings;
  const { readKey } = createKeys(window, strings);
  const { seen, readNumber } = numbers;
  const { nextToken, skipColon, skipValue } = createSkipper(window, strings, numbers);
  const { quote: QUOTE, comma: COMMA, colon: COLON, openList: OPEN_LIST, openObject: OPEN_OBJECT } = Char;
  const { closeList: CLOSE_LIST, closeObject: CLOSE_OBJECT } = Char;
  const { true: TRUE, null: NULL, alse: ALSE } = Word;
  const RowNode = Row;

  const state = {
    /** The offset of the root, and after a parse that of the next token. */
    offset: 0,
    /** Whether `JSON.parse` will not do for the value being read. */
    byHand: false,
    whole: undefined as WholeObjects | undefined,
    /** While the whole objects are made: each by its offset. */
    objects: undefined as Map<number, Record<string, unknown>> | undefined,
  };

  function isKeyAt(key: Key, at: number): boolean {
    const { length } = key;
    if (length < 8) {
      return words.getInt32(at, true) === key.head && words.getInt32(at + length - 4, true) === key.tail;
    }
    if (words.getFloat64(at, true) !== key.head || words.getFloat64(at + length - 8, true) !== key.tail) return false;
    for (let index = 0; 8 * index + 16 < length; index++) {
      if (words.getFloat64(at + 8 * index + 8, true) !== key.middle[index]) return false;
    }
    return true;
  }

  /** Reads a key that was not the expected one, and leaves the cursor after its colon. */
  function readOtherKey(shape: Shape, at: number): Key | undefined {
    if (bytes[at] !== QUOTE) throw REFUSED;
    const end = endOfPlainRun(at + 1) + 2;
    if (bytes[end - 2] !== QUOTE || bytes[end - 1] !== COLON || shape.byLength[0] !== undefined) {
      const name = readString(at + 1);
      cursor.at = skipColon(cursor.at);
      return shape.keyNamed(name);
    }
    cursor.at = end;
    const keys = shape.byLength[end - at];
    if (keys !== undefined) for (const key of keys) if (isKeyAt(key, at)) return key;
    return undefined;
  }

  /** Steps past the comma or the bracket `closing` at the cursor, and says whether it was a comma. */
  function hasNext(closing: number): boolean {
    const at = nextToken(cursor.at);
    cursor.at = at + 1;
    if (bytes[at] === COMMA) return true;
    if (bytes[at] !== closing) throw REFUSED;
    return false;
  }

  /** Steps into the list or object at `from`, and says whether it has anything in it. */
  function hasFirst(from: number, closing: number): boolean {
    const at = nextToken(from + 1);
    const isEmpty = bytes[at] === closing;
    cursor.at = isEmpty ? at + 1 : at;
    return !isEmpty;
  }

  function readRow(shape: Shape, from: number, depth: number): Row {
    const offset = cursor.base + from;
    const values = new Array<unknown>(shape.keys.length);
    let previous = shape.start;
    let skipped = false;
    let inOrder = true;
    let at = nextToken(from + 1);
    // Engines inline only so much, so this loop, where most of the time goes, makes few calls.
    for (let more = bytes[at] !== CLOSE_OBJECT; more; ) {
      let key: Key | undefined = previous.next;
      if (isKeyAt(key, at)) at += key.length;
      else {
        key = readOtherKey(shape, at);
        at = cursor.at;
        if (key !== undefined) previous.next = key;
      }
      if (key === undefined) {
        skipped = true;
        at = skipValue(at, depth);
      } else {
        if (key.position <= previous.position) inOrder = false;
        previous = key;
        values[key.position] = bytes[at] === QUOTE ? readString(at + 1) : readValue(key, at, depth);
        at = cursor.at;
      }
      if (bytes[at] !== COMMA) at = nextToken(at);
      more = bytes[at] === COMMA;
      if (more) at = nextToken(at + 1);
    }
    if (bytes[at] !== CLOSE_OBJECT) throw REFUSED;
    cursor.at = at + 1;
    return new RowNode(shape, values, skipped, skipped || !inOrder ? wholeObjects() : undefined, offset);
  }

  function readObject(shape: Shape | null, from: number, depth: number): object {
    const object = {};
    state.objects?.set(cursor.base + from, object);
    for (let more = hasFirst(from, CLOSE_OBJECT); more; more = hasNext(CLOSE_OBJECT)) {
      const at = nextToken(cursor.at);
      if (bytes[at] !== QUOTE) throw REFUSED;
      const name = readKey(at + 1);
      const place = shape ? ((shape.keys.length > 0 ? shape.keyNamed(name) : undefined) ?? shape.others) : ANYWHERE;
      setOwn(object, name, readValue(place, skipColon(cursor.at), depth));
    }
    return object;
  }

  function readList(place: Place, from: number, depth: number): unknown[] {
    // A list may become the value, and one that has grown has room to spare. So short ones are made whole.
    if (!hasFirst(from, CLOSE_LIST)) return [];
    const first = readValue(place, cursor.at, depth);
    if (!hasNext(CLOSE_LIST)) return [first];
    const second = readValue(place, cursor.at, depth);
    if (!hasNext(CLOSE_LIST)) return [first, second];
    const third = readValue(place, cursor.at, depth);
    if (!hasNext(CLOSE_LIST)) return [first, second, third];
    const list = [first, second, third, readValue(place, cursor.at, depth)];
    while (hasNext(CLOSE_LIST)) list.push(readValue(place, cursor.at, depth));
    return list;
  }

  function readContainer(shape: Shape | null, at: number, depth: number): unknown {
    if (depth >= cursor.maxDepth) throw REFUSED;
    if (bytes[at] === OPEN_LIST) return readList(shape ? shape.items : ANYWHERE, at, depth + 1);
    return shape?.makesRows ? readRow(shape, at, depth + 1) : readObject(shape, at, depth + 1);
  }

  /** Reads a list or an object of which nothing is known. */
  function readPlain(at: number, depth: number): unknown {
    const start = cursor.base + at;
    seen.unusual = false;
    cursor.at = skipValue(at, depth, true);
    const end = cursor.base + cursor.at;
    if (!seen.unusual && end - start >= WORTH_NATIVE) return JSON.parse(inputText(start, end));
    state.byHand = true;
    const value = readContainer(null, seek(start), depth);
    state.byHand = false;
    return value;
  }

  /** Reads the value that comes next, inside `depth` others, and leaves the cursor after it. */
  function readValue(place: Place, from: number, depth: number): unknown {
    const at = nextToken(from);
    const code = bytes[at] as number;
    if (code === QUOTE) return readString(at + 1);
    if (code < 58) return readNumber(at);
    if (code === OPEN_OBJECT || code === OPEN_LIST) {
      const { shape } = place;
      return shape !== null || state.byHand ? readContainer(shape, at, depth) : readPlain(at, depth);
    }
    const word = words.getInt32(at, true);
    cursor.at = at + 4;
    if (word === NULL) return null;
    if (word === TRUE) return true;
    if (code !== 102 || words.getInt32(at + 1, true) !== ALSE) throw REFUSED;
    cursor.at = at + 5;
    return false;
  }

  /** The objects of the value being parsed, from a second parse that is made if a rule ever asks. */
  function wholeObjects(): WholeObjects {
    state.whole ??= lazyObjects(cursor.span, state.offset);
    return state.whole;
  }

  function lazyObjects(span: Span, root: number): WholeObjects {
    let objects: typeof state.objects;
    return {
      at(offset) {
        if (!objects) {
          objects = new Map();
          state.objects = objects;
          parse(span, root, ANYWHERE);
        }
        return objects.get(offset) as Record<string, unknown>;
      },
    };
  }

  /**
   * The node of the value at an offset, or `REFUSED`. With no place, the value is only checked. Afterwards `nextOffset`
   * says where the next token starts.
   */
  function parse(span: Span, offset: number, place: Place | undefined): unknown {
    state.offset = offset;
    state.byHand = state.objects !== undefined;
    try {
      const at = window.open(span, offset);
      const node = place ? readValue(place, at, 0) : null;
      const next = nextToken(place ? cursor.at : skipValue(at, 0));
      state.offset = cursor.base + next;
      return node;
    } catch (error) {
      if (error === REFUSED) return REFUSED;
      throw error;
    } finally {
      state.whole = state.objects = undefined;
      window.close();
    }
  }

  return { parse, nextOffset: (): number => state.offset };
}

export const { parse: parseValue, nextOffset } = /* @__PURE__ */ createParser();
