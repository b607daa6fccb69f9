import type { Anything, TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { Logger } from '@nestjs/common';
import type { Application } from './application.js';
import { auditClasses } from './audit/audit.js';
import { DEFAULT_MAPPER } from './default-mapper.js';
import { type Part, PLACES } from './request/validation.js';
import type { Pipes } from './request/validation-pipe.js';
import type { PlannedHandler } from './routes.js';

/** Has each type that the handlers bind looked over, and throws if a decorator that matters would not be applied. */
export function audit(handlers: readonly PlannedHandler[], application: Application, pipes: Pipes): void {
  const uses = handlers.flatMap((planned) => {
    const { route } = planned.endpoint;
    const handler = `${planned.controller.name}.${planned.name}`;
    const read = (Object.keys(PLACES) as Part[]).flatMap((part) => {
      const declared: Anything = route[part];
      // No pipe gets to see what a patch makes.
      const validated = Boolean(application.validation) || (!declared?.patches && pipes.of(planned, part).length > 0);
      return declared
        ? { type: (declared.patches ?? declared) as TypeLike, direction: 'read' as const, handler, validated }
        : [];
    });
    const written = [route.response ?? [], Object.values(route.responses ?? {})].flat() as TypeLike[];
    return [...read, ...written.map((type) => ({ type, direction: 'write' as const, handler, validated: false }))];
  });
  const { given, transformer } = application;
  const { errors, warnings } = auditClasses(
    uses,
    given.mapper ?? DEFAULT_MAPPER,
    transformer ? [transformer.store] : [],
  );
  for (const warning of warnings) new Logger('Mapwright').warn(warning);
  if (errors.length > 0) throw new DefinitionError(errors);
}
