import type { Class } from '@mapwright/annotations';
import { type Planner, type Property, presentType, presentWire, type Rule, resolveType } from '@mapwright/core';
import { ClassNames, caseFolder, classOf, ownNameOf } from './plan/class-names.js';
import { interned, localName, type Name, resolveName, TEXT } from './plan/names.js';
import { xmlOptions } from './plan/options.js';
import { type ByType, ENTRY, type XmlPlacement } from './plan/placement.js';
import { xmlTraits } from './plan/traits.js';
import { alternativesOf, isList, isText, isUntyped, mayBeEmpty, mayBeList, mayHoldOnlyNull } from './plan/wires.js';
import { adopt } from './read/adopt.js';

type Kind = NonNullable<ReturnType<typeof xmlTraits>['xml.form']>['kind'];

/** One property being placed. */
interface Request {
  readonly property: Property;
  readonly rule: Rule;
  readonly planner: Planner;
  readonly report: (mistake: string) => void;
  readonly declares: (name: string) => boolean;
}

function kindOf({ meta, traits, writeName }: Property): Kind {
  if (meta) return 'attribute';
  return xmlTraits(traits)['xml.form']?.kind ?? (writeName.startsWith('@') ? 'attribute' : 'element');
}

/** A property's name among its siblings: the wrapper's if it has one, and without any prefix. */
export function nameOf(property: Property): string | undefined {
  const { readName, writeName, traits, meta } = property;
  const { 'xml.form': form, 'xml.wrapper': wrapper } = meta ? {} : xmlTraits(traits);
  if (!wrapper && (form?.kind === 'text' || form?.kind === 'mixed')) return TEXT;
  const name = (wrapper ? wrapper.name : form?.name) ?? (readName === writeName ? readName : undefined);
  return name && interned(localName(name));
}

function resolved(name: string, namespace: string | undefined, { planner, report }: Request): Name {
  const found = resolveName(name, namespace, xmlOptions(planner.settings).namespaces);
  if (typeof found !== 'string') return found;
  report(`${found}; @XmlElement or @XmlAttribute gives a property another name in XML`);
  return ENTRY.item;
}

/** The name of the property's attribute, or of the elements of its values. */
function ownName(request: Request): Name {
  const { traits, writeName, meta } = request.property;
  const form = meta ? undefined : xmlTraits(traits)['xml.form'];
  return resolved(form?.name ?? writeName, form?.namespace, request);
}

function checkText(decorator: string, { property, rule, report }: Request): void {
  if (!alternativesOf(rule).every((each) => isText(each) || isUntyped(each))) {
    report(`${decorator} holds one piece of text, which its type is not; make it an element, or give it a t.codec`);
  }
  if (xmlTraits(property.traits)['xml.wrapper']) report(`${decorator} has no elements for @XmlElementWrapper to hold`);
}

function placeAttribute(request: Request): XmlPlacement {
  const { uri = '' } = ownName(request);
  checkText('an attribute', request);
  const typeId = request.property.meta === 'type-id';
  return { ...ENTRY, form: 'attribute', space: `attribute ${uri}`, count: 'one', uri, typeId };
}

function placeText(request: Request): XmlPlacement {
  const { property, rule } = request;
  const { type, traits } = property;
  checkText('@XmlText', request);
  const tellsMissing = traits.required !== undefined || (type !== undefined && presentType(type) !== resolveType(type));
  return {
    ...ENTRY,
    form: 'text',
    count: 'one',
    implied: mayBeEmpty(rule) || isUntyped(rule) ? adopt('') : undefined,
    cdata: xmlTraits(traits)['xml.cdata'] !== undefined,
    showsEmpty: tellsMissing && !isUntyped(rule),
  };
}

function byTypeOf({ rule, planner, report, declares }: Request, mixed: boolean, wrapped: boolean): ByType {
  const wire = presentWire(rule);
  const item = wire.kind === 'list' ? wire.item : rule;
  if (mixed ? wire.kind !== 'list' && wire.kind !== 'any' : isList(rule) && wire.kind !== 'list') {
    report(mixed ? '@XmlMixed needs a t.array of text and objects' : '@XmlAnyElement needs an object or a t.array');
  }

  const names = new Map<Class, Name>();
  const nameOfClass = (type: Class): Name =>
    names.get(type) ?? (names.set(type, ownNameOf(type, planner)).get(type) as Name);
  const alternatives = alternativesOf(item);
  const taken = new Map<string, Class>();
  for (const type of alternatives.flatMap((each) => classOf(each) ?? [])) {
    const { name, uri } = nameOfClass(type);
    const rival = taken.get(`${name} ${uri}`) ?? type;
    if (rival !== type) report(`both ${rival.name} and ${type.name} are <${name}>; rename one with @XmlRootElement`);
    taken.set(`${name} ${uri}`, type);
  }
  const keyed = alternatives.some((each) => !classOf(each) && !isText(each) && !isList(each));
  return {
    mixed,
    classes: new ClassNames(item, planner),
    nameOf: nameOfClass,
    isKey: (name) => keyed && (wrapped || !declares(name)),
  };
}

function placeElement(request: Request, kind: Kind): XmlPlacement {
  const { property, rule, planner, report } = request;
  const { 'xml.form': form, 'xml.wrapper': wrapper, 'xml.cdata': cdata } = xmlTraits(property.traits);
  const mixed = kind === 'mixed';
  if (wrapper && !mayBeList(rule)) report('@XmlElementWrapper needs a list; for one nested value, use @JsonPath');
  const count = isList(rule) || wrapper || mixed ? 'list' : mayBeList(rule) ? 'either' : 'one';
  const wrapped = Boolean(wrapper ?? (count === 'list' && !mixed && xmlOptions(planner.settings).wrapLists));

  const item = ownName(request);
  const { uri } = wrapper ? resolved(wrapper.name as string, wrapper.namespace, request) : item;
  const { caseInsensitive = planner.settings.caseInsensitive === true } = property.traits;
  const fold = caseFolder({ caseInsensitive });
  const byType = mixed || kind === 'any' ? byTypeOf(request, mixed, wrapped) : undefined;
  const takes: XmlPlacement['takes'] =
    byType && ((name) => name === item.name || byType.classes.namespacesOf(name) !== undefined || byType.isKey(name));
  return {
    ...ENTRY,
    space: uri === undefined ? undefined : `element ${uri}`,
    implied: count === 'list' && !wrapped && (mayBeEmpty(rule) || isUntyped(rule)) ? adopt([]) : undefined,
    takes: wrapped ? undefined : takes,
    uri,
    count,
    wrapped,
    anyCase: caseInsensitive,
    item,
    isItem: wrapper && form?.name !== undefined ? (name) => fold(name) === fold(item.name) : undefined,
    nilIsItem: count === 'list' && mayHoldOnlyNull(rule),
    cdata: cdata !== undefined,
    byType,
  };
}

export function place(
  property: Property,
  rule: Rule,
  planner: Planner,
  report: (mistake: string) => void,
  declares: (name: string) => boolean = () => false,
): XmlPlacement {
  const request = { property, rule, planner, report, declares };
  const kind = kindOf(property);
  return kind === 'attribute'
    ? placeAttribute(request)
    : kind === 'text'
      ? placeText(request)
      : placeElement(request, kind);
}
