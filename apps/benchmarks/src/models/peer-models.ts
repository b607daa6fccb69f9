import 'reflect-metadata';
import { type ClassConstructor, Type } from 'class-transformer';
import { z } from 'zod';
import { classWith, namesOf } from './mapwright-model.js';
import { type Shape, translator } from './shape.js';

export const zodSchema = translator<z.ZodType>((shape, inner) => {
  switch (shape.kind) {
    case 'enum':
      return z.enum(shape.values);
    case 'array':
    case 'nullable':
      return z[shape.kind](inner(shape.of));
    case 'record':
      return z.record(z.string(), inner(shape.of));
    case 'object':
      return z.object(
        Object.fromEntries(shape.members.map((m) => [m.name, m.optional ? inner(m.shape).optional() : inner(m.shape)])),
      );
    case 'float':
      return z.number();
    default:
      return z[shape.kind]();
  }
});

/** For fast-json-stringify, which writes faster for knowing what is required. */
export const jsonSchema = translator<object>((shape, inner) => {
  switch (shape.kind) {
    case 'any':
      return {};
    case 'enum':
      return { type: 'string', enum: shape.values };
    case 'array':
      return { type: 'array', items: inner(shape.of) };
    case 'nullable':
      return { ...inner(shape.of), nullable: true };
    case 'record':
      return { type: 'object', additionalProperties: inner(shape.of) };
    case 'object':
      return {
        type: 'object',
        properties: Object.fromEntries(shape.members.map((member) => [member.name, inner(member.shape)])),
        required: namesOf(shape.members.filter((member) => !member.optional)),
      };
    case 'int':
    case 'bigint':
      return { type: 'integer' };
    case 'float':
      return { type: 'number' };
    default:
      return { type: shape.kind };
  }
});

type TransformerClass = ClassConstructor<object>;

/** class-transformer knows only which class a member holds. The values of a record stay plain. */
const heldClass = translator<TransformerClass | undefined>((shape, inner) => {
  if (shape.kind === 'array' || shape.kind === 'nullable') return inner(shape.of);
  if (shape.kind !== 'object') return undefined;
  const owner = classWith(namesOf(shape.members)) as TransformerClass;
  for (const member of shape.members) {
    const held = inner(member.shape);
    if (held) Type(() => held)(owner.prototype, member.name);
  }
  return owner;
});

export const transformerClass = (shape: Shape): TransformerClass => heldClass(shape) ?? Object;
