import type { Class, Type, TypeLike, View } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { type Rule, resolveType } from '@mapwright/core/extension';

type ExplicitName = (type: Class) => string | undefined;

/** A name that the user gave, which OpenAPI must allow as it is. */
export function checkedName(name: string): string {
  if (typeof name === 'string' && /^[\w.-]+$/.test(name)) return name;
  throw new DefinitionError([
    `${JSON.stringify(name)} cannot name a component; use only ASCII letters, digits, ".", "-" and "_"`,
  ]);
}

const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '');

/** Any text as a part of a name: `'gift-card'` gives `GiftCard`. */
export function namePart(text: string): string {
  const words = withoutAccents(text).match(/[a-z\d]+/gi) ?? [];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

function className(type: Class, explicitName: ExplicitName): string {
  const explicit = explicitName(type);
  return explicit === undefined
    ? withoutAccents(String(type.name)).replace(/\W/g, '') || 'Anonymous'
    : checkedName(explicit);
}

/** An object that an add-on's descriptor stands for is named after its kind: `xml.node` gives `XmlNode`. */
export const descriptorName = ({ wire, type }: Rule): string | undefined =>
  wire.kind === 'object' && type?.kind.includes('.') ? namePart(type.kind) : undefined;

/** The empty string stands for no view. */
export function viewName(view: View | null | undefined, explicitName: ExplicitName): string {
  if (view === undefined || view === null) return '';
  return namePart(typeof view === 'string' ? view : className(view, explicitName)) || 'View';
}

/** A type's name, with those of its arguments: `PageOfUser`, `PairOfStringAndUserList`. */
export function typeName(given: TypeLike, explicitName: ExplicitName, outer: readonly Type[] = []): string {
  const type = resolveType(given);
  if (outer.includes(type)) return 'Self';
  const parts = (): string[] => type.of.map((part) => namePart(typeName(part, explicitName, [...outer, type])));
  switch (type.kind) {
    case 'class':
      return className(type.detail as Class, explicitName) + (type.of.length > 0 ? `Of${parts().join('And')}` : '');
    case 'array':
      return `${parts()[0]}List`;
    case 'set':
      return `${parts()[0]}Set`;
    case 'map':
    case 'record':
      return `${parts().at(-1)}Map`;
    case 'tuple':
      return `${parts().join('')}Tuple`;
    case 'union':
    case 'oneOf':
      return parts().join('Or');
    case 'codec':
      return `${parts()[0]}`;
    case 'object':
      return 'Object';
    default:
      return namePart(type.kind) + parts().join('');
  }
}
