import { JsonIdentityInfo, JsonIdentityReference, JsonIgnore, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it, vi } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

@JsonIdentityInfo({ generator: 'property' })
class User {
  @JsonProperty(t.bigint) id = 1n;
  @JsonProperty(String) name = 'Ada';
}

class Post {
  @JsonProperty(t.nullable(User)) @JsonIdentityReference() author = new User();
  @JsonProperty(t.array(User)) @JsonIdentityReference() readers = [];
}

const mapper = new ObjectMapper();
const post = (values) => Object.assign(new Post(), values);

describe('@JsonIdentityReference', () => {
  it('writes ids alone, the first time too', () => {
    expect(mapper.writeValueAsString(post({ readers: [{ id: 2n }, 3n] }))).toBe('{"author":1,"readers":[2,3]}');
    expect(mapper.writeValueAsString(post({ author: null }))).toBe('{"author":null,"readers":[]}');
  });

  it('leaves the object to be written in full elsewhere, where reading finds it', () => {
    const type = t.tuple(Post, User);
    const first = new Post();
    const text = mapper.writeValueAsString([first, first.author], { type });
    const [read, user] = mapper.readValue(text, type);
    expect([text, read.author === user]).toEqual(['[{"author":1,"readers":[]},{"id":1,"name":"Ada"}]', true]);
  });

  it('does so with generated ids, and refuses one that would lead nowhere', () => {
    @JsonIdentityInfo()
    class Node {
      @JsonProperty(t.optional(() => Node)) @JsonIdentityReference() next;
    }
    const [a, b, c] = [new Node(), new Node(), new Node()];
    [a.next, b.next] = [c, a];
    const [first, second, third] = mapper.readValue(mapper.writeValueAsString([a, b, c]), t.array(Node));
    expect([first.next === third, second.next === first]).toEqual([true, true]);
    expect(issuesOf(() => mapper.writeValueAsString(a))).toEqual(['unresolved /next']);
  });

  it('refuses an object that has no id yet, and a class that has no ids', () => {
    expect(issuesOf(() => mapper.writeValueAsString(post({ author: {} })))).toEqual(['missing /author']);
    class Loose {
      @JsonProperty(Post) @JsonIdentityReference() post;
    }
    expect(mistakesOf(() => mapper.writerFor(Loose))[0]).toMatch(/give Post @JsonIdentityInfo/);
  });

  it('gives away no id that is hidden', () => {
    const mixIns = [mixIn(User, { properties: { id: JsonIgnore() } })];
    expect(mapper.writeValueAsString(new Post(), { mixIns })).toBe('{"readers":[]}');
    expect(mapper.writeValueAsString(new Post(), { except: ['author.id'] })).toBe('{"readers":[]}');
  });

  it('lets no patch change the object that it refers to', () => {
    const target = new Post();
    const { author } = target;
    mapper.mergePatch(target, '{"author":{"name":"Eve"}}');
    expect(author.name).toBe('Ada');
  });
});

describe('resolveId', () => {
  it('is asked once for each id that the document lacks, with the id in its own type', () => {
    const stored = new User();
    const resolveId = vi.fn(() => stored);
    const text = '{"author":9007199254740993,"readers":[5,9007199254740993,{"id":5}]}';
    const { author, readers } = mapper.readValue(text, Post, { resolveId });
    expect(resolveId.mock.calls).toEqual([[9007199254740993n, User]]);
    expect([author === stored, readers[1] === stored, readers[0] === readers[2]]).toEqual([true, true, true]);
  });

  it.each([
    [() => null, 'unresolved /author'],
    [() => new Post(), 'wrong-type /author'],
    [async () => new User(), 'exception /author'],
  ])('must give an instance, at once', (resolveId, issue) => {
    const target = new Post();
    const { author } = target;
    expect(issuesOf(() => mapper.updateValue(target, '{"author":2}', { resolveId }))).toEqual([issue]);
    expect(target.author).toBe(author);
  });

  it('is not asked about an id of the wrong type', () => {
    const resolveId = vi.fn();
    expect(issuesOf(() => mapper.readValue('{"author":"x"}', Post, { resolveId }))).toEqual(['wrong-type /author']);
    expect(resolveId).not.toHaveBeenCalled();
  });
});

describe('ids that are objects', () => {
  it.each([
    [URL, () => new URL('https://example.org/')],
    [Date, () => new Date(0)],
  ])('are the same id when they are written alike', (type, make) => {
    @JsonIdentityInfo({ generator: 'property' })
    class Page {
      @JsonProperty(type) id = make();
    }
    expect(issuesOf(() => mapper.writeValueAsString([new Page(), new Page()]))).toEqual(['duplicate /1/id']);
    const page = new Page();
    const [first, second] = mapper.readValue(mapper.writeValueAsString([page, page]), t.array(Page));
    expect(second).toBe(first);
  });

  it('go through their codec once', () => {
    const write = vi.fn(({ text }) => text);
    @JsonIdentityInfo({ generator: 'property' })
    class Page {
      @JsonProperty(t.codec(String, { read: (text) => ({ text }), write })) id = { text: 'a' };
    }
    const page = new Page();
    expect(mapper.writeValueAsString([page, page])).toBe('[{"id":"a"},"a"]');
    expect(write).toHaveBeenCalledTimes(1);
  });
});
