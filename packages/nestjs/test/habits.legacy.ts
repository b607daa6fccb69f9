import 'reflect-metadata';
import { Readable } from 'node:stream';
import { JsonProperty, t } from '@mapwright/annotations';
import { ProblemError, patchOf } from '@mapwright/http';
import { Mapped, MapwrightModule, withSchemas } from '@mapwright/nestjs';
import {
  Body,
  Controller,
  Get,
  Header,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
  Redirect,
  Res,
  Sse,
  StreamableFile,
  UseGuards,
  ValidationPipe,
} from '@nestjs/common';
import { APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { ApiOkResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import * as validator from 'class-validator';
import { map, of } from 'rxjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Admin, call, options, Public, portOf, User, user } from '../../../testing/http-contract/index.js';
import { PLATFORMS, start } from './start.js';

class Line {
  @JsonProperty(t.int) @validator.Min(1) itemCount = 1;
}

class Order {
  @JsonProperty(t.bigint) orderId = 0n;
  @JsonProperty(t.array(Line)) @validator.ValidateNested() orderLines: Line[] = [];
}

const stored = new Line();
const admit = {
  canActivate: (context) => Boolean(Object.assign(context.switchToHttp().getRequest(), { view: Admin })),
};
const refuse = { canActivate: () => Promise.reject(new ProblemError(401)) };

@Controller()
@Mapped({ write: { view: Public } })
class Shop {
  @Post('order') order(@Body() order: Order) {
    return { real: order instanceof Order && order.orderLines[0] instanceof Line, id: order.orderId };
  }

  @Post('lines') @Mapped({ body: t.array(Line), response: t.array(Line) }) lines(@Body() lines: Line[]) {
    return lines;
  }

  @Patch('line') @Mapped({ body: patchOf(Line) }) change(@Body() patch) {
    return patch.applyTo(stored);
  }

  @Get('search') search(@Query() line: Line) {
    return { real: line instanceof Line, count: line.itemCount };
  }

  @Get('one/:id/:n') one(@Param('id') id: bigint, @Param('n', ParseIntPipe) n: number, @Query('allOf') all?: boolean) {
    return [id, n, all ?? null];
  }

  @Get('user') @ApiOkResponse({ description: 'Anyone' }) @Mapped({ response: User }) user() {
    return of(user(2n), user());
  }

  @Get('admin') @UseGuards(admit) @Mapped({ write: ({ view }) => ({ view }) }) admin() {
    return user();
  }

  @Get('refused') @UseGuards(refuse) refused() {}

  @Get('text') text() {
    return 'own';
  }

  @Get('file') @Mapped({ response: User }) file() {
    return new StreamableFile(Readable.from([Buffer.from('own')]));
  }

  @Get('res') @Header('x-own', 'yes') res(@Res() response) {
    response.send('own');
  }

  @Get('moved') @Redirect() moved() {
    return { url: '/text' };
  }

  @Sse('events') events() {
    return of({ data: 'a' }, { data: 'b' });
  }
}

const BAD_ORDER = { body: '{"order_lines":[{},{"item_count":0}]}' };

function describePlatform(platform) {
  const shop = (more = {}, providers = []) => ({
    imports: [MapwrightModule.forRootAsync({ useFactory: async () => ({ ...options, ...more }) })],
    controllers: [Shop],
    providers,
  });
  const sendTo = (app, line, init?) => call(portOf(app.getHttpServer()), line, init);
  const send = (line, init?) => sendTo(app, line, init);
  let app: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => {
    app = await start(platform, shop({ validator }));
  });
  afterAll(() => app.close());

  async function once(metadata, settings, line, init?) {
    const other = await start(platform, metadata, settings);
    return sendTo(other, line, init).finally(() => other.close());
  }

  it('binds a plain @Body() and @Query() by their emitted types', async () => {
    const { text } = await send('POST /order', { body: '{"order_id":9007199254740993,"order_lines":[{}]}' });
    expect(text).toBe('{"real":true,"id":9007199254740993}');
    expect((await send('GET /search?item_count=3')).text).toBe('{"real":true,"count":3}');
  });

  it('gives single parameters their types', async () => {
    expect((await send('GET /one/9007199254740993/2?allOf=false')).text).toBe('[9007199254740993,2,false]');
    expect((await send('GET /one/1/2')).text).toBe('[1,2,null]');
    expect((await send('GET /one/x/2')).json().issues).toMatchObject([{ in: 'path', pointer: '/id' }]);
  });

  it('reports class-validator by wire names, for objects, arrays and queries', async () => {
    expect((await send('POST /order', BAD_ORDER)).json().issues).toEqual([
      { in: 'body', pointer: '/order_lines/1/item_count', code: 'min', detail: 'itemCount must not be less than 1' },
    ]);
    expect((await send('POST /lines', { body: '[{},{"item_count":0}]' })).json().issues[0].pointer).toBe(
      '/1/item_count',
    );
    expect((await send('GET /search?item_count=0')).json().issues).toMatchObject([
      { in: 'query', pointer: '/item_count' },
    ]);
    const many = (await send('POST /lines', { body: `[${Array(200).fill('{"item_count":0}')}]` })).json();
    expect([many.issues.length, many.truncated]).toEqual([100, true]);
  });

  it('undoes a patch that class-validator refuses', async () => {
    const { json } = await send('PATCH /line', { body: '{"item_count":0}' });
    expect([json().issues[0].pointer, stored.itemCount]).toEqual(['/item_count', 1]);
  });

  it("has Nest's own ValidationPipe run on what is bound", async () => {
    const metadata = shop({}, [{ provide: APP_PIPE, useValue: new ValidationPipe() }]);
    expect((await once(metadata, {}, 'POST /order', BAD_ORDER)).json().message).toEqual([
      expect.stringContaining('itemCount'),
    ]);
  });

  it('keeps its values through a ValidationPipe that transforms', async () => {
    const metadata = shop({}, [{ provide: APP_PIPE, useValue: new ValidationPipe({ transform: true }) }]);
    const { text } = await once(metadata, {}, 'POST /order', {
      body: '{"order_id":9007199254740993,"order_lines":[{}]}',
    });
    expect(text).toBe('{"real":true,"id":9007199254740993}');
    expect((await once(metadata, {}, 'GET /one/9007199254740993/2?allOf=true')).text).toBe('[9007199254740993,2,true]');
  });

  it("writes in the controller's view, or the one that a guard's findings choose", async () => {
    expect((await send('GET /user')).text).toBe('{"id":1,"screen_name":"ada"}');
    expect((await send('GET /admin')).json().level).toBe(7);
  });

  it("writes what the application's interceptors make of a value", async () => {
    const envelope = { intercept: (_context, next) => next.handle().pipe(map((data) => ({ data }))) };
    const { json } = await once(shop({}, [{ provide: APP_INTERCEPTOR, useValue: envelope }]), {}, 'GET /admin');
    expect(json().data.screen_name).toBe('ada');
  });

  it("sends a guard's problem", async () => {
    expect(await send('GET /refused')).toMatchObject({ status: 401, type: 'application/problem+json' });
  });

  it('leaves text, files, @Res(), redirects and events to Nest', async () => {
    for (const path of ['text', 'file', 'res']) expect((await send(`GET /${path}`)).text).toBe('own');
    expect((await send('GET /moved')).headers.location).toBe('/text');
    expect((await send('GET /events')).text).toMatch(/data: a[\s\S]*data: b/);
  });

  it.each([false, true])("loses no digit with Nest's parser left on, and rawBody: %s", async (rawBody) => {
    const init = { body: '{"order_id":9007199254740993}' };
    expect((await once(shop(), { bodyParser: true, rawBody }, 'POST /order', init)).text).toContain('740993');
  });

  it("fills in @nestjs/swagger's document", async () => {
    const document = withSchemas(SwaggerModule.createDocument(app, new DocumentBuilder().build()));
    const { paths, components } = document;
    const namesOf = ({ content }) =>
      Object.keys(components.schemas[content['application/json'].schema.$ref.split('/').pop()].properties);
    expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
    expect(namesOf(paths['/order'].post.requestBody)).toEqual(['order_id', 'order_lines']);
    expect(namesOf(paths['/user'].get.responses[200])).toEqual(['id', 'screen_name']);
    expect(paths['/user'].get.responses[200].description).toBe('Anyone');
    expect(paths['/lines'].post.responses[201].content['application/json'].schema.type).toBe('array');
    expect(paths['/search'].get.parameters).toMatchObject([{ name: 'item_count', in: 'query', required: false }]);
    expect(paths['/one/{id}/{n}'].get.parameters.find(({ name }) => name === 'id').schema.type).toBe('integer');
    expect(Object.values(components.schemas).filter(({ properties }) => Object.keys(properties).length === 0)).toEqual(
      [],
    );
  });
}

export function describeHabits(version) {
  describe.each(PLATFORMS)(`Nest ${version} on %s`, describePlatform);
}
