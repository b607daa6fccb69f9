import type { Class, Traits } from '@mapwright/annotations';
import { type Context, indentOf, type Root, type Settings, type Writer } from '@mapwright/core/extension';
import { givenRootName } from '../options.js';
import { elementNameOf } from '../plan/class-names.js';
import type { Name } from '../plan/names.js';
import { ObjectNode, type OutputNode, TextNode } from './node.js';
import { Printer } from './printer.js';
import { prologOf } from './prolog.js';

/** The class of each rule whose output may not show it, as with `@JsonValue` or a wrapper for a type id. */
export const declaredClasses = new WeakMap<Writer, { readonly class: Class; readonly traits: Traits }>();

/** The class that a node was written from, if it had one, with its traits. */
export function classOfOutput(written: OutputNode, rule: Writer): { readonly class?: Class; readonly traits: Traits } {
  return (
    (written instanceof ObjectNode && written.wire?.class ? written.wire : declaredClasses.get(rule)) ?? { traits: {} }
  );
}

function rootNameOf(written: OutputNode, rule: Writer, settings: Settings, given?: string): Name {
  const named = classOfOutput(written, rule);
  return elementNameOf(named.class, named.traits, settings, given);
}

export function print(written: OutputNode, { settings }: Context, { rule }: Root<Writer>): string {
  const indent = indentOf(settings);
  const text = new Printer(settings, indent).document(
    rootNameOf(written, rule, settings, givenRootName(settings)),
    written,
  );
  return prologOf(settings, text, indent && '\n') + text;
}

/** Writes each object as a document of its own, in CDATA. */
export function asInnerDocument(writer: Writer): Writer {
  return {
    wire: writer.wire,
    write(value, context) {
      const { settings, failures } = context;
      const written = writer.write(value, context);
      if (!(written instanceof ObjectNode) || context.failures !== failures) return written;
      return new TextNode(new Printer(settings, '').document(rootNameOf(written, writer, settings), written), true);
    },
  };
}
