import type {
  Deserializer,
  DeserializerContext,
  Serializer,
  SerializerContext,
  Type,
  TypeLike,
} from '@mapwright/annotations';
import type { Attempt } from '../../contract/attempts.js';
import type { Context } from '../../contract/context.js';
import type { Layout } from '../../contract/format.js';
import { Pending } from '../../contract/pending.js';
import type { Planner, Site } from '../../contract/planner.js';
import { FAILED, type Reader, type Writer } from '../../contract/rule.js';
import { MappingError } from '../../errors/errors.js';
import { type Problem, toIssue } from '../../errors/issue.js';
import { EXACT } from '../../formats/tree/tree-layouts.js';
import { isDate, isPromise } from '../../model/built-ins.js';
import { classOf } from '../../model/classes.js';
import { resolveType, UNDECLARED } from '../../model/types.js';
import { restarted, skipping } from '../../plan/sites.js';
import { Delegation } from '../dynamic/any-writer.js';
import { misfit } from '../misfit.js';
import { expose } from './exposure.js';
import { ownerOnReading, ownerOnWriting } from './owners.js';
import { placeholders } from './placeholders.js';

/** The problems behind each error that a delegation has thrown into user code, which may catch it or let it pass. */
const delegated = new WeakMap<object, readonly Problem[]>();

function resultOf({ value, problems }: Attempt): never {
  if (problems.length === 0) return value as never;
  const error = new MappingError(problems.map((problem) => toIssue(problem)));
  delegated.set(error, problems);
  throw error;
}

function run(source: string, node: unknown, context: Context, call: () => unknown): unknown {
  try {
    const value = call();
    return isPromise(value) ? context.promised(value, source, node) : value;
  } catch (error) {
    for (const problem of delegated.get(error as object) ?? []) context.add(problem);
    return delegated.has(error as object) ? FAILED : context.thrown(error, source, node);
  }
}

/** Remembers a rule for each type that user code delegates to. */
function byType<R>(make: (type: TypeLike) => R): (type: TypeLike) => R {
  const rules = new WeakMap<Type, R>();
  return (given) => {
    const type = resolveType(given);
    if (!rules.has(type)) rules.set(type, make(type));
    return rules.get(type) as R;
  };
}

/** `site.skip` holds the user functions that have had their turn, so that one can delegate without looping. */
export function deserializingReader(using: Deserializer, declared: Type, site: Site, planner: Planner): Reader {
  const { input } = site.layout;
  // Placeholders have passed over this rule, and are still to be filled in what it delegates.
  const rest = { ...site, skip: site.skip?.filter((skipped) => skipped !== placeholders) };
  const readerFor = byType((type) => planner.reader(type, skipping(type === declared ? rest : restarted(site), using)));
  return {
    wire: { kind: 'any', custom: true },
    custom: true,
    read(node, context, owner) {
      const { failures } = context;
      const exposure = expose(node, input, context, true);
      if (context.failures !== failures) return FAILED;
      const { owner: instance, ownerInput } = ownerOnReading(context);
      const tools: DeserializerContext = {
        owner: instance,
        get ownerInput() {
          return ownerInput();
        },
        path: context.path,
        attributes: context.settings.attributes,
        read(type, ...given) {
          const read = (from: unknown): unknown => {
            const value = readerFor(type).read(from, context, owner);
            return value instanceof Pending
              ? context.fail('unresolved', 'a deserializer cannot be given an object that is not complete yet', node)
              : value;
          };
          return resultOf(
            context.attempt(context.room, () =>
              given.length > 0 && (given[0] !== exposure.value || typeof given[0] === 'object')
                ? exposure.bind(given[0], read)
                : read(node),
            ),
          );
        },
      };
      return run('the deserializer', node, context, () => using(exposure.value, tools));
    },
  };
}

export function serializingWriter(using: Serializer, declared: Type, site: Site, planner: Planner): Writer {
  const writersIn = (layout: Layout): ((type: TypeLike) => Writer) =>
    byType((type) =>
      planner.writer(type, skipping({ ...(type === declared ? site : restarted(site)), layout }, using)),
    );
  const [writerFor, plainWriterFor] = [writersIn(site.layout), writersIn(EXACT)];
  // A scalar that the serializer returns is its last word, even if the serializer covers that kind of scalar.
  const result = planner.writer(UNDECLARED, {
    layout: site.layout,
    label: site.label,
    traits: {},
    tried: site.tried,
    extra: site.extra,
  });
  return {
    wire: { kind: 'any', custom: true },
    write(value, context) {
      if (value === null && declared.kind !== 'any') return misfit(context, 'a value', value);
      const typeOf = (given: unknown): TypeLike => {
        if (Object.is(given, value) && declared.kind !== 'any') return declared;
        return (
          (typeof given === 'object' &&
            given !== null &&
            resolveType(classOf(given) as TypeLike).kind === 'class' &&
            classOf(given)) ||
          UNDECLARED
        );
      };
      const notes = context.notes?.length ?? 0;
      const tools: SerializerContext = {
        owner: ownerOnWriting(context),
        path: context.path,
        attributes: context.settings.attributes,
        write(given, type = typeOf(given)) {
          // What toPlain gave of the value itself was only looked at, so its objects are yet to be written in full.
          if (given === value) context.forget(notes);
          return new Delegation((inner) => writerFor(type).write(given, inner));
        },
        toPlain: (given, type = typeOf(given)) =>
          resultOf(context.attempt(context.room, () => plainWriterFor(type).write(given, context))),
      };
      const made = run('the serializer', undefined, context, () => using(value, tools));
      if (made === FAILED) return FAILED;
      if (Object.is(made, value)) return writerFor(typeOf(made)).write(made, context);
      const scalar = ['string', 'number', 'boolean', 'bigint'].includes(typeof made) || isDate(made);
      return (scalar && !context.mask?.partial ? writerFor(Object(made).constructor) : result).write(made, context);
    },
  };
}
