import type { Context } from '../context/context.js';
import type { Output } from '../contract/format.js';
import type { Planner } from '../contract/planner.js';
import { type Append, type Appending, BRANCHES, type ObjectWire, PICK, type Writer } from '../contract/rule.js';
import { compactOutput } from '../formats/json/json-output.js';
import { Char } from '../formats/json/scanner.js';
import { appendJson, appendPunctuation, appendScalar, appendString, collecting } from '../formats/json/text-buffer.js';
import { hasShortcut } from '../plan/shortcut-guard.js';
import { scalarTest, withoutNull } from './shortcuts.js';
import { gatheringSink, type Named, outputSink, type Sink, type WriteInPlace } from './sink.js';
import { tiered } from './tiering.js';

// Compact JSON is appended to the text buffer as it is written. All that is kept of the members so far is the
// punctuation that is due (the mark): the opening bracket at first, and a comma from then on.

/** Stands for the node of a value that is in the buffer already. */
const APPENDED = Symbol('appended');

function appendSeparatorAndName(mark: unknown, name: string | undefined): void {
  appendPunctuation(mark as number);
  if (name === undefined) return;
  appendString(name);
  appendPunctuation(Char.colon);
}

/** The rule that `writer` hands `value` on to in the end, which may be `writer` itself. */
function finalWriter(writer: Writer, value: unknown): Writer {
  const branch = typeof value === 'object' && value !== null && writer[BRANCHES]?.get(Object.getPrototypeOf(value));
  const next = branch || writer[PICK]?.(value);
  return next ? finalWriter(next, value) : writer;
}

const appendOf = ({ shortcut }: Writer): Append | undefined =>
  shortcut?.kind === 'appending' ? shortcut.append : undefined;

/** `writer.write`, but a list or an object of compact JSON comes as UTF-8, with no string in between. */
export function writeBytes(writer: Writer, value: unknown, context: Context): unknown {
  const final = finalWriter(writer, value);
  const append = appendOf(final);
  return append ? collecting({ append }, true)(value, context) : final.write(value, context);
}

/** Appends a value straight to its owner's text where the rule allows: making a string of it first is much slower. */
function writingInPlace(writer: Writer): WriteInPlace | undefined {
  const [present, nullable] = withoutNull(writer);
  if (!hasShortcut(present)) return undefined;
  const isOwnValue = scalarTest(present)?.holds;
  return (value, context, mark, name) => {
    // Whether -0 keeps its sign is for the rule to say.
    if ((value === null && nullable) || (isOwnValue?.(value) && !Object.is(value, -0))) {
      appendSeparatorAndName(mark, name);
      appendScalar(value);
      return APPENDED;
    }
    const final = finalWriter(present, value);
    const append = appendOf(final);
    if (!append) return final.write(value, context);
    appendSeparatorAndName(mark, name);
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
      appendSeparatorAndName(mark, place?.name);
      appendJson(node as string);
      return Char.comma;
    },
    close(mark) {
      if (mark === open) appendPunctuation(open);
      appendPunctuation(close);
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

/** How to generate the code that may take a loop's place. */
interface Unrolled {
  readonly planner: Planner;
  generate(): Append | undefined;
}

/** The members of a rule whose `loop` writes into `sink`. */
export function containerWriter(
  { appends }: Pick<Sink<never>, 'appends'>,
  loop: Append,
  unrolled?: Unrolled,
  shortcut: Appending = { kind: 'appending', type: undefined, append: undefined },
): Pick<Writer, 'write' | 'shortcut'> {
  if (!appends) return { write: loop, shortcut };
  const adopt = (generated: Append): void => {
    shortcut.append = generated;
  };
  shortcut.append = unrolled ? tiered(loop, unrolled.planner, unrolled.generate, adopt) : loop;
  return { write: collecting(shortcut, false), shortcut };
}
