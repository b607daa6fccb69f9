import { type Class, type Derivation, lineageOf, metadata, type Traits } from '@mapwright/annotations';
import type { ClassModel } from '../class-model.js';
import { hasToJson } from '../classification.js';
import { callMember, fieldMember, type Member } from '../members.js';
import { intersect, type Share } from './intersection.js';
import { SOURCE_INSTANCES, sourceInstances } from './source-instances.js';
import { freshFields, keptMembers, sourceMembers } from './source-members.js';
import { isOfHierarchy, typeInfoOf } from './type-info.js';

/** What a class takes from those that it is derived from. Its own decorators and its subclasses' go on top. */
export interface Derived {
  readonly members: ReadonlyMap<string, Member>;
  readonly omitted: readonly Member[];
  readonly statics: readonly Member[];
  readonly traits: Traits;
  /** The traits that no subclass inherits, made for the class whose model this is. */
  readonly ownTraits: Traits;
  /** The sources' ignore lists. */
  readonly levels: readonly Traits[];
  readonly decorated: boolean;
  readonly explicit: boolean;
  readonly mistakes: readonly string[];
  readonly creatorMistakes: readonly string[];
}

/** How a source is made says nothing of a derived class. Ignore lists are carried apart. */
const LEFT_BEHIND = ['creator', 'builder', 'deserialize', 'ignoreProperties', 'derivedFrom', SOURCE_INSTANCES];

const UNKNOWN_SOURCE =
  'it is a mapped type of a class whose constructor throws without arguments, so its decorators cannot be found; ' +
  'give that constructor defaults, or declare the members in a class of their own';

/** What writes the source in place of its members, and so would either pass over an omission or be lost. */
function customWriterOf({ type, traits, members, autoDetect, decorated }: ClassModel): string | undefined {
  if (traits.serialize) return '@JsonSerialize';
  if (members.some((member) => member.traits.value)) return '@JsonValue';
  return decorated && autoDetect && !traits.autoDetect && hasToJson(type.prototype as object) ? 'toJSON' : undefined;
}

function shareOf(
  model: ClassModel,
  derivation: Derivation,
  detected: ReadonlyMap<string, unknown>,
): Share & Pick<Derived, 'omitted'> {
  const all = sourceMembers(model, detected);
  const kept = keptMembers(all, model.type, derivation);
  const omitted = [...all.filter((member) => !kept.includes(member)), ...(model.omitted ?? [])];
  const { generator, property = 'id' } = model.traits.identity ?? {};
  const lacksId =
    generator === 'property' &&
    (derivation.partial || omitted.some(({ name, traits }) => name === property || traits.name === property));
  const traits = Object.entries(model.traits).filter(
    ([key, trait]) =>
      trait !== undefined && !LEFT_BEHIND.includes(key) && !isOfHierarchy(key) && !(key === 'identity' && lacksId),
  );
  const optional = (member: Member): Member => ({ ...member, traits: { ...member.traits, required: false } });
  return {
    model,
    omitted,
    traits: Object.fromEntries(traits),
    members: derivation.partial ? kept.map(optional) : kept,
  };
}

/** What `type` takes through `root`, the topmost of its parents or itself, if that is a derived class. */
export function derive(root: Class, type: Class, modelOf: (source: Class) => ClassModel): Derived | undefined {
  const derivations = metadata.derivationsOf(root);
  if (derivations.length === 0) return undefined;
  const found = derivations.flatMap((each) => (each.source ? { ...each, model: modelOf(each.source) } : []));
  const models = found.map(({ model }) => model);
  const mistakes = [
    ...(found.length < derivations.length ? [UNKNOWN_SOURCE] : []),
    ...models.flatMap((m) => m.mistakes),
  ];
  const decorated = models.some((model) => model.decorated);
  // A mapped type of classes that Mapwright knows nothing of is a plain class.
  const sources = decorated || metadata.annotationsOf(root).length > 0 ? found : [];
  const report = (mistake: string): void => void mistakes.push(mistake);

  const explicit = sources.some(({ model }) => !model.autoDetect);
  const detected = explicit || sources.length === 0 ? new Map() : freshFields(root);
  const shares = sources.map((each) => shareOf(each.model, each, detected));
  for (const { model, omitted } of shares) {
    const writer = customWriterOf(model);
    if (writer && (writer === 'toJSON' || omitted.length > 0 || shares.length > 1)) {
      report(`${model.name} is written by ${writer}, which a derived class cannot keep; write the class out`);
    }
  }
  const { members, traits } = shares.length === 1 ? (shares[0] as Share) : intersect(shares, report);
  // Mistakes are reported where properties are planned, which a custom writer would pass by.
  const isSound = mistakes.length === 0;
  const byId = new Map<string, Member>();
  // A #private field may have the name of a public member.
  for (const member of members.filter(({ traits }) => isSound || !traits.value))
    byId.set(byId.has(member.name) ? `${member.name}#${byId.size}` : member.name, member);

  const typeInfos = sources.map(({ model, partial }) => typeInfoOf(model, type, partial === true, report));
  const typeInfo: Traits = Object.assign({}, ...typeInfos.reverse());
  const instances = sourceInstances(sources, type, Object.keys(typeInfo).length > 0);
  return {
    members: byId,
    omitted: shares.flatMap(({ omitted }) => omitted),
    statics: models.flatMap(({ type: source, statics }) =>
      statics.map((method) => ({ ...method, get: () => (input: unknown) => callMember(method, source, input) })),
    ),
    traits: isSound ? traits : { ...traits, serialize: undefined },
    ownTraits: { ...(decorated && { [SOURCE_INSTANCES]: instances }), ...typeInfo },
    levels: models.flatMap(({ levels }) =>
      levels.flatMap(({ ignoreProperties: lists }) => (lists ? { ignoreProperties: lists } : [])),
    ),
    decorated,
    explicit,
    mistakes,
    creatorMistakes: models
      .filter((model) => model.traits.deserialize)
      .map(({ name }) => `${name} is read by @JsonDeserialize, which makes no derived class; give this one its own`),
  };
}

/** The fields that subclasses add. The derived class itself may have copied the backing field of what it leaves out. */
function addedFields(type: Class): string[] {
  const copied = freshFields(lineageOf(type)[0] as Class);
  return [...freshFields(type).keys()].filter((name) => !copied.has(name));
}

/**
 * What a derived class leaves out and does not declare again, as ignored members. They are `closed` where detection,
 * an any-setter or an any-getter would otherwise take their names up.
 */
export function omittedMembers(
  { omitted }: Derived,
  type: Class,
  members: readonly Member[],
  autoDetect: boolean,
): { all: Member[]; closed: Member[] } {
  const own = new Set([...members.map(({ name }) => name), ...(autoDetect && omitted[0] ? addedFields(type) : [])]);
  const all = omitted
    .filter((member) => !own.has(member.name) && own.add(member.name))
    .map(({ name, traits }) => fieldMember(name, { name: traits.name, aliases: traits.aliases, ignore: true }));
  const takesOthers = autoDetect || members.some(({ traits }) => traits.anySetter || traits.anyGetter);
  return { all, closed: takesOthers ? all : [] };
}
