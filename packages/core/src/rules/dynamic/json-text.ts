import { type TypeLike, t } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Document } from '../../contract/format.js';
import type { RuleFactory } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { LimitError, ParseError } from '../../errors/errors.js';
import { placeOf } from '../../errors/issue.js';
import { EMBEDDED_JSON } from '../../formats/json/json-format.js';
import { parseJson, placeFor } from '../../formats/json/parse-json.js';
import { contentSite } from '../../plan/sites.js';
import { misfit } from '../misfit.js';
import { exactValue } from './plain-values.js';

/** Parses JSON that a string holds for `rule`, within what is left of the depth limit. With no rule, only checks it. */
function parseInner(text: string, node: unknown, context: Context, rule?: Reader): Document | typeof FAILED {
  const { limits, syntax, duplicateKeys } = context.settings;
  const inner = {
    limits: { ...limits, maxDepth: context.maxDepth - context.depth },
    ...(rule && { syntax, duplicateKeys }),
  };
  try {
    return parseJson(text, inner, 'bigints', rule && placeFor(rule, context.settings, text.length), context.depth);
  } catch (error) {
    if (error instanceof LimitError) {
      const limit = limits[error.limit as keyof typeof limits];
      const text =
        error.limit === 'maxDepth'
          ? `Nesting goes deeper than ${limit} levels`
          : `A number is longer than ${limit} characters`;
      throw new LimitError(error.limit, `${text} in the JSON text at ${placeOf(context.path)}`);
    }
    if (!(error instanceof ParseError)) throw error;
    const reason = rule ? error.message : error.message.replace(/; .*/, '');
    return context.fail('invalid-value', `expected JSON text, found text that is malformed (${reason})`, node);
  }
}

/** `t.raw`. A format whose scalars are all text holds the JSON as one of them. */
export const raws: RuleFactory = {
  reader(_type, site, planner) {
    const { input } = site.layout;
    const json = planner.writer(t.any, {
      layout: EMBEDDED_JSON,
      label: site.label,
      traits: { includeContent: 'always' },
    });
    return {
      wire: { kind: 'raw' },
      read(node, context) {
        const text = input.textual && !input.isNull(node) ? input.scalar(node) : undefined;
        if (typeof text === 'string') return parseInner(text, node, context) === FAILED ? FAILED : text;
        const source = context.modes.source?.rawText?.(context.path);
        if (source !== undefined) return source;
        const { failures } = context;
        const value = exactValue(node, input, context);
        return context.failures === failures
          ? context.withModes({ mask: undefined }, () => json.write(value, context))
          : FAILED;
      },
    };
  },

  writer(_type, site, planner) {
    const output = planner.output(site.layout);
    return {
      wire: { kind: 'raw' },
      write(text, context) {
        if (typeof text !== 'string') return misfit(context, 'JSON text', text);
        return parseInner(text, undefined, context) === FAILED ? FAILED : output.raw(text, context);
      },
    };
  },
};

/** `t.embedded`. */
export const embeddings: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const inner = planner.reader(type.of[0] as TypeLike, { ...contentSite(site), layout: EMBEDDED_JSON });
    return {
      wire: { kind: 'embedded', of: inner },
      read(node, context) {
        const text = input.scalar(node);
        if (typeof text !== 'string') return context.mismatch('a string that holds JSON', node, input);
        const document = parseInner(text, node, context, inner);
        if (document === FAILED) return FAILED;
        const { failures } = context;
        const value = context.withModes({ source: document.source, textual: false }, () =>
          inner.read(document.root, context),
        );
        // Only the string has a place in the outer document.
        for (const problem of context.issues.problems?.slice(failures) ?? []) problem.node = node;
        return value;
      },
    };
  },

  writer(type, site, planner) {
    const output = planner.output(site.layout);
    const inner = planner.writer(type.of[0] as TypeLike, { ...contentSite(site), layout: EMBEDDED_JSON });
    return {
      wire: { kind: 'embedded', of: inner },
      write(value, context) {
        const json = inner.write(value, context);
        return typeof json === 'string' ? output.string(json, context) : json;
      },
    };
  },
};
