// An entity is resolved once into a tree of text and references that knows its expanded size. `Dtd` checks that size
// against its budget before any text is built, which stops a billion-laughs attack.

import { FORBIDDEN_CHARACTER } from '../plan/characters.js';
import { EXPANSION, ExpansionFailure, truncate, unknownEntity } from '../read/syntax-errors.js';
import type { EntityDeclaration } from './declarations.js';

export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

/** How deep entities may refer to each other. */
const MAX_NESTING = 32;

/** A text with references in it. Its size is known before it is put together, so a bomb is never built. */
export class Expansion {
  /** Its characters, and one for each reference, so that empty entities are not free. */
  readonly cost: number = 1;
  readonly nesting: number = 0;
  private inText: string | undefined;
  private inAttribute: string | undefined;

  /** @param exact Whether its white space stays as it is in an attribute, as that of a character reference does. */
  constructor(
    private readonly parts: readonly (string | Expansion)[],
    private readonly exact = false,
  ) {
    for (const part of parts) {
      this.cost += typeof part === 'string' ? part.length : part.cost;
      if (typeof part !== 'string') this.nesting = Math.max(this.nesting, part.nesting + (part.exact ? 0 : 1));
    }
  }

  text(isAttribute: boolean): string {
    if (isAttribute) this.inAttribute ??= this.join(true);
    else this.inText ??= this.join(false);
    return (isAttribute ? this.inAttribute : this.inText) as string;
  }

  private join(isAttribute: boolean): string {
    let text = '';
    for (const part of this.parts) {
      if (typeof part !== 'string') text += part.text(isAttribute);
      else text += isAttribute && !this.exact ? part.replace(/[\t\n\r]/g, ' ') : part;
    }
    return text;
  }
}

const exactly = (text: string): Expansion => new Expansion([text], true);

/** The character that a reference such as `&#160;` stands for, if XML allows it. */
function characterOf(reference: string): string | undefined {
  const point = /^&#(\d+|x[\da-fA-F]+);$/.test(reference) ? Number(`0${reference.slice(2, -1)}`) : 0;
  const character = String.fromCodePoint(point > 0x10ffff ? 0 : point);
  return FORBIDDEN_CHARACTER.test(character) ? undefined : character;
}

const tooDeep = (what: string): ExpansionFailure =>
  new ExpansionFailure(what, 'declare the text itself in its place', EXPANSION);

/** The general entities of one document: those of its internal subset, and behind them those of the option. */
export class Entities {
  /** `undefined` for those that are being resolved. Failures are kept too, since a stream may meet them again. */
  private readonly resolved = new Map<string, Expansion | ExpansionFailure | undefined>();

  constructor(
    private readonly declared: ReadonlyMap<string, EntityDeclaration>,
    private readonly given: Readonly<Record<string, string>>,
  ) {}

  has(name: string): boolean {
    return this.declared.has(name) || Object.hasOwn(this.given, name);
  }

  get(name: string, depth = 0): Expansion | ExpansionFailure {
    const { resolved } = this;
    if (resolved.has(name)) return resolved.get(name) ?? tooDeep(`The entity &${truncate(name)}; refers to itself`);
    resolved.set(name, undefined);
    const result = this.resolve(name, depth);
    resolved.set(name, result);
    return result;
  }

  /** Takes `text` apart at its references. `owner` names it in an error. */
  parse(text: string, owner: string, depth = 0): Expansion | ExpansionFailure {
    const parts: (string | Expansion)[] = [];
    for (const [part] of text.matchAll(/[^&]+|&[^\s&;]*;?/g)) {
      const next = part.startsWith('&') ? this.follow(part, owner, depth) : part;
      if (next instanceof ExpansionFailure) return next;
      parts.push(next);
    }
    return new Expansion(parts);
  }

  private follow(reference: string, owner: string, depth: number): Expansion | ExpansionFailure {
    const name = /^&([^#]+);$/.exec(reference)?.[1];
    if (name !== undefined) return this.get(name, depth + 1);
    const character = characterOf(reference);
    if (character !== undefined) return exactly(character);
    return new ExpansionFailure(`${owner} has an & that starts no valid reference`, 'write it as &amp;');
  }

  private resolve(name: string, depth: number): Expansion | ExpansionFailure {
    const predefined = PREDEFINED.get(name);
    if (predefined !== undefined) return exactly(predefined);
    const owner = `The entity &${truncate(name)};`;
    const refuse = (obstacle: string): Expansion | ExpansionFailure =>
      Object.hasOwn(this.given, name)
        ? exactly(this.given[name] as string)
        : obstacle === ''
          ? unknownEntity(name)
          : new ExpansionFailure(`${owner} ${obstacle}`, 'the entities option can give a plain text for it');

    const declaration = this.declared.get(name);
    if (!declaration) return refuse('');
    if ('obstacle' in declaration) return refuse(declaration.obstacle);
    if (/%[^\s%&;<]+;/.test(declaration.literal)) return refuse('uses a parameter entity, and those are not expanded');
    // XML 1.0, section 4.5: character references are replaced first, and what results is parsed where it is used.
    const text = declaration.literal.replace(/&#\w+;/g, (reference) => characterOf(reference) ?? reference);
    if (text.includes('<')) return refuse('holds markup, and only plain text is expanded');
    const result = depth > MAX_NESTING ? undefined : this.parse(text, owner, depth);
    if (result instanceof ExpansionFailure || (result && result.nesting <= MAX_NESTING)) return result;
    return tooDeep(`Entities nest deeper than ${MAX_NESTING} levels`);
  }
}
