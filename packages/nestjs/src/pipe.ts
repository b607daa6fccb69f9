import { type TypeLike, t } from '@mapwright/annotations';
import { Findings, type HttpOptions } from '@mapwright/http';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { rethrow } from './problem-exception.js';

const SCALARS: readonly unknown[] = [BigInt, Number, Boolean, Date];

/** Gives a single parameter, such as `@Param('id') id: bigint`, the type that it is declared with. */
export class MapwrightPipe implements PipeTransform {
  constructor(private readonly options: HttpOptions) {}

  transform(value: unknown, { type, data: name, metatype }: ArgumentMetadata): unknown {
    const { parameters, explain } = this.options;
    const isText = typeof value === 'string' || Array.isArray(value);
    if (!parameters || !name || !isText || (type !== 'param' && type !== 'query') || !SCALARS.includes(metatype)) {
      return value;
    }
    const holder = t.object({ [name]: t.optional(metatype as TypeLike) });
    const findings = new Findings(explain);
    try {
      const bound = findings.attempt(type === 'param' ? 'path' : 'query', () =>
        parameters.readValue({ [name]: value }, holder, { naming: null, wrapRoot: false }),
      );
      findings.throwIfAny();
      return Object(bound)[name];
    } catch (error) {
      return rethrow(error);
    }
  }
}
