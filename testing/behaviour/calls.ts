import type { Anything, TypeLike } from '@mapwright/annotations';
import type { MapperOptions, TypeOption } from '@mapwright/core';
import { expect } from 'vitest';
import type { Subject } from '../subject.ts';

type Options = MapperOptions & TypeOption;

/** A format's calls, with each document given as plain values. */
export interface Calls extends Subject {
  read(document: unknown, type: TypeLike, options?: Options): Anything;
  update(target: object, document: unknown, options?: Options): Anything;
  write(value: unknown, options?: Options): string;
  expectWritten(value: unknown, document: unknown, options?: Options): void;
  /** Expects `value` to be written as `document`, and that to be read as an equal instance with nothing left over. */
  expectBothWays(value: object, document: unknown, options?: Options): void;
}

export function callsOf(subject: Subject): Calls {
  const mapper = subject.mapper();
  const { meaning = String } = subject;
  const calls: Calls = {
    ...subject,
    read: (document, type, options) => mapper.readValue(subject.encode(document), type, options),
    update: (target, document, options) => mapper.updateValue(target, subject.encode(document), options),
    write: (value, options) => mapper.writeValueAsString(value, options),
    expectWritten: (value, document, options) =>
      expect(meaning(calls.write(value, options))).toEqual(meaning(subject.encode(document))),
    expectBothWays(value, document, options) {
      calls.expectWritten(value, document, options);
      const type = options?.type ?? value.constructor;
      expect(calls.read(document, type, { unknownProperties: 'fail', ...options })).toStrictEqual(value);
    },
  };
  return calls;
}

export function make<T extends object>(type: new () => T, members: Partial<T>): T {
  return Object.assign(new type(), members);
}
