// biome-ignore-all lint/complexity/noArguments: a rest parameter for surplus arguments would show in the types
import { type ClassAnnotation, createDecorator, type MemberAnnotation } from '@mapwright/annotations';
import { checkNamespace, checkNaming, checkNone } from './decorator-arguments.js';
import { PROPAGATING_TRAIT, type XmlTraits } from './traits.js';

export interface NamespaceOption {
  /** The namespace's URI, or `''` for none. An element that names none is in its parent's. */
  readonly namespace?: string;
}

function onProperty(decorator: string, traits: XmlTraits): MemberAnnotation {
  return createDecorator(decorator, ['member', 'parameter'], { ...traits });
}

/**
 * Names the element of a class where no property does: at the root, and under `@XmlAnyElement` and `@XmlMixed`.
 *
 * @example
 * @XmlRootElement('feed', { namespace: 'http://www.w3.org/2005/Atom' })
 * class Feed {}
 */
export function XmlRootElement(name: string, options: NamespaceOption = {}): ClassAnnotation {
  checkNaming('@XmlRootElement', arguments, 'name');
  const namespace = options?.namespace;
  return createDecorator('XmlRootElement', ['class'], { 'xml.root': { name, namespace } } satisfies XmlTraits);
}

/**
 * Gives a property's element, or each of a list's, a name or a namespace that holds only in XML.
 *
 * @example
 * @JsonProperty(t.array(String)) @XmlElement('tag') tags: string[] = []; // <tag>a</tag><tag>b</tag>
 */
export function XmlElement(name?: string, options: NamespaceOption = {}): MemberAnnotation {
  checkNaming('@XmlElement', arguments, 'optional name');
  const namespace = options?.namespace;
  return onProperty('XmlElement', { 'xml.form': { kind: 'element', name, namespace } });
}

/**
 * Makes a property an attribute. A null is left out.
 *
 * @example
 * @JsonProperty(String) @XmlAttribute('xml:lang') language = 'en';
 */
export function XmlAttribute(name?: string, options: NamespaceOption = {}): MemberAnnotation {
  checkNaming('@XmlAttribute', arguments, 'optional name');
  const namespace = options?.namespace;
  return onProperty('XmlAttribute', { 'xml.form': { kind: 'attribute', name, namespace } });
}

/**
 * Puts a list's elements inside one of this name. `false` exempts the list from the `wrapLists` option.
 *
 * @example
 * @XmlElementWrapper('tags') @XmlElement('tag') // <tags><tag>a</tag><tag>b</tag></tags>
 */
export function XmlElementWrapper(name: string | false, options: NamespaceOption = {}): MemberAnnotation {
  checkNaming('@XmlElementWrapper', arguments, 'name or false');
  const namespace = options?.namespace;
  return onProperty('XmlElementWrapper', { 'xml.wrapper': name !== false && { name, namespace } });
}

/**
 * Makes a property the text of its object's element.
 *
 * @example
 * @JsonProperty(t.decimal) @XmlText() amount!: string; // <price currency="EUR">5.10</price>
 */
export function XmlText(): MemberAnnotation {
  checkNone('@XmlText', arguments);
  return onProperty('XmlText', { 'xml.form': { kind: 'text' } });
}

/** Writes a property's text as CDATA. A nested object becomes a document of its own inside the CDATA. */
export function XmlCData(): MemberAnnotation {
  checkNone('@XmlCData', arguments);
  return onProperty('XmlCData', { 'xml.cdata': PROPAGATING_TRAIT });
}

/**
 * Names the element of a property's value, or of each item of its list, after the value's own class.
 *
 * @example
 * @JsonProperty(t.union(Circle, Square)) @XmlAnyElement() shape!: Circle | Square; // <Circle>…</Circle>
 */
export function XmlAnyElement(): MemberAnnotation {
  checkNone('@XmlAnyElement', arguments);
  return onProperty('XmlAnyElement', { 'xml.form': { kind: 'any', ...PROPAGATING_TRAIT } });
}

/**
 * Makes a list the text and elements of its object, in their order. Elements are named as by `@XmlAnyElement`.
 *
 * @example
 * @JsonProperty(t.array(t.union(String, Bold))) @XmlMixed() content: (string | Bold)[] = []; // a <b>bold</b> move
 */
export function XmlMixed(): MemberAnnotation {
  checkNone('@XmlMixed', arguments);
  return onProperty('XmlMixed', { 'xml.form': { kind: 'mixed', ...PROPAGATING_TRAIT } });
}

/**
 * Makes a map or a record the attributes that no property declares. A key is `name`, or `{uri}name` in a namespace.
 *
 * @example
 * @JsonProperty(t.record(String)) @XmlAnyAttribute() others: Record<string, string> = {};
 */
export function XmlAnyAttribute(): MemberAnnotation {
  checkNone('@XmlAnyAttribute', arguments);
  return onProperty('XmlAnyAttribute', { 'xml.form': { kind: 'attributes', ...PROPAGATING_TRAIT } });
}

/**
 * Makes a list of scalars one text, with spaces between the items: in an element, an attribute or `@XmlText`.
 *
 * @example
 * @JsonProperty(t.array(t.int)) @XmlAttribute() @XmlList() ids: number[] = []; // ids="1 2"
 */
export function XmlList(): MemberAnnotation {
  checkNone('@XmlList', arguments);
  return onProperty('XmlList', { 'xml.list': PROPAGATING_TRAIT });
}

/**
 * Gives the namespace of a class's own elements, or `''` for none, wherever the class is used.
 *
 * @example
 * @XmlRootElement('response', { namespace: 'urn:shop' }) @XmlNamespace('') // its children are unqualified
 * class Response {}
 */
export function XmlNamespace(uri: string): ClassAnnotation {
  checkNamespace('@XmlNamespace', arguments);
  return createDecorator('XmlNamespace', ['class'], { 'xml.namespace': uri } satisfies XmlTraits);
}
