import type { Planner } from '../contract/planner.js';
import { isStackOverflow } from '../errors/errors.js';

/** A piece of JavaScript. Only `js` makes one, so all of its text is ours. */
export class Code {
  constructor(
    readonly texts: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

/**
 * Builds code from a template. Other pieces and arrays of them are inlined, strings and numbers become literals, and
 * any other value is passed by reference: nothing from a model can become syntax.
 */
export function js(texts: readonly string[], ...values: unknown[]): Code {
  return new Code(texts, values);
}

/** A local variable of the generated function. */
export const local = (index: number): Code => new Code([`x${Number(index)}`], []);

let forbidden = false;
let serial = 0;

/** Whether code is generated under this planner. Once the runtime has refused, it is not asked again. */
export function generates({ settings }: Planner): boolean {
  return settings.codegen !== 'off' && !forbidden;
}

/** The value of an expression, or `undefined` if the runtime forbids making code from strings. */
export function evaluate<T>(expression: Code): T | undefined {
  const references = new Map<unknown, string>();
  const render = (value: unknown): string => {
    if (value instanceof Code) {
      return value.texts.reduce((text, next, index) => text + render(value.values[index - 1]) + next);
    }
    if (Array.isArray(value)) return value.map(render).join('');
    if (typeof value === 'string' || typeof value === 'number') return JSON.stringify(value);
    if (!references.has(value)) references.set(value, `r${references.size}`);
    return references.get(value) as string;
  };
  const body = render(expression);
  const constants = [...references.values()].map((name, index) => `const ${name}=references[${index}];`).join('');
  try {
    // The serial number keeps engines from sharing what they learn between functions that look alike.
    return new Function('references', `'use strict';${constants}return ${body}//${serial++}`)([...references.keys()]);
  } catch (error) {
    if (error instanceof SyntaxError || isStackOverflow(error)) throw error;
    forbidden = true;
    return undefined;
  }
}
