// Decides, once for each property, whether it is an attribute, text or elements, under what name and namespace, and
// reports decorators that do not suit its type. Reading and writing then consult only the resulting placement.

import type { Class } from '@mapwright/annotations';
import {
  type Planner,
  type Property,
  presentType,
  presentWire,
  type Rule,
  resolveType,
  type Siblings,
} from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { adopt } from '../read/adopt.js';
import { keepsNil } from '../read/nil-elements.js';
import { type ParsedNode, single } from '../read/node.js';
import { areCaught } from '../read/unmatched.js';
import { xmlTraits } from '../traits.js';
import { ClassNames, caseFolder, classOf, ownNameOf } from './class-names.js';
import { classNamespaceOf } from './class-namespace.js';
import { ContentModel } from './content-model.js';
import { interned, localName, type Name, resolveName, TEXT } from './names.js';
import { type ByType, MAP_ENTRY, type XmlPlacement } from './placement.js';
import {
  alternativesOf,
  includesNestedText,
  isList,
  isText,
  isUntyped,
  mayBeEmpty,
  mayBeList,
  mayBeNull,
  mayHold,
  mayHoldOnlyNull,
} from './wires.js';

type Kind = NonNullable<ReturnType<typeof xmlTraits>['xml.form']>['kind'];

/** One property being placed. */
interface PlacementRequest {
  readonly property: Property;
  readonly rule: Rule;
  readonly planner: Planner;
  readonly report: (mistake: string) => void;
  readonly declares: (name: string) => boolean;
  readonly siblings: Siblings<XmlPlacement> | undefined;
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

function resolved(
  name: string,
  namespace: string | undefined,
  { planner, report }: Pick<PlacementRequest, 'planner' | 'report'>,
): Name {
  const found = resolveName(name, namespace, xmlOptions(planner.settings).namespaces);
  if (typeof found !== 'string') return found;
  report(`${found}; @XmlElement or @XmlAttribute gives a property another name in XML`);
  return MAP_ENTRY.item;
}

/** The name of the property's attribute, or of the elements of its values. */
function ownName(request: PlacementRequest): Name {
  const { traits, writeName, meta } = request.property;
  const form = meta ? undefined : xmlTraits(traits)['xml.form'];
  return resolved(form?.name ?? writeName, form?.namespace, request);
}

/** An element's name, in its class's namespace if it gives none. */
function inClassNamespace({ name, uri }: Name, { property, planner, siblings }: PlacementRequest): Name {
  return { name, uri: uri ?? (siblings && classNamespaceOf(property, siblings.owner, planner)) };
}

function checkText(decorator: string, { property, rule, report }: PlacementRequest): void {
  if (!alternativesOf(rule).every((each) => isText(each) || isUntyped(each))) {
    report(
      `${decorator} holds one piece of text, which its type is not; make it an element, or give it ${isList(rule) ? '@XmlList or ' : ''}a t.codec`,
    );
  }
  if (xmlTraits(property.traits)['xml.wrapper']) report(`${decorator} has no elements for @XmlElementWrapper to hold`);
}

function placeAttribute(request: PlacementRequest): XmlPlacement {
  const { uri = '' } = ownName(request);
  checkText('an attribute', request);
  if (mayHold(request.rule, 'markup')) request.report('an attribute holds no markup; make it a String, or an element');
  const typeId = request.property.meta === 'type-id';
  return { ...MAP_ENTRY, form: 'attribute', space: `attribute ${uri}`, count: 'one', uri, typeId };
}

function placeAnyAttribute({ rule, report }: PlacementRequest): XmlPlacement {
  const wire = presentWire(rule);
  const holdsText =
    wire.kind === 'map' && (isText(wire.value) || isUntyped(wire.value)) && !mayHold(wire.value, 'markup');
  if (!holdsText || mayHold(rule, 'element'))
    report('@XmlAnyAttribute needs a map of scalars, such as t.record(String)');
  return {
    ...MAP_ENTRY,
    form: 'attributes',
    space: 'attributes',
    count: 'one',
    implied: adopt({}),
    catchAll: 'attributes',
  };
}

function placeText(request: PlacementRequest): XmlPlacement {
  const { property, rule } = request;
  const { type, traits } = property;
  checkText('@XmlText', request);
  const tellsMissing = traits.required !== undefined || (type !== undefined && presentType(type) !== resolveType(type));
  return {
    ...MAP_ENTRY,
    form: 'text',
    count: 'one',
    implied: mayBeEmpty(rule) || isUntyped(rule) ? adopt('') : undefined,
    cdata: xmlTraits(traits)['xml.cdata'] !== undefined,
    showsEmpty: tellsMissing && !isUntyped(rule),
    catchAll: mayHold(rule, 'markup') ? 'content' : undefined,
    includesNestedText: includesNestedText(rule),
  };
}

function byTypeOf(
  { rule, planner, report, declares, siblings }: PlacementRequest,
  mixed: boolean,
  wrapped: boolean,
): ByType {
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
  const keepsNodes = mayHold(item, 'element');
  const keyed = !keepsNodes && alternatives.some((each) => !classOf(each) && !isText(each) && !isList(each));
  return {
    mixed,
    keepsNodes,
    readsOwnName: !keepsNodes || mayBeNull(item) || (!mixed && alternatives.some(isText)),
    classes: new ClassNames(item, planner),
    nameOf: nameOfClass,
    isKey: (name) => keyed && (wrapped || !(declares(name) || siblings?.isClosed(name))),
  };
}

function placeElement(request: PlacementRequest, kind: Kind): XmlPlacement {
  const { property, rule, planner, report } = request;
  const { 'xml.form': form, 'xml.wrapper': wrapper, 'xml.cdata': cdata } = xmlTraits(property.traits);
  const mixed = kind === 'mixed';
  if (wrapper && !mayBeList(rule)) report('@XmlElementWrapper needs a list; for one nested value, use @JsonPath');
  const count = isList(rule) || wrapper || mixed ? 'list' : mayBeList(rule) ? 'either' : 'one';
  const wire = presentWire(rule);
  // In a wrapper, a catch-all would not see the elements that it is for.
  const isCatchAll = mixed || (kind === 'any' && wire.kind === 'list' && mayHold(wire.item, 'element'));
  const wrapped = Boolean(wrapper ?? (count === 'list' && !isCatchAll && xmlOptions(planner.settings).wrapLists));

  const stated = ownName(request);
  // Items that name no namespace follow a wrapper that does.
  const outer = wrapper ? resolved(wrapper.name as string, wrapper.namespace, request) : stated;
  const item = outer.uri === undefined ? inClassNamespace(stated, request) : stated;
  const { uri } = inClassNamespace(outer, request);
  const list = property.type && presentType(property.type);
  const itemType = list?.kind === 'array' || list?.kind === 'set' ? list.of[0] : undefined;
  const { caseInsensitive = planner.settings.caseInsensitive === true } = property.traits;
  const fold = caseFolder({ caseInsensitive });
  const byType = mixed || kind === 'any' ? byTypeOf(request, mixed, wrapped) : undefined;
  const takes: XmlPlacement['takes'] =
    byType && ((name) => name === item.name || byType.classes.namespacesOf(name) !== undefined || byType.isKey(name));
  return {
    ...MAP_ENTRY,
    space: uri === undefined ? undefined : `element ${uri}`,
    implied: count === 'list' && !wrapped && (mayBeEmpty(rule) || isUntyped(rule)) ? adopt([]) : undefined,
    takes: wrapped ? undefined : takes,
    uri,
    count,
    wrapped,
    anyCase: caseInsensitive,
    item,
    isItem: wrapper && form?.name !== undefined ? (name) => fold(name) === fold(item.name) : undefined,
    nilIsItem: count === 'list' && (mayHoldOnlyNull(rule) || (itemType !== undefined && keepsNil(itemType, planner))),
    cdata: cdata !== undefined,
    byType,
    sequential: !byType,
    statesNamespace: stated.uri !== undefined,
    catchAll: byType?.keepsNodes && !wrapped ? 'elements' : undefined,
  };
}

/** Whether `@XmlList` has found a list of scalars to make one text of. */
function hasSpacedList(rule: Rule, seen: Rule[] = []): boolean {
  if (seen.includes(rule)) return false;
  return alternativesOf(rule).some((each) => {
    const wire = presentWire(each);
    const inner = wire.kind === 'list' ? wire.item : wire.kind === 'map' ? wire.value : undefined;
    return (
      mayHold(each, 'list') || wire.kind === 'any' || (inner !== undefined && hasSpacedList(inner, [...seen, rule]))
    );
  });
}

/** Adds what a placement needs to know of the other properties of its object. */
function amongSiblings(alone: XmlPlacement, { planner, report, siblings }: PlacementRequest): XmlPlacement {
  if (!siblings) {
    if (alone.catchAll) report('keeping undeclared content needs a later @mapwright/core; update it');
    return alone;
  }
  const contentModel = new ContentModel(siblings);
  const keeps =
    alone.catchAll && ((node: unknown, name: string) => areCaught(single(node as ParsedNode), name, contentModel));
  const placement = { ...alone, contentModel, keeps };
  planner.afterwards(() => {
    placement.byPosition = contentModel.sharesElements(placement);
    const isSecond = (each: XmlPlacement): boolean =>
      each !== placement && each.contentModel?.siblings.owner === siblings.owner;
    if (alone.catchAll === 'attributes' && contentModel.catchAllsOf('attributes').some(isSecond)) {
      report('the class has another @XmlAnyAttribute; keep one');
    }
  });
  return placement;
}

const PLACERS = { attribute: placeAttribute, attributes: placeAnyAttribute, text: placeText };

export function place(
  property: Property,
  rule: Rule,
  planner: Planner,
  report: (mistake: string) => void,
  declares: (name: string) => boolean = () => false,
  siblings?: Siblings<XmlPlacement>,
): XmlPlacement {
  const request = { property, rule, planner, report, declares, siblings };
  const kind = kindOf(property);
  if (xmlTraits(property.traits)['xml.list'] && !property.meta && !hasSpacedList(rule)) {
    report('@XmlList needs a list of scalars, such as t.array(t.int)');
  }
  const placement = kind in PLACERS ? PLACERS[kind as keyof typeof PLACERS](request) : placeElement(request, kind);
  return amongSiblings(placement, request);
}

/** An outer key of `@JsonPath` has a place of its own if a prefix or `@XmlNamespace` gives it a namespace. */
export function placeKey(
  key: string,
  property: Property,
  owner: Class,
  planner: Planner,
  report: (mistake: string) => void,
): { name: string; placement: XmlPlacement } | undefined {
  const { name, uri } = key.includes(':')
    ? resolved(key, undefined, { planner, report })
    : { name: key, uri: classNamespaceOf(property, owner, planner) };
  return uri === undefined ? undefined : { name: interned(name), placement: { ...MAP_ENTRY, uri, count: 'one' } };
}
