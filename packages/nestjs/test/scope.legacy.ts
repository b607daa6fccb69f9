import 'reflect-metadata';
import { gzipSync } from 'node:zlib';
import { JsonProperty, t } from '@mapwright/annotations';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  NotFoundException,
  Param,
  Post,
  Query,
  Req,
  Sse,
  UploadedFile,
  UseInterceptors,
  ValidationPipe,
  Version,
  VersioningType,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ExpressAdapter, FileInterceptor } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { Exclude } from 'class-transformer';
import * as validator from 'class-validator';
import { of } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { call, portOf } from '../../../testing/http-contract/index.js';
import { Legacy, Listed, Masked } from './models.legacy.js';
import { multipart, serve } from './service.js';

class OldDto {
  @validator.IsString() name!: string;
}

/** A class that has both libraries' decorators, since a moved route uses it too. */
class Shared {
  @JsonProperty('full_name', { type: String }) name = 'Ada';
  @JsonProperty(String, { access: 'write-only' }) @Exclude() password = 'secret';
}

class Id {
  @JsonProperty(t.bigint) id!: bigint;
}

class Base {
  @Post('inherited') inherited(@Body() body: Id) {
    return body;
  }
}

@Controller('old')
class Old extends Base {
  @Post('any') any(@Body() body, @Req() request) {
    return { body, raw: request.rawBody?.length };
  }
  @Post('dto') dto(@Body() dto: OldDto) {
    return dto;
  }
  @Post('upload') @UseInterceptors(FileInterceptor('file')) upload(@Body() body, @UploadedFile() file) {
    return { body, size: file.size };
  }
  @Get('one/:id') one(@Param('id') id: number, @Query('on') on: boolean, @Query() query) {
    return { id, on, query };
  }
  @Get('entities') entities() {
    return [new Legacy(), new Listed(), new Masked(), new Shared(), new Map([['a', 1]]), new Date(0)];
  }
  @Get('nothing') nothing() {}
  @Get('missing') missing() {
    throw new NotFoundException();
  }
  @Sse('events') events() {
    return of({ data: { a: 1 } });
  }
  @Post('versioned') @Version('1') first(@Body() body) {
    return body;
  }
  @Post('versioned') @Version('2') @Mapped({}) second(@Body() body: Id) {
    return body;
  }
}

@Controller('new')
@Mapped({})
class New extends Base {
  @Post('raw') raw(@Body() body: Id, @Req() request) {
    return { id: body.id, raw: request.rawBody.length };
  }
}

const FORM = 'application/x-www-form-urlencoded';
const BIG = '{"id":9007199254740993}';

const REQUESTS = [
  ['POST /old/any', { body: BIG }],
  ['POST /old/any', { body: '{"id":' }],
  ['POST /old/any', { body: '"text"' }],
  ['POST /old/any', { body: '' }],
  ['POST /old/any', { body: '{"__proto__":{"a":1}}' }],
  ['POST /old/any', { body: BIG.padEnd(150_000) }],
  ['POST /old/any', { body: gzipSync(BIG), 'content-encoding': 'gzip' }],
  ['POST /old/any', { body: BIG, type: 'application/json; charset=latin1' }],
  ['POST /old/any', { body: 'a[b]=1&c=2&c=3', type: FORM }],
  ['POST /old/any', { body: '<a/>', type: 'application/xml' }],
  ['POST /old/dto', { body: '{"name":"a","extra":1}' }],
  ['POST /old/dto', { body: '{"name":1}' }],
  ['POST /old/upload', multipart({ a: 'b' }, { file: 'abc' })],
  ['POST /old/inherited', { body: BIG }],
  ['POST /old/versioned', { body: BIG, v: '1' }],
  ['POST /old/versioned', { body: '{', v: '1' }],
  ['POST /nowhere', { body: '{' }],
  ['GET /old/one/x?on=maybe&a=1&a=2'],
  ['GET /old/entities', { accept: 'application/xml' }],
  ['GET /old/nothing'],
  ['GET /old/missing'],
  ['GET /old/events'],
];

export function describeScope(platform) {
  describe("scope: 'mapped'", () => {
    const settings = {
      rawBody: true,
      prepare(app) {
        app.enableVersioning({ type: VersioningType.HEADER, header: 'v' });
        app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
        app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
      },
    };
    const options = { scope: 'mapped', validator, parameters: new UrlEncodedMapper() };
    const without = serve(platform, () => ({ controllers: [Old, New] }), settings);
    const mapped = serve(
      platform,
      () => ({ imports: [MapwrightModule.forRoot(options)], controllers: [Old, New] }),
      settings,
    );

    it.each(REQUESTS)('answers %s as without the module (%#)', async (line, init) => {
      const answer = async ({ send }) => {
        const { status, headers, text } = await send(line, init);
        return { status, text, headers: { ...headers, date: undefined } };
      };
      expect(await answer(mapped)).toEqual(await answer(without));
    });

    it("binds its own routes from their bytes, with Nest's parser left on", async () => {
      expect((await mapped.post('/new/inherited', BIG)).text).toBe(BIG);
      expect((await mapped.post('/new/inherited', BIG.padEnd(150_000))).text).toBe(BIG);
      expect((await mapped.post('/old/versioned', BIG, { v: '2' })).text).toBe(BIG);
      expect((await mapped.post('/new/raw', BIG)).text).toBe(`{"id":9007199254740993,"raw":${BIG.length}}`);
      expect((await mapped.post('/new/inherited', '{')).type).toBe('application/problem+json');
    });
  });

  it('works in a testing module, whose application is made with no options', async () => {
    const metadata = { imports: [MapwrightModule.forRoot({ scope: 'mapped' })], controllers: [Old, New] };
    const module = await Test.createTestingModule(metadata).compile();
    const app = module.createNestApplication(platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter());
    onTestFinished(() => app.close());
    await app.enableVersioning({ type: VersioningType.HEADER, header: 'v' }).listen(0, '127.0.0.1');
    const post = async (path, body) => (await call(portOf(app.getHttpServer()), `POST ${path}`, { body })).text;
    expect(await post('/new/inherited', BIG.padEnd(150_000))).toBe(BIG);
    expect(await post('/old/inherited', BIG)).toBe('{"id":9007199254740992}');
  });

  describe.runIf(platform === 'Express')("the application's own parser and middleware", () => {
    const { post, send } = serve(platform, () => ({ imports: [MapwrightModule.forRoot()], controllers: [New] }), {
      prepare(app) {
        app.useBodyParser('json', { limit: 100 });
        app.use((request, _response, next) => {
          if (request.headers['x-id']) request.body.id = Number(request.headers['x-id']);
          next();
        });
      },
    });

    it('cost no digits, and keep their say', async () => {
      expect((await post('/new/inherited', BIG)).text).toBe(BIG);
      expect((await send('POST /new/inherited', { body: gzipSync(BIG), 'content-encoding': 'gzip' })).text).toBe(BIG);
      expect((await post('/new/inherited', BIG, { 'x-id': '5' })).text).toBe('{"id":5}');
      expect((await post('/new/inherited', BIG.padEnd(200))).status).toBe(413);
    });
  });
}
