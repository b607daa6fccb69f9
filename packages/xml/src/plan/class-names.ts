import type { Class, Traits } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { type Planner, presentWire, type Rule, type Settings } from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { xmlTraits } from '../traits.js';
import { isName, type Name, resolveName } from './names.js';
import { alternativesOf } from './wires.js';

/** The name of the root of what has no class, or a class with no name. */
export const DEFAULT_ROOT_NAME = 'root';

/** The element name that a decorator gives a class, if one does. */
export const statedNameOf = (traits: Traits): string | undefined =>
  xmlTraits(traits)['xml.root']?.name ?? traits.rootName;

/** `@XmlNamespace('')` is about the children alone, since a global element is qualified all the same. */
const rootNamespaceOf = (traits: Traits): string | undefined =>
  xmlTraits(traits)['xml.root']?.namespace ?? (xmlTraits(traits)['xml.namespace'] || undefined);

/** The element name that `traits` give a class. `given` takes its place. */
export function elementNameOf(type: Class | undefined, traits: Traits, settings: Settings, given?: string): Name {
  const root = xmlTraits(traits)['xml.root'];
  // Compilers and minifiers put dollar signs into the names of classes.
  const own = type?.name.replaceAll('$', '_') ?? '';
  const name = given ?? statedNameOf(traits) ?? (isName(own) ? own : DEFAULT_ROOT_NAME);
  const resolved = resolveName(
    name,
    name.includes(':') ? root?.namespace : rootNamespaceOf(traits),
    xmlOptions(settings).namespaces,
  );
  if (typeof resolved === 'string') throw new DefinitionError([`The element of ${own || 'the root'}: ${resolved}`]);
  return resolved;
}

/** The name that tells a class from its relatives: it inherits a namespace, but no name. */
export function ownNameOf(type: Class, planner: Planner): Name {
  const own = planner.traitsOf(type, true);
  const inherited = rootNamespaceOf(planner.traitsOf(type));
  const { name, uri } = elementNameOf(type, own, planner.settings);
  return { name, uri: uri ?? inherited };
}

/** The class whose properties a rule binds by name, if there is one. */
export function classOf(rule: Rule): Class | undefined {
  const wire = presentWire(rule);
  return wire.kind === 'object' && !wire.positional ? wire.class : undefined;
}

export const caseFolder = ({ caseInsensitive }: Pick<Settings, 'caseInsensitive'>): ((name: string) => string) =>
  caseInsensitive ? (name) => name.toLowerCase() : (name) => name;

/** The element names of the classes that a rule may bind. */
export class ClassNames {
  private readonly fold: (name: string) => string;
  private table: Map<string, (string | undefined)[]> | undefined = undefined;

  constructor(
    private readonly rule: Rule,
    private readonly planner: Planner,
  ) {
    this.fold = caseFolder(planner.settings);
  }

  /** The namespaces that have a class of this name. */
  namespacesOf(name: string): readonly (string | undefined)[] | undefined {
    this.table ??= this.createTable();
    return this.table.get(this.fold(name));
  }

  /** Whether an element stands for one of the classes. Without `inherited`, one that names no namespace is in any. */
  has({ name, uri }: Name, inherited = uri): boolean {
    return this.namespacesOf(name)?.some((each) => uri === undefined || (each ?? inherited) === uri) === true;
  }

  /** The same for a child, where a class that names no namespace is in its parent's or in none. */
  hasChild(child: Name, parentUri: string | undefined): boolean {
    return this.has(child, parentUri) || (child.uri === '' && this.has(child));
  }

  // It waits until input asks, since the rule of a recursive type is not complete while it is planned.
  private createTable(): Map<string, (string | undefined)[]> {
    const table = new Map<string, (string | undefined)[]>();
    for (const type of alternativesOf(this.rule).flatMap((each) => classOf(each) ?? [])) {
      const { name, uri } = ownNameOf(type, this.planner);
      table.set(this.fold(name), [...(table.get(this.fold(name)) ?? []), uri]);
    }
    return table;
  }
}
