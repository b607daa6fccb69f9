import type { Class, Traits } from '@mapwright/annotations';
import { type Context, indentOf, type Root, type Settings, type Writer } from '@mapwright/core/extension';
import { elementNameOf } from '../plan/class-names.js';
import type { Name } from '../plan/names.js';
import { givenRootName } from '../plan/options.js';
import { prologOf } from '../prolog/write.js';
import { Members, type Piece, Text } from './pieces.js';
import { Printer } from './printer.js';

/** The class of each rule whose pieces may not show it, as with `@JsonValue` or a wrapper for a type id. */
export const declaredClasses = new WeakMap<Writer, { readonly class: Class; readonly traits: Traits }>();

/** The class that a piece was written from, if it had one, with its traits. */
export function classBehind(piece: Piece, rule: Writer): { readonly class?: Class; readonly traits: Traits } {
  return (piece instanceof Members && piece.wire?.class ? piece.wire : declaredClasses.get(rule)) ?? { traits: {} };
}

function rootNameOf(piece: Piece, rule: Writer, settings: Settings, given?: string): Name {
  const named = classBehind(piece, rule);
  return elementNameOf(named.class, named.traits, settings, given);
}

export function print(piece: Piece, { settings }: Context, { rule }: Root<Writer>): string {
  const indent = indentOf(settings);
  const text = new Printer(settings, indent).document(
    rootNameOf(piece, rule, settings, givenRootName(settings)),
    piece,
  );
  return prologOf(settings, text, indent && '\n') + text;
}

/** Writes each object as a document of its own, in CDATA. */
export function asInnerDocument(writer: Writer): Writer {
  return {
    wire: writer.wire,
    write(value, context) {
      const { settings, failures } = context;
      const piece = writer.write(value, context);
      if (!(piece instanceof Members) || context.failures !== failures) return piece;
      return new Text(new Printer(settings, '').document(rootNameOf(piece, writer, settings), piece), true);
    },
  };
}
