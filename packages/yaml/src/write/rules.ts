import { FAILED, type RuleFactory, skipping, type Writer } from '@mapwright/core/extension';
import { yamlOptions } from '../options.js';
import { type Hierarchy, hierarchyOf } from '../plan/subtypes.js';
import { Mapping, type OutputNode, Tagged } from './node.js';
import { inlineString, nonFiniteValue } from './scalars.js';

/** A writer that hands on each node of `inner` as `transform` makes it. */
function transforming(inner: Writer, transform: (node: OutputNode, value: unknown) => OutputNode): Writer {
  return {
    wire: inner.wire,
    type: inner.type,
    write(value, context) {
      const node = inner.write(value, context);
      return node === FAILED || node === undefined ? node : transform(node as OutputNode, value);
    },
  };
}

const isNonFinite = (value: unknown): value is number => typeof value === 'number' && !Number.isFinite(value);

const QUOTED_TIMESTAMP = /^'(\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d))?)'$/;

/** Gives YAML's own spelling to what JSON can only hold in strings: dates, infinities and NaN. */
export const nativeScalars: RuleFactory = {
  writer(type, site, planner) {
    if (!['date', 'double', 'any'].includes(type.kind)) return undefined;
    const inner = planner.writer(type, skipping(site, nativeScalars));
    const { wire } = inner;
    if (type.kind === 'date') {
      const isIso = wire.kind === 'string' && (wire.format === 'date-time' || wire.format === 'date');
      return isIso ? transforming(inner, (node) => QUOTED_TIMESTAMP.exec(node as string)?.[1] ?? node) : inner;
    }
    // What a serializer or `@JsonFormat({ shape: 'string' })` makes of a number is left as it is.
    const isNumeric =
      type.kind === 'any'
        ? wire.kind === 'any' && !wire.custom
        : wire.kind === 'union' && wire.options[0]?.wire.kind === 'number';
    if (!isNumeric) return inner;
    return {
      wire,
      type: inner.type,
      write: (value, context) => (isNonFinite(value) ? nonFiniteValue(value) : inner.write(value, context)),
    };
  },
};

function tagFor(id: string): string | undefined {
  // Percent escapes are UTF-8, which has no lone surrogates.
  if (id === '' || /\p{Surrogate}/u.test(id)) return undefined;
  return `!${encodeURIComponent(id).replaceAll('!', '%21').replaceAll('%3A', ':').replaceAll('%2F', '/')}`;
}

/** A written value's id as it is spelled, and the value without it. */
function splitId(node: OutputNode, { property }: Hierarchy): readonly [OutputNode?, OutputNode?] {
  if (Array.isArray(node)) return node.length === 2 ? [node[0], node[1]] : [];
  if (!(node instanceof Mapping)) return [];
  const { keys, values } = node;
  if (property === undefined) return keys.length === 1 ? [keys[0]?.text, values[0]] : [];
  const index = keys.findIndex(({ name, isTypeId }) => isTypeId && name === property);
  return index < 0 ? [] : [values[index], new Mapping(keys.toSpliced(index, 1), values.toSpliced(index, 1))];
}

/** Under `typeTags`, moves a known type id from its property or its wrapper to a tag. */
export const typeTags: RuleFactory = {
  writer(type, site, planner) {
    const applies = ['class', 'oneOf', 'any'].includes(type.kind) && !site.host;
    if (!applies || !yamlOptions(planner.settings).typeTags) return undefined;
    const inner = planner.writer(type, skipping(site, typeTags));
    let tags: Map<unknown, string | undefined> | undefined;
    return transforming(inner, (written) => {
      const hierarchy = hierarchyOf(inner);
      if (!hierarchy) return written;
      // An id that is a number or a boolean is written with no quotes, and one that only looks so with them.
      tags ??= new Map(
        hierarchy.subtypes.flatMap(({ ids }) =>
          ids.flatMap((id) => [id, inlineString(id)].map((text) => [text, tagFor(id)])),
        ),
      );
      const node = written instanceof Tagged ? written.untagged : written;
      const [id, content] = splitId(node, hierarchy);
      const tag = tags.get(id);
      // A scalar such as `!!float 1e5` has its one tag already.
      if (!tag || content === undefined || (typeof content === 'string' && content.startsWith('!'))) return node;
      return new Tagged(tag, content instanceof Tagged ? content.untagged : content, node);
    });
  },
};
