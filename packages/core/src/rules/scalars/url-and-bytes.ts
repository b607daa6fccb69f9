import type { Class } from '@mapwright/annotations';
import type { RuleFactory } from '../../contract/planner.js';
import { isBytes, isUrl } from '../../model/built-ins.js';
import { misfit } from '../misfit.js';
import { decodeBase64, encodeBase64 } from './base64.js';

/** A built-in class whose instances are strings on the wire. */
interface StringForm<T> {
  readonly type: Class<T>;
  is(value: unknown): value is T;
  readonly format: 'uri' | 'base64';
  readonly expected: string;
  readonly empty?: () => T;
  parse(text: string): T | undefined;
  print(value: T): string;
}

function stringRules<T>({ type, is, format, expected, empty, parse, print }: StringForm<T>): RuleFactory {
  return {
    reader: (_type, { layout: { input } }) => ({
      wire: { kind: 'string', format },
      empty,
      read(node, context) {
        const scalar = input.scalar(node);
        const text = is(scalar) ? print(scalar) : scalar;
        if (typeof text !== 'string') return context.mismatch(expected, node, input);
        return parse(text) ?? context.fail('invalid-value', `expected ${expected}, found other text`, node);
      },
    }),
    writer(_type, site, planner) {
      const output = planner.output(site.layout);
      return {
        wire: { kind: 'string', format },
        write: (value, context) =>
          is(value) ? output.string(print(value), context) : misfit(context, `a ${type.name}`, value),
      };
    },
  };
}

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export const urls: RuleFactory = stringRules<URL>({
  type: URL,
  is: isUrl,
  format: 'uri',
  expected: 'an absolute URL',
  parse: parseUrl,
  print: String,
});

export const bytes: RuleFactory = stringRules<Uint8Array>({
  type: Uint8Array,
  is: isBytes,
  format: 'base64',
  expected: 'base64 text',
  empty: () => new Uint8Array(),
  parse: decodeBase64,
  print: encodeBase64,
});
