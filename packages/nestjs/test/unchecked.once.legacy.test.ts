import 'reflect-metadata';
import { JsonProperty, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import { Body, Controller, Post, Query, UploadedFile } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { call, portOf, User } from '../../../testing/http-contract/index.js';
import { start } from './start.js';

class Page<T> {
  @JsonProperty(t.array(t.param(0))) items!: T[];
}

class UserPage extends Page<User> {}

class Undecorated {
  name!: string;
}

@Controller()
class Careless {
  @Post('array') array(@Body() _body: User[]) {}
  @Post('generic') generic(@Body() _body: Page<User>) {}
  @Post('heir') heir(@Body() _body: UserPage) {}
  @Post('union') union(@Body() _body: User | string) {}
  @Post('map') map(@Body() _body: Map<string, User>) {}
  @Post('undecorated') undecorated(@Body() _body: Undecorated) {}
  @Post('key') key(@Body('name') _name: string) {}
}

const withModule = (controller, options = {}) =>
  start('Express', { imports: [MapwrightModule.forRoot(options)], controllers: [controller] });

async function post(app, path, body) {
  return (await call(portOf(app.getHttpServer()), `POST ${path}`, { body }).finally(() => app.close())).json();
}

describe('a body whose type TypeScript does not emit', () => {
  it('keeps the application from starting, with the fix for each', async () => {
    const { problems } = await withModule(Careless).catch((error) => error);
    expect(problems.map((problem) => problem.split(/[,;]/)[0])).toEqual([
      'Careless.array: @Body() is an array',
      'Careless.generic: Page.items: t.param(0) has no argument',
      'Careless.heir: UserPage.items: t.param(0) has no argument',
      'Careless.union: @Body() is an interface',
      'Careless.map: @Body() is a Map',
      'Careless.undecorated: @Body() is the class Undecorated',
      'Careless.key: @Body() takes only a property',
    ]);
    expect(problems[0]).toContain('@Mapped({ body: … })');
  });

  it('is plain values where the application asks for that', async () => {
    @Controller()
    class Old {
      @Post() add(@Body() body: Undecorated) {
        return body;
      }
    }
    expect(await post(await withModule(Old, { untypedBodies: 'plain' }), '/', '{"name":5}')).toEqual({ name: 5 });
  });

  it('is still refused under that option if it is an array or a generic', async () => {
    const { problems } = await withModule(Careless, { untypedBodies: 'plain' }).catch((error) => error);
    expect(problems.map((problem) => problem.split(':')[0])).toEqual([
      'Careless.array',
      'Careless.generic',
      'Careless.heir',
    ]);
  });

  it('is checked once @Mapped or a mix-in declares it', async () => {
    @Controller()
    class Careful {
      @Post('page') @Mapped({ body: t.generic(Page, User) }) page(@Body() _body: Page<User>) {}
      @Post('mixed') mixed(@Body() _body: Undecorated) {}
    }
    const mapper = new ObjectMapper({ mixIns: [mixIn(Undecorated, { properties: { name: JsonProperty(String) } })] });
    expect((await post(await withModule(Careful, { mapper }), '/page', '{"items":[5]}')).issues[0].pointer).toBe(
      '/items/0',
    );
    expect((await post(await withModule(Careful, { mapper }), '/mixed', '{"name":5}')).issues[0].pointer).toBe('/name');
  });
});

it('does not start with a Mapwright class that nothing would bind', async () => {
  @Controller()
  class Unbound {
    @Post('query') query(@Query() _query: User) {}
    @Post('upload') upload(@Body() _body: User, @UploadedFile() _file: unknown) {}
  }
  await expect(withModule(Unbound)).rejects.toThrow(/new UrlEncodedMapper[\s\S]*@UploadedFile/);
});
