import 'reflect-metadata';
import { JsonProperty as P, t } from '@mapwright/annotations';
import { Mapped, MapwrightModule, withSchemas } from '@mapwright/nestjs';
import { JsonSchema } from '@mapwright/schema';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import {
  ApiExtraModels,
  ApiOkResponse,
  ApiProperty,
  DocumentBuilder,
  PartialType,
  SwaggerModule,
} from '@nestjs/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import { ArrayMaxSize, IsEmail, IsInt, IsPositive, Length, Matches, Max, MaxLength } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { start } from './start.js';

class Item {
  @P('item_name') @ApiProperty({ description: 'Its name.', example: 'Saw', maxLength: 9 }) @Length(2, 80) name!: string;
  @P() @IsInt() @IsPositive() @Max(99) @JsonSchema({ maximum: 50 }) count!: number;
  @P(t.array(String)) @ArrayMaxSize(3) @MaxLength(5, { each: true }) tags!: string[];
  @P(t.nullable(String)) @IsEmail() @Matches(/^a/i) maker!: string | null;
  @P() size!: number;

  static _OPENAPI_METADATA_FACTORY() {
    return { size: { required: true, type: () => Number, description: 'From a comment.', minimum: 1 } };
  }
}
class ItemChange extends PartialType(Item) {}

class Tag {
  @P() @ApiProperty() label!: string;
}
class Old {
  @ApiProperty({ description: 'Unmigrated.' }) title!: string;
}
class Search {
  @P('page_size') @ApiProperty({ description: 'How many.' }) pageSize!: number;
}

@Controller('items')
@ApiExtraModels(ItemChange)
class Items {
  @Post() @Mapped({ response: Item }) add(@Body() _item: Item) {}
  @Post('change') @Mapped({}) change(@Body() _change: ItemChange) {}
  @Post('tag') @Mapped({}) tag(@Body() _tag: Tag) {}
  @Get() @Mapped({}) @ApiOkResponse({ type: [Item] }) list(@Query() _search: Search) {}
}

@Controller('old')
class Unmigrated {
  @Post() add(@Body() _old: Old) {}
  @Get('tag') @ApiOkResponse({ type: Tag }) tag() {}
  @Get('item') @ApiOkResponse({ type: Item }) item() {}
}

async function documentOf(controllers, options = {}) {
  const imports = [MapwrightModule.forRoot({ parameters: new UrlEncodedMapper(), ...options })];
  const app = await start('Express', { imports, controllers });
  const before = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  await app.close();
  const after = withSchemas(before);
  expect(await new Validator().validate(JSON.parse(JSON.stringify(after)))).toEqual({ valid: true });
  return { before, after, schemas: after.components.schemas };
}

function describeDocument() {
  it("merges swagger's, its plugin's and class-validator's keywords", async () => {
    const { schemas } = await documentOf([Items]);
    expect(schemas.Item.properties).toEqual({
      item_name: { type: 'string', description: 'Its name.', example: 'Saw', minLength: 2, maxLength: 9 },
      count: { type: 'integer', minimum: 0, exclusiveMinimum: true, maximum: 50 },
      tags: { type: 'array', maxItems: 3, items: { type: 'string', maxLength: 5 } },
      maker: { type: 'string', nullable: true, format: 'email' },
      size: { type: 'number', description: 'From a comment.', minimum: 1 },
    });
    expect(schemas.ItemChange.properties).toEqual(schemas.Item.properties);
    expect(schemas.ItemChange.required).toBeUndefined();
  });

  it("lists a query's parameters by their wire names alone", async () => {
    const { after } = await documentOf([Items]);
    expect(after.paths['/items'].get.parameters).toMatchObject([{ name: 'page_size', description: 'How many.' }]);
  });

  it('leaves an unmigrated body as it was, and has one component for a class', async () => {
    const { before, after, schemas } = await documentOf([Items, Unmigrated], { untypedBodies: 'plain' });
    expect(after.paths['/old'].post.requestBody).toEqual(before.paths['/old'].post.requestBody);
    expect(schemas.Old).toEqual(before.components.schemas.Old);
    expect(Object.keys(schemas).sort()).toEqual(['Item', 'ItemChange', 'ItemInput', 'Old', 'ProblemDetails', 'Tag']);
    expect(Object.keys(schemas.Item.properties)).toContain('item_name');
  });

  it("leaves other routes' operations alone under scope: 'mapped'", async () => {
    class Others {
      @Post() add(@Body() _old: Old) {}
      @Get('tag') @ApiOkResponse({ type: Tag }) tag() {}
      @Get('item') @ApiOkResponse({ type: Item }) item() {}
    }
    @Controller('old')
    class OldController extends Others {}
    @Controller('new')
    @Mapped({ body: Tag })
    class NewController extends Others {}
    const { before, after, schemas } = await documentOf([Items, OldController, NewController], { scope: 'mapped' });
    for (const path of ['/old', '/old/tag', '/old/item']) {
      for (const [method, { 'x-mapwright': _mark, ...operation }] of Object.entries(before.paths[path])) {
        expect(after.paths[path][method]).toEqual(operation);
      }
    }
    // The old route sends an Item by its members' names.
    expect(schemas.Item).toEqual(before.components.schemas.Item);
    expect(Object.keys(schemas).filter((name) => /Mapped|\d/.test(name))).toEqual(['MappedItem']);
  });

  it('has typed headers and cookies', async () => {
    @Controller()
    class Typed {
      @Get()
      @Mapped({ headers: t.object({ 'x-page': t.int }), cookies: t.object({ theme: t.optional(String) }) })
      get() {}
    }
    expect((await documentOf([Typed])).after.paths['/'].get.parameters).toMatchObject([
      { name: 'x-page', in: 'header', required: true, schema: { type: 'integer' } },
      { name: 'theme', in: 'cookie', required: false },
    ]);
  });

  it('is plain data without withSchemas, which takes a copy of it too', async () => {
    const { before, after } = await documentOf([Items]);
    expect(structuredClone(before)).toEqual(JSON.parse(JSON.stringify(before)));
    expect(withSchemas(JSON.parse(JSON.stringify(before)))).toEqual(after);
    expect(JSON.stringify(after)).not.toContain('x-mapwright');
  });
}

export function describeOpenApi(version) {
  describe(`the OpenAPI document in Nest ${version}`, describeDocument);
}
