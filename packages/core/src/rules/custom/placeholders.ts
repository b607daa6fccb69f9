import type { Context } from '../../context/context.js';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { skipping } from '../../plan/sites.js';
import { isScalar } from '../../plan/wires.js';

const PLACEHOLDER = /\$\$\{|\$\{([^${}:]+)(?::([^{}]*))?\}/g;

function lookUp(name: string, context: Context): unknown {
  const { placeholders } = context.settings;
  if (typeof placeholders === 'function') return placeholders(name);
  return placeholders && Object.hasOwn(placeholders, name) ? placeholders[name] : undefined;
}

/** A string with its placeholders filled in. One that is a single placeholder may become any kind of value. */
export function fillPlaceholders(text: string, node: unknown, context: Context): unknown {
  const { failures } = context;
  let whole: unknown;
  const filled = text.replace(PLACEHOLDER, (match, name?: string, fallback?: string) => {
    if (name === undefined) return '${';
    const given = context.guard('the placeholders function', node, () => lookUp(name, context));
    const value = given === undefined ? fallback : given;
    if (value === undefined) {
      context.fail(
        'unresolved',
        `the placeholder ${JSON.stringify(name.slice(0, 100))} has no value`,
        node,
        'give it one, or a default as in ${name:default}',
      );
    }
    if (typeof value === 'object' && match === text) whole = value;
    else if (typeof value === 'object' && !(value instanceof URL)) {
      context.fail('wrong-type', 'a placeholder inside a longer string needs a scalar as its value', node);
    }
    return value === FAILED || whole !== undefined ? '' : String(value);
  });
  return context.failures !== failures ? FAILED : whole === undefined ? filled : whole;
}

export function hasPlaceholder(scalar: unknown, context: Context): scalar is string {
  return (
    typeof scalar === 'string' &&
    !context.modes.keepsPlaceholders &&
    Boolean(context.settings.placeholders) &&
    scalar.includes('${')
  );
}

/** What a placeholder gives is text of unknown type, as in XML, and is never searched for placeholders itself. */
export function withPlaceholders(inner: Reader, site: Site, planner: Planner): Reader {
  if (!planner.settings.placeholders) return inner;
  const { input } = site.layout;
  return {
    wire: inner.wire,
    empty: inner.empty,
    read(node, context, owner) {
      const text = input.scalar(node);
      if (!hasPlaceholder(text, context)) return inner.read(node, context, owner);
      const value = fillPlaceholders(text, node, context);
      return value === FAILED
        ? FAILED
        : context.withModes({ source: undefined, textual: true, keepsPlaceholders: true }, () =>
            inner.read(input.adopt(value), context, owner),
          );
    },
  };
}

/** Only scalars are filled in: in raw or embedded JSON, a value would become syntax. */
export const placeholders: RuleFactory = {
  reader(type, site, planner) {
    if (!planner.settings.placeholders) return undefined;
    const inner = planner.reader(type, skipping(site, placeholders));
    return isScalar(inner) ? withPlaceholders(inner, site, planner) : inner;
  },
};
