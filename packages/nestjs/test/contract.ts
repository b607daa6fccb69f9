import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import {
  Body,
  Catch,
  Controller,
  Delete,
  Get,
  HttpCode,
  HttpException,
  Param,
  Patch,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import { describeContract } from '../../../testing/http-contract/index.js';
import { PLATFORMS, start } from './start.js';

const METHODS = { get: Get, post: Post, put: Put, patch: Patch, delete: Delete };

function controllerOf(routes) {
  class Routes {}
  for (const [index, { method, path, route, handle }] of routes.entries()) {
    const { status, ...mapped } = route;
    const name = `route${index}`;
    const descriptor = { value: (params, query, body) => handle({ params, query, body }) };
    Object.defineProperty(Routes.prototype, name, descriptor);
    for (const [at, Argument] of [Param, Query, ...(route.body ? [Body] : [])].entries())
      Argument()(Routes.prototype, name, at);
    for (const decorator of [METHODS[method](path), Mapped(mapped), ...(status ? [HttpCode(status)] : [])])
      decorator(Routes.prototype, name, descriptor);
  }
  Controller()(Routes);
  return Routes;
}

export function describeNestContract(version) {
  for (const platform of PLATFORMS) {
    describeContract(`Nest ${version} on ${platform}`, {
      header: (request, name) => request.headers[name],
      async start(routes, options, log) {
        const app = await start(
          platform,
          { imports: [MapwrightModule.forRoot(options)], controllers: [controllerOf(routes)] },
          {
            log,
            prepare(app) {
              app.enableCors({ origin: ['https://example.org'] });
              app.useGlobalFilters(new Own(app.getHttpAdapter()));
            },
          },
        );
        return app.getHttpServer();
      },
    });
  }
}

/** What the application's own filter catches: all but Nest's exceptions. */
const Crash = { [Symbol.hasInstance]: (error) => !(error instanceof HttpException) };

class Own {
  constructor(readonly adapter) {}

  catch(_error, host) {
    this.adapter.reply(host.switchToHttp().getResponse(), 'own', 599);
  }
}
Catch(Crash)(Own);
