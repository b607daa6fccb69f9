import type { Infer, TypeLike } from '@mapwright/annotations';
import type { InferInput, InferOutput, PatchType, RouteSettings } from '@mapwright/http';
import type { FastifyTypeProvider } from 'fastify';

/**
 * Types a handler's request and reply by the Mapwright types in its route's `schema`.
 *
 * @example
 * const app = Fastify().withTypeProvider<MapwrightTypeProvider>();
 */
export interface MapwrightTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends TypeLike | PatchType ? InferInput<this['schema']> : unknown;
  readonly serializer: this['schema'] extends TypeLike ? InferOutput<this['schema']> : unknown;
}

declare module 'fastify' {
  interface FastifySchema {
    cookies?: unknown;
  }

  // Declarations merge only if they name the same type parameters.
  interface FastifyRequest<RouteGeneric, RawServer, RawRequest, SchemaCompiler extends FastifySchema> {
    /** The cookies as the route's `schema.cookies` types them. */
    boundCookies: Infer<SchemaCompiler['cookies']>;
  }

  interface FastifyContextConfig {
    /** The route's views, filters and media types. */
    mapwright?: RouteSettings<FastifyRequest>;
  }
}
