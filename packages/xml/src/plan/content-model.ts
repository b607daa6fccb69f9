import type { Siblings } from '@mapwright/core/extension';
import type { Name } from './names.js';
import type { XmlPlacement } from './placement.js';

/** Whether a property looks for its element in a namespace. One that names none takes an unqualified element too. */
const looksIn = (own: string | undefined, uri: string | undefined, parentUri: string | undefined): boolean =>
  uri === undefined || uri === (own ?? parentUri) || (uri === '' && own === undefined);

const isNamedElement = ({ form, byType, wrapped }: XmlPlacement): boolean =>
  form === 'element' && (!byType || wrapped || byType.readsOwnName);

/**
 * The attributes and elements that an object's properties declare. A catch-all, such as `@XmlAnyElement`, gets the
 * rest.
 */
export class ContentModel {
  private known: readonly XmlPlacement[] | undefined = undefined;

  constructor(readonly siblings: Siblings<XmlPlacement>) {}

  /** All the open properties, in the order of writing. */
  get placements(): readonly XmlPlacement[] {
    this.known ??= this.siblings.placements();
    return this.known;
  }

  /** The properties that catch all of this kind. Markup as content holds elements too. */
  catchAllsOf(kind: 'attributes' | 'elements'): XmlPlacement[] {
    return this.placements.filter(
      ({ catchAll }) => catchAll === kind || (kind === 'elements' && catchAll === 'content'),
    );
  }

  /** The properties that read an element by their own name, or by that of a class. */
  readersOf(element: Name, parentUri: string | undefined): XmlPlacement[] {
    const named = this.siblings.placementsOf(element.name);
    return this.placements.filter((each) => {
      if (named.includes(each) && isNamedElement(each) && looksIn(each.uri, element.uri, parentUri)) return true;
      const { byType, wrapped } = each;
      return byType && !wrapped && (byType.classes.hasChild(element, parentUri) || byType.isKey(element.name));
    });
  }

  /** Whether a catch-all may have an element: no property but `own` reads it, and no closed one has its name. */
  isFreeElement(element: Name, parentUri: string | undefined, own?: XmlPlacement): boolean {
    const { siblings } = this;
    const isPathKey = siblings.placementsOf(element.name).includes(undefined);
    if (siblings.isClosed(element.name) || (isPathKey && looksIn(undefined, element.uri, parentUri))) return false;
    return this.readersOf(element, parentUri).every((each) => each === own);
  }

  isFreeAttribute({ name, uri }: Name): boolean {
    const { siblings } = this;
    const isDeclared = siblings.placementsOf(name).some((each) => each?.form === 'attribute' && each.uri === uri);
    return !isDeclared && !siblings.isClosed(name);
  }

  /** Whether the element of this name in no namespace can only be meant for a property that names no namespace. */
  mayReadUnqualified(name: string): boolean {
    const { siblings } = this;
    const isDeclared = siblings.placementsOf(name).some((each) => each?.form === 'element' && each.uri === '');
    return !isDeclared && !siblings.isClosed(name);
  }

  /** Whether another property would read the same elements as this one, so that only their position tells. */
  sharesElements(own: XmlPlacement): boolean {
    if (own.catchAll === 'elements') return !own.byType?.mixed && this.catchAllsOf('elements').length > 1;
    const rivals = own.sequential ? this.siblings.placementsOf(this.siblings.ownName) : [];
    return rivals.some(
      (each) =>
        each !== own &&
        each?.sequential &&
        each.uri === own.uri &&
        each.contentModel?.siblings.owner === this.siblings.owner,
    );
  }
}
