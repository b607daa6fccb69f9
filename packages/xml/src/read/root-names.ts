import type { Class, Path, Traits, Type } from '@mapwright/annotations';
import { MappingError, type Position } from '@mapwright/core';
import {
  type Document,
  isScalar,
  type Planner,
  presentWire,
  type Reader,
  type Rule,
  type Settings,
  toIssue,
  type Wire,
} from '@mapwright/core/extension';
import { givenRootName, xmlOptions } from '../options.js';
import { caseFolder, elementNameOf, statedNameOf } from '../plan/class-names.js';
import type { Name } from '../plan/names.js';
import { truncate } from './syntax-errors.js';
import { wrapperKeys } from './type-ids.js';

type Declared = { readonly class?: Class; readonly traits: Traits };

/** The class of each wire that does not show it: a base with subtypes, or a class that is bound as a scalar. */
const hiddenClasses = new WeakMap<Wire, Declared>();

/** Notes the class that a reader stands for, where its wire does not tell. */
export function withClassRecorded(reader: Reader, { kind, detail }: Type, planner: Planner): Reader {
  if (kind !== 'class' || reader.wire.kind === 'object') return reader;
  const isShared = reader.wire.kind !== 'union';
  if (isShared && !(xmlOptions(planner.settings).checkRoot && isScalar(reader))) return reader;
  const noted = isShared ? { ...reader, wire: { ...reader.wire } } : reader;
  hiddenClasses.set(noted.wire, { class: detail as Class, traits: planner.traitsOf(detail as Class) });
  return noted;
}

/** The classes that a root may be named after. `undefined` if the rule also takes what has no class. */
function classesOf(rule: Rule, isCovered = false, seen = new Set<Wire>()): Declared[] | undefined {
  const wire = presentWire(rule);
  if (seen.has(wire)) return [];
  seen.add(wire);
  const own = hiddenClasses.get(wire) ?? (wire.kind === 'object' && wire.class ? wire : undefined);
  if (wire.kind !== 'union') return own ? [own] : isCovered ? [] : undefined;
  const options = wire.options.map((option) => classesOf(option, isCovered || own !== undefined, seen));
  return options.includes(undefined) ? undefined : [own ?? [], ...(options as Declared[][])].flat();
}

const describeName = ({ name, uri }: Name): string =>
  `<${truncate(name)}>${uri === undefined ? '' : uri === '' ? ' in no namespace' : ` in ${JSON.stringify(truncate(uri, 200))}`}`;

/** The names that a document's root may have, as it would be written. One with no namespace may be in any. */
export class RootNames {
  /** Whether decorators give the names of all the classes. */
  readonly isStated: boolean;
  /** Empty if nothing declares a name. */
  private readonly names: readonly Name[];
  private readonly fold: (name: string) => string;

  /** @param given Takes the place of the classes' names. */
  constructor(rule: Rule | undefined, settings: Settings, given?: string) {
    const classes = rule && classesOf(rule);
    const named = classes ?? (given === undefined ? [] : [{ traits: {} } as Declared]);
    const keys = rule && classes && given === undefined ? wrapperKeys(rule) : [];
    const names = named.map((each) => elementNameOf(each.class, each.traits, settings, given));
    this.names = [...names, ...keys.map((name) => ({ name, uri: names[0]?.uri }))];
    this.isStated = classes?.every(({ traits }) => statedNameOf(traits) !== undefined) === true;
    this.fold = caseFolder(settings);
  }

  /** Without a `uri`, `root` is compared by its local name. */
  has(root: Name): boolean {
    const { names, fold } = this;
    const isIt = ({ name, uri = root.uri }: Name): boolean =>
      uri === (root.uri ?? uri) && fold(name) === fold(root.name);
    return names.length === 0 || names.some(isIt);
  }

  hasNamespace(found: string | undefined): boolean {
    return this.names.some(({ uri = found }) => uri === found);
  }

  /** Says how `root` differs. */
  mismatch({ name, uri }: Name): string {
    const expected = [...new Set(this.names.map(describeName))].join(' or ');
    const showsUri = uri !== '' || this.names.some((each) => each.uri);
    return `expected the element ${expected}, found ${describeName({ name, uri: showsUri ? uri : undefined })}`;
  }

  /** Throws unless `root` has one of the names. */
  check(root: Name, path: Path, position: () => Position | undefined): void {
    if (this.has(root)) return;
    throw new MappingError([toIssue({ code: 'wrong-type', text: this.mismatch(root), path }, position())]);
  }

  checkDocument({ root, source }: Document<Name>, path: Path): void {
    this.check(root, path, () => source?.locate([], root));
  }
}

/** What `checkRoot` asks of a document's root, if it is set. Under `at`, the rule is not the root's. */
export function requiredRoot(rule: Rule | undefined, settings: Settings): RootNames | undefined {
  if (!xmlOptions(settings).checkRoot) return undefined;
  return new RootNames(settings.at ? undefined : rule, settings, givenRootName(settings));
}
