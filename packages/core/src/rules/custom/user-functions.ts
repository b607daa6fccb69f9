import type {
  Deserializer,
  DeserializerContext,
  Serializer,
  SerializerContext,
  Type,
  TypeLike,
} from '@mapwright/annotations';
import { type Attempt, rollBack } from '../../context/attempts.js';
import type { Context } from '../../context/context.js';
import { Pending } from '../../context/forward-references.js';
import { refusePromise } from '../../context/user-code.js';
import type { Layout } from '../../contract/format.js';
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
import { ownerOnReading, ownerOnWriting } from './owners.js';
import { placeholders } from './placeholders.js';
import { toPlainInput } from './plain-input.js';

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
    return isPromise(value) ? refusePromise(context, value, source, node) : value;
  } catch (error) {
    for (const problem of delegated.get(error as object) ?? []) context.issues.add(problem);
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
      const plainInput = toPlainInput(node, input, context, true);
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
            context.attempt(context.issues.limit, () =>
              given.length > 0 && (given[0] !== plainInput.value || typeof given[0] === 'object')
                ? plainInput.bind(given[0], read)
                : read(node),
            ),
          );
        },
      };
      return run('the deserializer', node, context, () => using(plainInput.value, tools));
    },
  };
}

export function serializingWriter(using: Serializer, declared: Type, site: Site, planner: Planner): Writer {
  const writersIn = (layout: Layout): ((type: TypeLike) => Writer) =>
    byType((type) =>
      planner.writer(type, skipping({ ...(type === declared ? site : restarted(site)), layout }, using)),
    );
  const [writerFor, plainWriterFor] = [writersIn(site.layout), writersIn(EXACT)];
  // A scalar that the serializer returns is not given to it again, even if it covers that kind of scalar.
  const result = planner.writer(UNDECLARED, {
    layout: site.layout,
    label: site.label,
    traits: {},
    inUnion: site.inUnion,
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
      const rollbacks = context.rollbacks?.length ?? 0;
      const tools: SerializerContext = {
        owner: ownerOnWriting(context),
        path: context.path,
        attributes: context.settings.attributes,
        write(given, type = typeOf(given)) {
          // What toPlain gave of the value itself was only looked at, so its objects are yet to be written in full.
          if (given === value) rollBack(context, rollbacks);
          return new Delegation((inner) => writerFor(type).write(given, inner));
        },
        toPlain: (given, type = typeOf(given)) =>
          resultOf(context.attempt(context.issues.limit, () => plainWriterFor(type).write(given, context))),
      };
      const made = run('the serializer', undefined, context, () => using(value, tools));
      if (made === FAILED) return FAILED;
      if (Object.is(made, value)) return writerFor(typeOf(made)).write(made, context);
      const scalar = ['string', 'number', 'boolean', 'bigint'].includes(typeof made) || isDate(made);
      return (scalar && !context.modes.mask?.partial ? writerFor(Object(made).constructor) : result).write(
        made,
        context,
      );
    },
  };
}
