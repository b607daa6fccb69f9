import type { Settings } from '@mapwright/core/extension';
import type { SaxesParser } from 'saxes';
import { xmlOptions } from '../options.js';
import { EXPANSION, ExpansionFailure, SyntaxFailure, truncate } from '../read/syntax-errors.js';
import { type AttributeList, declarationsIn } from './declarations.js';
import { Entities, type Expansion, PREDEFINED } from './entities.js';

/** Entities and defaults may add this many characters to a document, and `FACTOR` more for each of its own. */
const ALLOWANCE = 1_000_000;
const FACTOR = 10;

const collapsed = (value: string): string => value.replace(/ +/g, ' ').replace(/^ | $/g, '');

/** Applies a document's internal subset and the `entities` option. All the parsers of a stream share one. */
export class Dtd {
  /** `undefined` if no element has a list, so that most documents pay for no look-up. */
  attributes: ReadonlyMap<string, AttributeList> | undefined = undefined;
  private entities: Entities | undefined = undefined;
  private readonly defaults = new Map<string, Expansion | ExpansionFailure>();
  private readonly given: Readonly<Record<string, string>> | undefined;
  private readonly maxLength: number;
  /** How many more characters expansion may add: to the whole input, and to the text being parsed under `maxLength`. */
  private budget = ALLOWANCE;
  private remainingLength = 0;

  constructor(settings: Settings) {
    this.given = xmlOptions(settings).entities;
    this.maxLength = settings.limits.maxDocumentLength;
    this.reset();
  }

  readonly isKnownEntity = (name: string): boolean => this.entities?.has(name) === true;

  /** Forgets the declarations, when another document starts. */
  reset(): void {
    this.entities = this.given && new Entities(new Map(), this.given);
    this.attributes = undefined;
    this.defaults.clear();
  }

  /** Takes the declarations of the DOCTYPE that `text` starts with, if any. */
  declare(text: string): void {
    const found = declarationsIn(text);
    if (!found) return;
    if (found.malformedAt !== undefined) {
      throw new SyntaxFailure('an ATTLIST whose defaults cannot be read', found.malformedAt + 1, 0);
    }
    this.reset();
    if (found.attributes.size > 0) this.attributes = found.attributes;
    if (found.entities.size + found.attributes.size > 0) this.entities = new Entities(found.entities, this.given ?? {});
  }

  /**
   * Prepares `parser` for `length` more characters. It then throws an `ExpansionFailure` for an entity that cannot be
   * expanded.
   */
  attachTo(parser: SaxesParser, length: number): void {
    // Unused budget is capped, so that a long stream cannot accumulate enough for one huge expansion.
    this.budget = Math.min(this.budget, ALLOWANCE) + FACTOR * length;
    this.remainingLength = this.maxLength - length;
    const { entities } = this;
    if (!entities) return;
    const get = (_: object, name: string): string | undefined => {
      const predefined = PREDEFINED.get(name);
      if (predefined !== undefined || !entities.has(name)) return predefined;
      // saxes does not say where a reference stands, but it holds a name only while it is in an attribute.
      return this.expand(entities.get(name), (parser as unknown as { name: string }).name !== '');
    };
    parser.ENTITIES = new Proxy({}, { get });
  }

  /** The value of an attribute as its declared type has it. */
  normalize({ types }: AttributeList, name: string, value: string): string {
    return (types.get(name) ?? 'CDATA') === 'CDATA' ? value : collapsed(value);
  }

  /** The attributes that `list` adds to a tag that has `specified`. */
  *defaultsFor(list: AttributeList, specified: object): Iterable<{ name: string; value: string }> {
    for (const [name, literal] of list.defaults) {
      if (Object.hasOwn(specified, name)) continue;
      const parsed =
        this.defaults.get(literal) ?? (this.entities as Entities).parse(literal, `The default of ${truncate(name)}`);
      this.defaults.set(literal, parsed);
      // A default costs as many characters as it would if it were written in the tag.
      this.spend(name.length + ' =""'.length);
      yield { name, value: this.expand(parsed, true) };
    }
  }

  private expand(expansion: Expansion | ExpansionFailure, isAttribute: boolean): string {
    if (expansion instanceof ExpansionFailure) throw expansion;
    this.spend(expansion.cost);
    return expansion.text(isAttribute);
  }

  private spend(cost: number): void {
    if (cost > this.budget) {
      const bound = `${ALLOWANCE} characters and ${FACTOR} times the input`;
      throw new ExpansionFailure(
        `Entities and defaults expand to more than ${bound}`,
        'write their text out',
        EXPANSION,
      );
    }
    if (cost > this.remainingLength) {
      const what = `With its entities and defaults, the input is longer than ${this.maxLength}`;
      throw new ExpansionFailure(what, 'limits.maxDocumentLength sets the limit', 'maxDocumentLength');
    }
    this.budget -= cost;
    this.remainingLength -= cost;
  }
}
