import type { Output } from '../contract/format.js';
import { type Append, type Appending, BRANCHES, type ObjectWire, PICK, type Writer } from '../contract/rule.js';
import { compactOutput } from '../formats/json/json-output.js';
import { Char } from '../formats/json/scanner.js';
import { appendJson, appendMark, appendScalar, appendString, collecting } from '../formats/json/text-buffer.js';
import { hasHints } from '../plan/vouching.js';
import { scalarTest, withoutNull } from './shortcuts.js';
import { gatheringSink, type Named, outputSink, type Sink, type WriteInPlace } from './sink.js';

// Compact JSON is appended to the text buffer as it is written. All that is kept of the members so far is the mark that
// is due: the opening bracket at first, and a comma from then on.

/** Stands for the node of a value that is in the buffer already. */
const APPENDED = Symbol('appended');

function appendLead(mark: unknown, name: string | undefined): void {
  appendMark(mark as number);
  if (name === undefined) return;
  appendString(name);
  appendMark(Char.colon);
}

/** The rule that `writer` hands `value` on to in the end, which may be `writer` itself. */
function finalWriter(writer: Writer, value: unknown): Writer {
  const branch = typeof value === 'object' && value !== null && writer[BRANCHES]?.get(Object.getPrototypeOf(value));
  const next = branch || writer[PICK]?.(value);
  return next ? finalWriter(next, value) : writer;
}

/** A rule that makes a node needs a text of its own, which costs as much as a few properties. So this asks none to. */
function writingInPlace(writer: Writer): WriteInPlace | undefined {
  const [present, nullable] = withoutNull(writer);
  if (!hasHints(present)) return undefined;
  const stands = scalarTest(present)?.holds;
  return (value, context, mark, name) => {
    // Whether -0 keeps its sign is for the rule to say.
    if ((value === null && nullable) || (stands?.(value) && !Object.is(value, -0))) {
      appendLead(mark, name);
      appendScalar(value);
      return APPENDED;
    }
    const final = finalWriter(present, value);
    const append = final.shortcut?.kind === 'appending' ? final.shortcut.append : undefined;
    if (!append) return final.write(value, context);
    appendLead(mark, name);
    append(value, context);
    return APPENDED;
  };
}

function textSink(open: number, close: number): Sink<Named | undefined> {
  return {
    appends: true,
    child: (writer) => ({ writer, inPlace: writingInPlace(writer) }),
    open: () => open,
    add(mark, place, node) {
      if (node === APPENDED) return Char.comma;
      appendLead(mark, place?.name);
      appendJson(node as string);
      return Char.comma;
    },
    close(mark) {
      if (mark === open) appendMark(open);
      appendMark(close);
    },
  };
}

const PROPERTIES = textSink(Char.openObject, Char.closeObject);
const ITEMS = textSink(Char.openList, Char.closeList);

/** The quickest sink for the properties of an object or a map. Its loop must go through `containerWriter`. */
export function propertySink(output: Output, wire?: ObjectWire<Writer>): Sink<Named> {
  return output === compactOutput ? PROPERTIES : outputSink(output, wire);
}

/** The same for the items of a list. */
export function itemSink(output: Output): Sink<undefined> {
  if (output === compactOutput) return ITEMS;
  return gatheringSink(
    (_place, node) => node,
    (nodes, context) => output.list(nodes, context),
  );
}

/** The members of a rule whose `loop` writes into `sink`. */
export function containerWriter(
  { appends }: Pick<Sink<never>, 'appends'>,
  loop: Append,
  shortcut: Appending = { kind: 'appending', type: undefined, append: undefined },
): Pick<Writer, 'write' | 'shortcut'> {
  if (!appends) return { write: loop, shortcut };
  shortcut.append = loop;
  return { write: collecting(loop), shortcut };
}
