import 'reflect-metadata';
import { JsonAlias, JsonProperty, t } from '@mapwright/annotations';
import { patchOf } from '@mapwright/http';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import {
  Body,
  Controller,
  createParamDecorator,
  Get,
  Headers,
  Param,
  Patch,
  Post,
  Query,
  Req,
  UnprocessableEntityException,
  UploadedFile,
  UseGuards,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { Exclude, Transform, Type } from 'class-transformer';
import * as validator from 'class-validator';
import { describe, expect, it } from 'vitest';
import { multipart, serve } from './service.js';
import { start } from './start.js';

const FORM = 'application/x-www-form-urlencoded';
const parameters = new UrlEncodedMapper();
const guard = (look) => ({ canActivate: (context) => look(context.switchToHttp().getRequest()) !== false });

class Note {
  @JsonProperty(t.bigint) id = 0n;
  @JsonProperty('tenant_id', { type: String }) tenant = 'none';
  @JsonProperty(String) @JsonAlias('kind') role = 'user';
  @JsonProperty('owner_name', { type: String, access: 'read-only' }) owner = 'nobody';
  @JsonProperty(Boolean) @Exclude({ toClassOnly: true }) paid = false;
}

class Page {
  @JsonProperty(t.int) @validator.Min(1) size = 10;
}

class OldSearch {
  @Type(() => Number) @validator.Min(1) size!: number;
}

class Upload {
  @JsonProperty(File) file!: File;
  @JsonProperty('file_title', { type: String }) @validator.MinLength(2) title!: string;
}

class Link {
  @JsonProperty(URL) url!: URL;
  @JsonProperty('link_title', { type: String }) @validator.MinLength(2) title!: string;
}

const setting = (key) => UseGuards(guard(({ body }) => Object.assign(body, { [key]: 'ours' })));
const Whole = createParamDecorator((_data, context) => context.switchToHttp().getRequest().body);
const unixTime = { transform: (text) => new Date(Number(text) * 1000) };
const trimming = { transform: (text) => text.trim() };

@Controller()
class Notes {
  @Post('refuse') @UseGuards(guard(({ body }) => body?.role !== 'admin')) refuse(@Body() note: Note) {
    return note;
  }
  @Post('wire') @setting('tenant_id') wire(@Body() note: Note) {
    return note;
  }
  @Post('member') @setting('tenant') member(@Body() note: Note) {
    return note;
  }
  @Post('closed') @setting('owner_name') closed(@Body() note: Note) {
    return note;
  }
  @Post('list') @Mapped({ body: t.array(Note) }) @UseGuards(guard(({ body }) => void delete body[0].role)) list(
    @Body() notes: Note[],
  ) {
    return notes;
  }
  @Patch('patch') @Mapped({ body: patchOf(Note) }) @setting('tenant') patch(@Body() patch) {
    return patch.applyTo(new Note());
  }
  @Get('query')
  @UseGuards(
    guard(
      (request) =>
        void Object.defineProperty(request, 'query', {
          value: { ...request.query, tenant: 'ours' },
          configurable: true,
        }),
    ),
  )
  query(@Query() note: Note) {
    return note;
  }

  @Get('page/:id') page(
    @Query() page: Page,
    @Query('role') role: string,
    @Param('id') id: number,
    @Req() { query, params },
  ) {
    return { real: page instanceof Page, size: page.size, role, id, query: { ...query }, params: { ...params } };
  }
  @Get('since') since(@Query('since', unixTime) since: Date, @Query('n', trimming) n: bigint) {
    return { since, n };
  }
  @Get('old') old(@Query() search: OldSearch) {
    return { size: search.size };
  }
  @Post('old-upload') @UseInterceptors(FileInterceptor('file')) oldUpload(
    @Body() fields: OldSearch,
    @UploadedFile() file,
  ) {
    return { size: fields.size, bytes: file.size };
  }
  @Post('upload') @Mapped({ consumes: ['multipart/form-data'] }) async upload(@Body() upload: Upload) {
    return { text: await upload.file.text() };
  }
  @Post('link') link(@Body() link: Link) {
    return { real: link instanceof Link, host: link.url.host, title: link.title };
  }
  @Post('loose') @Mapped({ body: t.any }) loose(@Body() search: OldSearch) {
    return { size: search.size };
  }
  @Post('raw') @Mapped({ body: Note }) raw(@Req() request, @Body('id') id, @Whole() custom) {
    return [request.body instanceof Note, id, custom instanceof Note];
  }
  @Patch('page') @Mapped({ body: patchOf(Page) }) resize(@Body() patch) {
    return patch.applyTo(new Page());
  }

  @Get('headers')
  @Mapped({ headers: t.object({ 'x-count': t.bigint }), cookies: t.object({ seen: t.int }) })
  headers(@Headers() all, @Headers('X-Count') count, @Headers('x-other') other, @Req() request) {
    return { all, count, other, cookies: request.cookies, raw: request.headers['x-count'] };
  }
}

const notes = (options) => () => ({
  imports: [MapwrightModule.forRoot({ parameters, ...options })],
  controllers: [Notes],
});

export function describeInput(platform) {
  describe.each([true, false])('guards, with bodyParser: %s', (bodyParser) => {
    const { send, post, text } = serve(platform, notes({ form: parameters }), { bodyParser });

    it('see the body, under whichever name a property came', async () => {
      expect((await post('/refuse', { role: 'user' })).status).toBe(201);
      for (const body of [{ role: 'admin' }, { kind: 'admin' }]) expect((await post('/refuse', body)).status).toBe(403);
      expect((await send('POST /refuse', { type: FORM, body: 'role=admin' })).status).toBe(403);
      expect((await post('/refuse', { role: 'admin', pad: ' '.repeat(200_000) })).status).toBe(403);
      expect((await post('/refuse', { role: 'user', kind: 'admin' })).status).toBe(400);
      expect((await post('/wire', '{"role":')).json().issues[0].code).toBe('malformed');
    });

    it('have their changes hold, at no cost of digits', async () => {
      for (const path of ['/wire', '/member']) {
        expect((await post(path, '{"id":9007199254740993,"tenant_id":"theirs"}')).text).toContain(
          '"id":9007199254740993,"tenant_id":"ours"',
        );
        expect((await send(`POST ${path}`, { type: FORM, body: 'id=7&tenant_id=theirs' })).json()).toMatchObject({
          id: 7,
          tenant_id: 'ours',
        });
      }
      expect((await post('/closed', { owner_name: 'theirs' })).json().owner_name).toBe('ours');
      expect((await post('/list', [{ kind: 'admin' }])).json()[0].role).toBe('user');
      expect((await send('PATCH /patch', { body: '{"tenant_id":"theirs"}' })).json().tenant_id).toBe('ours');
      expect(JSON.parse(await text('/query?tenant_id=theirs&id=3'))).toMatchObject({ id: 3, tenant_id: 'ours' });
    });
  });

  describe('input', () => {
    const { send, post, text } = serve(platform, notes({ validator }));

    it('is bound for @Req(), @Body(key) and custom decorators too', async () => {
      expect((await post('/raw', '{"id":9007199254740993}')).text).toBe('[true,9007199254740993,true]');
    });

    it('cannot set what class-transformer closes', async () => {
      expect((await post('/refuse', { paid: true })).json().paid).toBe(false);
    });

    it("leaves the request's query and params whole", async () => {
      expect(JSON.parse(await text('/page/4?size=2&role=a'))).toEqual({
        real: true,
        size: 2,
        role: 'a',
        id: 4,
        query: { size: '2', role: 'a' },
        params: { id: '4' },
      });
    });

    it("goes to a parameter's own pipe as text", async () => {
      expect(await text('/since?since=60&n=+9007199254740993')).toBe(
        '{"since":"1970-01-01T00:01:00.000Z","n":9007199254740993}',
      );
    });

    it("is validated where its class has only class-validator's decorators", async () => {
      expect((await post('/loose', { size: 0 })).status).toBe(400);
      expect(await text('/old?size=2')).toBe('{"size":2}');
      expect((await send('GET /old?size=0')).json().issues).toMatchObject([{ in: 'query', pointer: '/size' }]);
    });

    it.runIf(platform === 'Express')("is validated beside multer's upload", async () => {
      expect((await send('POST /old-upload', multipart({ size: 2 }, { file: 'abc' }))).json()).toEqual({
        size: 2,
        bytes: 3,
      });
      expect((await send('POST /old-upload', multipart({ size: 0 }, { file: 'abc' }))).status).toBe(400);
    });

    it('may have a File member', async () => {
      expect((await send('POST /upload', multipart({ file_title: 'ab' }, { file: 'hi' }))).text).toBe('{"text":"hi"}');
      const { json } = await send('POST /upload', multipart({ file_title: 'a' }, { file: 'hi' }));
      expect(json()).toMatchObject({ status: 400, issues: [{ pointer: '/file_title' }] });
    });

    it('has typed headers and cookies', async () => {
      const { json } = await send('GET /headers', { 'x-count': '5', 'x-other': 'o', cookie: 'seen=2' });
      expect(json()).toEqual({ all: { 'x-count': 5 }, count: 5, other: 'o', cookies: { seen: 2 }, raw: '5' });
      expect((await send('GET /headers', { 'x-count': 'x', cookie: 'seen=2' })).json().issues[0].in).toBe('header');
    });
  });

  describe('a ValidationPipe', () => {
    const pipe = () => new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true });
    const { send, post } = serve(platform, notes({}), { prepare: (app) => app.useGlobalPipes(pipe()) });
    const link = { url: 'https://example.org/', link_title: 'ab' };

    it('checks bound values as they are', async () => {
      expect((await post('/link', link)).json()).toEqual({ real: true, host: 'example.org', title: 'ab' });
      expect((await post('/link', { ...link, link_title: 'a' })).json().message).toEqual([
        expect.stringMatching(/^title must/),
      ]);
      expect((await send('POST /upload', multipart({ file_title: 'ab' }, { file: 'hi' }))).text).toBe('{"text":"hi"}');
      expect((await send('GET /old?size=0')).status).toBe(400);
    });

    it('refuses unknown properties in its own words', async () => {
      expect((await post('/link', { ...link, extra: 1 })).json().message).toEqual(['property extra should not exist']);
      expect((await send('GET /page/1?size=2&extra=1')).json().message).toEqual(['property extra should not exist']);
    });
  });

  describe('exceptionFactory', () => {
    const exceptionFactory = async (errors, issues) =>
      new UnprocessableEntityException([errors[0].property, issues[0].pointer]);
    const { send, post } = serve(platform, notes({ validator, exceptionFactory }));

    it('makes the answer to failed constraints', async () => {
      expect((await post('/link', { url: 'https://example.org/', link_title: 'a' })).json()).toMatchObject({
        statusCode: 422,
        message: ['title', '/link_title'],
      });
      expect((await send('PATCH /page', { body: '{"size":0}' })).status).toBe(422);
      expect((await send('GET /old?size=0')).status).toBe(422);
    });
  });

  it('does not start with a @Transform that nothing would apply', async () => {
    class Login {
      @JsonProperty(String) @Transform(({ value }) => value.trim()) name!: string;
    }
    @Controller()
    class Logins {
      @Post() add(@Body() _login: Login) {}
    }
    await expect(start(platform, { imports: [MapwrightModule.forRoot()], controllers: [Logins] })).rejects.toThrow(
      /Login\.name.*@Transform/,
    );
  });
}
