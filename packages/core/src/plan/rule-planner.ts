import type { Class, MixIn, Traits, Type, TypeLike } from '@mapwright/annotations';
import type { Layout, Output } from '../contract/format.js';
import type { Settings } from '../contract/options.js';
import type { Planner, Property, RuleFactory, Site } from '../contract/planner.js';
import { FAILED, type Reader, type Writer } from '../contract/rule.js';
import { DefinitionError, isStackOverflow } from '../errors/errors.js';
import { contentKey, identityKey } from '../model/cache-keys.js';
import { buildClassModel, type ClassModel } from '../model/class-model.js';
import { applyArguments, resolveType, typeKey } from '../model/types.js';
import { modelFor } from './object-model.js';
import { collectProperties } from './properties.js';
import { dropCopiedShortcuts } from './shortcut-guard.js';

// Makes the rule for a type at a site by asking each factory of the chain, and caches it. A rule that needs itself
// while it is being made gets a forwarding rule, which is pointed at the real one as soon as that exists.

/** The factories to ask for a type at a site, in order. */
export type Chain = (type: Type, site: Site, planner: Planner) => readonly RuleFactory[];

type Side = 'reader' | 'writer';
type AnyRule = Reader & Writer;

/** One round of planning: all that follows from one request, which succeeds or fails as a whole. */
interface Round {
  readonly mistakes: string[];
  readonly keys: string[];
  readonly later: (() => void)[];
  readonly afterwards: (() => void)[];
  /** The rules being made, each with its stand-in if it has come to need itself. */
  readonly making: Map<string, AnyRule | undefined>;
}

/** Only a generic class that holds an ever larger form of itself nests its arguments this deep. */
const MAX_GENERIC_NESTING = 64;

const unusable = (): AnyRule => ({ wire: { kind: 'any' }, read: () => FAILED, write: () => FAILED });

function siteKey({ layout, traits, skip, extra, declared, host, actual, inUnion, patching, detected }: Site): string {
  const place = `${identityKey(layout)}${contentKey(traits, 1)}`;
  if (!(skip || extra || host || actual || declared || inUnion || patching || detected)) return place;
  const flags = `${declared || ''},${inUnion || ''},${patching || ''},${detected || ''}`;
  return `${place}${identityKey(host)}${identityKey(actual)}${flags}${contentKey(skip, 1)}${contentKey(extra, 1)}`;
}

function nesting(given: TypeLike, seen: Type[] = []): number {
  const type = resolveType(given);
  return seen.includes(type)
    ? 0
    : 1 +
        Math.max(
          0,
          ...type.of.map((part) => (resolveType(part).kind === 'object' ? 0 : nesting(part, [...seen, type]))),
        );
}

export class RulePlanner implements Planner {
  readonly mixedIn: readonly Class[];
  private readonly mixIns: readonly MixIn[];
  private readonly rules = new Map<string, AnyRule>();
  private readonly models = new WeakMap<Class, ClassModel>();
  private readonly outputs = new Map<Layout, Output>();
  private round: Round | undefined;

  constructor(
    readonly settings: Settings,
    private readonly chain: Chain,
  ) {
    this.mixIns = [...settings.modules.flatMap((module) => module.mixIns ?? []), ...settings.mixIns];
    this.mixedIn = this.mixIns.map(({ target }) => target);
  }

  /** How many rules are cached. */
  get size(): number {
    return this.rules.size;
  }

  reader(type: TypeLike, site: Site): Reader {
    if (this.round) return this.rule('reader', resolveType(type), site, this.round);
    return this.inRound((round) => this.rule('reader', resolveType(type), site, round));
  }

  writer(type: TypeLike, site: Site): Writer {
    if (this.round) return this.rule('writer', resolveType(type), site, this.round);
    return this.inRound((round) => this.rule('writer', resolveType(type), site, round));
  }

  output(layout: Layout): Output {
    if (!this.outputs.has(layout)) this.outputs.set(layout, layout.output(this.settings));
    return this.outputs.get(layout) as Output;
  }

  modelOf(type: Class): ClassModel {
    if (!this.models.has(type)) this.models.set(type, buildClassModel(type, this.mixIns));
    return this.models.get(type) as ClassModel;
  }

  traitsOf(type: Class, own = false): Traits {
    const model = this.modelOf(type);
    return own ? (model.levels.at(-1) as Traits) : model.traits;
  }

  propertiesOf(type: Type): readonly Property[] {
    const args = type.kind === 'class' ? type.of : [];
    return collectProperties(modelFor(type, '', this), new Map(), 'read', this.settings, String).map((property) => ({
      ...property,
      type: property.type && applyArguments(property.type, args),
      get: property.store?.get ?? property.get,
    }));
  }

  report({ label }: Pick<Site, 'label'>, mistake: string): void {
    this.inRound((round) => round.mistakes.push(`${label}: ${mistake}`));
  }

  later(task: () => void): void {
    this.inRound((round) => round.later.push(task));
  }

  afterwards(task: () => void): void {
    this.inRound((round) => round.afterwards.push(task));
  }

  private inRound<T>(work: (round: Round) => T): T {
    if (this.round) return work(this.round);
    const round: Round = { mistakes: [], keys: [], later: [], afterwards: [], making: new Map() };
    this.round = round;
    try {
      const result = work(round);
      const next = (): (() => void) | undefined => round.later.shift() ?? round.afterwards.shift();
      for (let task = next(); task; task = next()) task();
      if (round.mistakes.length > 0) throw new DefinitionError([...new Set(round.mistakes)]);
      return result;
    } catch (error) {
      for (const key of round.keys) this.rules.delete(key);
      if (error instanceof DefinitionError || isStackOverflow(error)) throw error;
      throw new DefinitionError([...round.mistakes, `A function in the model or the options threw ${error}`], {
        cause: error,
      });
    } finally {
      this.round = undefined;
    }
  }

  private rule(side: Side, type: Type, site: Site, round: Round): AnyRule {
    const key = `${side} ${typeKey(type)} ${siteKey(site)}`;
    const known = this.rules.get(key) ?? round.making.get(key);
    if (known) return known;
    if (round.making.has(key)) return round.making.set(key, { ...unusable(), type }).get(key) as AnyRule;

    const mistakes = round.mistakes.length;
    round.making.set(key, undefined);
    const rule = this.make(side, type, site);
    Object.assign(rule, { type: rule.type ?? type });
    dropCopiedShortcuts(rule);
    const standIn = round.making.get(key);
    round.making.delete(key);
    if (standIn) {
      Object.assign(standIn.wire, rule.wire);
      standIn.read = (node, context, owner) => rule.read(node, context, owner);
      standIn.write = (value, context) => rule.write(value, context);
    }
    // A faulty type is planned anew wherever it is used, so that each place is named.
    if (round.mistakes.length === mistakes) {
      this.rules.set(key, rule);
      round.keys.push(key);
    }
    return rule;
  }

  private make(side: Side, type: Type, site: Site): AnyRule {
    if (type.kind === 'class' && type.of.length > 0 && nesting(type) > MAX_GENERIC_NESTING) {
      this.report(
        site,
        'its type arguments grow without end; a generic class may hold itself only with the same arguments',
      );
      return unusable();
    }
    for (const factory of this.chain(type, site, this)) {
      const rule = site.skip?.includes(factory) ? undefined : factory[side]?.(type, site, this);
      if (rule) return rule as AnyRule;
    }
    this.report(site, type.kind === 'invalid' ? String(type.detail) : `nothing binds the kind of type "${type.kind}"`);
    return unusable();
  }
}
