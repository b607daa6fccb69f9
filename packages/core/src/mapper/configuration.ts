import { metadata } from '@mapwright/annotations';
import type { Format, Layout } from '../contract/format.js';
import type { Settings } from '../contract/options.js';
import { DefinitionError } from '../errors/errors.js';
import { contentKey } from '../model/cache-keys.js';
import { DEFAULTS, withOption } from '../options/settings.js';
import { RulePlanner } from '../plan/rule-planner.js';
import { chain } from '../rules/chain.js';
import { dateOptionMistake } from '../rules/dates/date-format.js';
import { Roots } from './roots.js';

/** Bounds on what one mapper and those made from it keep, whatever options and types their calls bring. */
const MAX_PLANS = 64;
const MAX_VARIANTS = 256;
const MAX_RULES = 20_000;

/** The options that rules ask the context for. Plans depend at most on whether they are there. */
function planningSettings(settings: Settings): Settings {
  const { filters, at, inject, syntax, duplicateKeys, wrapRoot, escapeHtml, ...rest } = settings;
  return {
    ...rest,
    limits: DEFAULTS.limits,
    attributes: DEFAULTS.attributes,
    only: rest.only && [],
    except: rest.except && [],
    placeholders: rest.placeholders ? DEFAULTS.attributes : undefined,
    invalidItems: typeof rest.invalidItems === 'function' ? String : undefined,
    resolveId: rest.resolveId ? String : undefined,
    unknownProperties: typeof rest.unknownProperties === 'function' ? String : rest.unknownProperties,
  };
}

/** All that is planned for one set of planning settings. */
export class Plans {
  readonly revision = metadata.revision;
  readonly planner: RulePlanner;
  readonly main: Roots;
  private readonly others = new Map<Layout, Roots>();

  private patching: Roots | undefined;

  constructor(
    settings: Settings,
    private readonly format: Format,
  ) {
    this.planner = new RulePlanner(settings, chain);
    this.main = new Roots(format, format, this.planner);
  }

  /** A decorator that ran since may have added a subtype or changed a class. */
  get stale(): boolean {
    return this.revision !== metadata.revision || this.planner.size > MAX_RULES;
  }

  /** The roots that read merge patches. */
  get patches(): Roots {
    this.patching ??= new Roots(this.format, this.format, this.planner, true);
    return this.patching;
  }

  /** The roots in a layout of plain values. */
  in(layout: Layout): Roots {
    if (!this.others.has(layout)) this.others.set(layout, new Roots(layout, undefined, this.planner));
    return this.others.get(layout) as Roots;
  }
}

/** What a mapper shares with those made from it. */
interface SharedCaches {
  readonly format: Format;
  /** The most recently asked for come last. */
  readonly plans: Map<string, Plans>;
  /** For each configuration, the one that each value of each option makes of it. */
  readonly variants: Map<Configuration, Map<string, Map<unknown, Configuration>>>;
  variantCount: number;
}

/** A format with settings, and the way to their plans. */
export class Configuration {
  private current: Plans | undefined = undefined;
  /** Whether it may have been made for one call only, so that its variants are not worth caching. */
  private transient = false;

  private constructor(
    readonly settings: Settings,
    private readonly caches: SharedCaches,
  ) {}

  static of(format: Format): Configuration {
    return new Configuration(DEFAULTS, { format, plans: new Map(), variants: new Map(), variantCount: 0 });
  }

  get format(): Format {
    return this.caches.format;
  }

  get plans(): Plans {
    if (this.current?.stale === false) return this.current;
    const { plans, format } = this.caches;
    const settings = planningSettings(this.settings);
    const key = Object.entries(settings)
      .map(([name, value]) => (value === undefined ? '' : name + contentKey(value, 1)))
      .sort()
      .join('');
    const known = plans.get(key);
    this.current = known?.stale === false ? known : new Plans(settings, format);
    plans.delete(key);
    plans.set(key, this.current);
    if (plans.size > MAX_PLANS) plans.delete(plans.keys().next().value as string);
    return this.current;
  }

  /** This configuration with more options. `type` is no option, but may come among them. */
  with(options: object | undefined): Configuration {
    let result: Configuration = this;
    if (options === undefined) return result;
    for (const name in options) {
      const value = name === 'type' ? undefined : options[name as never];
      if (value !== undefined && Object.hasOwn(options, name)) result = result.withOption(name, value);
    }
    return result;
  }

  /** The same, for a configuration that a mapper keeps. */
  withLasting(options: object | undefined): Configuration {
    const kept = this.with(options);
    kept.transient = false;
    return kept;
  }

  private withOption(name: string, value: unknown): Configuration {
    const { caches } = this;
    const known = caches.variants.get(this)?.get(name)?.get(value);
    if (known) return known;
    const mistake = dateOptionMistake(name, value);
    if (mistake) throw new DefinitionError([mistake]);
    const made = new Configuration(withOption(this.settings, name, value, caches.format.options), caches);
    if (['filters', 'inject', 'attributes', 'limits'].includes(name)) made.current = this.current;
    // An object may be changed before it is passed again, so only other values are remembered.
    made.transient = typeof value === 'object' || this.transient;
    if (made.transient) return made;
    if (++caches.variantCount > MAX_VARIANTS) {
      caches.variants.clear();
      caches.variantCount = 1;
    }
    const byName = caches.variants.get(this) ?? new Map<string, Map<unknown, Configuration>>();
    caches.variants.set(this, byName.set(name, (byName.get(name) ?? new Map()).set(value, made)));
    return made;
  }
}
