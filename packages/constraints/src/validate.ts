import type { Type, TypeLike } from '@mapwright/annotations';
import { type Issue, MappingError, ObjectMapper } from '@mapwright/core';
import type { RuleFactory } from '@mapwright/core/extension';
import { Validator } from './validator.js';

interface Request {
  readonly value: unknown;
  readonly type: TypeLike;
}

const factory: RuleFactory = {
  writer(_type, site, planner) {
    const validator = new Validator(site, planner);
    return {
      wire: { kind: 'any' },
      write(request, context) {
        validator.visit((request as Request).value, (request as Request).type, context);
        return planner.output(site.layout).null();
      },
    };
  },
};

/** Writing a request as this type runs the validator with the mapper's names, mix-ins and limits. */
const VALIDATION: Type = { kind: 'constraints.validation', of: [], detail: { factory } };

let usual: ObjectMapper | undefined;

/**
 * The issues of a value that was built in code, at any depth and with hidden members included: none if it is valid.
 * Pass a `mapper` for its naming, mix-ins and limits.
 *
 * @example
 * validate(new User({ name: '' }), User); // [{ code: 'constraint', pointer: '/name', keyword: 'minLength', … }]
 */
export function validate(value: unknown, type: TypeLike, mapper?: Pick<ObjectMapper, 'toPlain'>): readonly Issue[] {
  try {
    const request: Request = { value, type };
    usual ??= new ObjectMapper();
    (mapper ?? usual).toPlain(request, { type: VALIDATION, wrapRoot: false });
    return [];
  } catch (error) {
    if (error instanceof MappingError) return error.issues;
    throw error;
  }
}
