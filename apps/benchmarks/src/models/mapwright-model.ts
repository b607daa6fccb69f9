import { annotate, type Class, JsonProperty, type Spec, type TypeLike, t } from '@mapwright/annotations';
import { model } from '@mapwright/model';
import { type Shape, translator } from './shape.js';

export interface Field {
  readonly name: string;
  readonly type: TypeLike;
  readonly shape: Shape;
}

/** Makes the class for one kind of object. */
export type Declare = (fields: readonly Field[]) => Class;

type Decorators = NonNullable<Spec['properties']>[string];

/** From source text, since V8 lays out an instance by the fields that its class declares. */
export function classWith(names: readonly string[], body = ''): Class {
  // A computed name is slower to define than the literal one of a real class, but only it may be "constructor".
  const fields = names
    .map((name) => (name === 'constructor' ? '["constructor"];' : `${JSON.stringify(name)};`))
    .join('');
  return new Function(`return class Model { ${fields} ${body} }`)();
}

export const namesOf = (fields: readonly { name: string }[]): string[] => fields.map(({ name }) => name);

export function declareClass(
  fields: readonly Field[],
  decorate: (field: Field) => Decorators = ({ type }) => JsonProperty(type),
  target = classWith(namesOf(fields)),
): Class {
  return annotate(target, { properties: Object.fromEntries(fields.map((field) => [field.name, decorate(field)])) });
}

let serial = 0;

/** From source text that differs each time, so that no two classes share their code, and with it what V8 has learnt. */
export const declareModel: Declare = (fields) =>
  new Function('Base', `return class Model${serial++} extends Base {}`)(
    model(Object.fromEntries(fields.map(({ name, type }) => [name, type]))),
  );

export function mapwrightModel(root: Shape, declare: Declare = declareClass): TypeLike {
  return translator<TypeLike>((shape, inner) => {
    switch (shape.kind) {
      case 'enum':
        return t.enum(shape.values);
      case 'array':
      case 'record':
      case 'nullable':
        return t[shape.kind](inner(shape.of));
      case 'object':
        return declare(
          shape.members.map(({ name, shape, optional }) => ({
            name,
            shape,
            type: optional ? t.optional(inner(shape)) : inner(shape),
          })),
        );
      default:
        return t[shape.kind];
    }
  })(root);
}
