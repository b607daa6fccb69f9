import type { Traits } from '@mapwright/annotations';

/** A name as a decorator gives it. */
export interface GivenName {
  readonly name?: string;
  readonly namespace?: string;
}

/** What the decorators record. A property has one form, so that a mix-in's replaces the class's. */
export interface XmlTraits {
  readonly 'xml.root'?: GivenName;
  readonly 'xml.form'?: GivenName & {
    readonly kind: 'element' | 'attribute' | 'attributes' | 'text' | 'any' | 'mixed';
  };
  readonly 'xml.wrapper'?: GivenName | false;
  readonly 'xml.cdata'?: object;
  readonly 'xml.list'?: object;
  readonly 'xml.namespace'?: string;
}

/**
 * Core passes a property's trait on to its values only if it has a factory. This one makes no rule, so JSON is
 * unaffected.
 */
export const PROPAGATING_TRAIT = { factory: {} };

export const xmlTraits = (traits: Traits): XmlTraits => traits as XmlTraits;

/** Whether the elements of a property's values are named after their classes. */
export function isNamedByType(traits: Traits): boolean {
  const kind = xmlTraits(traits)['xml.form']?.kind;
  return kind === 'any' || kind === 'mixed';
}
