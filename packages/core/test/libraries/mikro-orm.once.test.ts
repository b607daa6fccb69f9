import {
  annotate,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonIgnore,
  JsonMerge,
  JsonProperty,
  mixIn,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { Collection, EntitySchema, MikroORM, type Ref, ref } from '@mikro-orm/core';
import { beforeAll, describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';
import { OfflineDriver } from './offline-driver.ts';

@JsonIdentityInfo({ generator: 'property' })
class Author {
  @JsonProperty(t.int) id!: number;
  @JsonProperty(String) name!: string;
  @JsonIgnore() password = 'secret';
  @JsonProperty(t.generic(Collection, () => Book)) books = new Collection<Book>(this);
}

class Book {
  @JsonProperty(t.int) id!: number;
  @JsonProperty('book_title', { type: String }) title!: string;
  @JsonIgnore() cost = 7;
  @JsonProperty(t.optional(Author)) @JsonIdentityReference() author?: Author;
}

/** An entity with no decorator of ours, which its own toJSON writes. */
class Review {
  id!: number;
  book!: Ref<Book>;
  critic!: Author;
}

/** Its fields exist only once they are set, as `useDefineForClassFields: false` has it. */
class Tag {
  declare id: number;
  declare label: string;
}

const id = { type: 'number', primary: true } as const;
const entities = [
  new EntitySchema({
    class: Author,
    properties: {
      id,
      name: { type: 'string' },
      password: { type: 'string' },
      books: { kind: '1:m', entity: () => Book, mappedBy: 'author' },
    },
  }),
  new EntitySchema({
    class: Book,
    properties: {
      id,
      title: { type: 'string' },
      cost: { type: 'number' },
      author: { kind: 'm:1', entity: () => Author, inversedBy: 'books', nullable: true },
    },
  }),
  new EntitySchema({
    class: Review,
    properties: {
      id,
      book: { kind: 'm:1', entity: () => Book, ref: true },
      critic: { kind: 'm:1', entity: () => Author },
    },
  }),
  new EntitySchema({ class: Tag, properties: { id, label: { type: 'string' } } }),
];

const mapper = new ObjectMapper();
let orm: MikroORM;

beforeAll(() => {
  orm = MikroORM.initSync({ driver: OfflineDriver, dbName: 'none', entities, connect: false, debug: false });
});

function library() {
  const em = orm.em.fork();
  const author = em.create(Author, { id: 1, name: 'Ada', password: 'secret' });
  const book = em.create(Book, { id: 2, title: 'Notes', cost: 7, author });
  return { em, author, book };
}

const BOOK = '{"id":2,"book_title":"Notes","author":1}';

describe('an entity of MikroORM', () => {
  it('is written by its properties, though the prototype has setters for them', () => {
    expect(mapper.writeValueAsString(library().author)).toBe(`{"id":1,"name":"Ada","books":[${BOOK}]}`);
  });

  it('is bound when it is annotated after the ORM has started', () => {
    annotate(Tag, { properties: { id: JsonProperty(t.int), label: JsonProperty(String) } });
    expect(mapper.writeValueAsString(mapper.readValue('{"id":1,"label":"a"}', Tag))).toBe('{"id":1,"label":"a"}');
    expect(issuesOf(() => mapper.readValue('{"id":1}', Tag))).toEqual(['missing /label']);
  });

  it('is read into the collection that it makes itself', () => {
    const author = mapper.readValue(`{"id":1,"name":"Ada","books":[${BOOK}]}`, Author);
    expect(author.books).toBeInstanceOf(Collection);
    expect(author.books.getItems()).toMatchObject([{ title: 'Notes' }]);
    expect(author.books[0].author).toBe(author);
  });

  it('keeps its collection in an update, and gets it back when the update is refused', () => {
    const { author, book } = library();
    const { books } = author;
    const refuse = () => {
      throw new Error('no');
    };
    const input = '{"name":"Grace","books":[{"id":3,"book_title":"Other"}]}';
    expect(issuesOf(() => mapper.updateValue(author, input, { check: refuse }))).toEqual(['exception']);
    expect([author.name, author.books.getItems()]).toEqual(['Ada', [book]]);
    mapper.mergePatch(author, input);
    expect(author.books).toBe(books);
    expect([author.name, books.getIdentifiers()]).toEqual(['Grace', [3]]);
  });

  it('adds to its collection under @JsonMerge, declared as a plain list', () => {
    const { author } = library();
    const mixIns = [mixIn(Author, { properties: { books: [JsonProperty(t.array(Book)), JsonMerge()] } })];
    mapper.updateValue(author, '{"books":[{"id":3,"book_title":"Other"}]}', { mixIns });
    expect(author.books.getIdentifiers()).toEqual([2, 3]);
  });

  it('gets a relation from the entity manager by its id', () => {
    const { em, author } = library();
    const resolveId = (id, type) => em.getReference(type, id);
    expect(mapper.readValue('{"id":5,"book_title":"New","author":1}', Book, { resolveId }).author).toBe(author);
  });
});

describe('a collection of MikroORM', () => {
  it('is a list under t.array', () => {
    expect(mapper.writeValueAsString(library().author.books, { type: t.array(Book) })).toBe(`[${BOOK}]`);
  });

  it('has its entities written by their own plans where no type is declared', () => {
    expect(mapper.writeValueAsString({ books: library().author.books })).toBe(`{"books":[${BOOK}]}`);
  });

  it('is refused while it is not loaded, and not written as empty', () => {
    const { books } = orm.em.fork().map(Author, { id: 9, name: 'Bo', password: 'x' });
    expect(() => mapper.writeValueAsString(books, { type: t.array(Book) })).toThrow(/not initialized.*load it first/);
    expect(() => mapper.writeValueAsString({ books })).toThrow(/At \/books.*not initialized/);
  });

  it('must say what it holds to be read', () => {
    expect(mistakesOf(() => mapper.readValue('[]', Collection))[0]).toMatch(/t\.generic\(Collection, Item\)/);
  });
});

describe("MikroORM's own toJSON", () => {
  it('shows nothing that a related entity hides', () => {
    const { em, author, book } = library();
    const review = em.create(Review, { id: 3, book, critic: author });
    expect(JSON.stringify(review)).toMatch(/secret/);
    for (const value of [review, { book: ref(book) }, [ref(author)]]) {
      const text = mapper.writeValueAsString(value);
      expect(text).toMatch(/Notes|Ada/);
      expect(text).not.toMatch(/secret|cost/);
    }
  });
});

describe('a reference of MikroORM', () => {
  it('is refused as the entity, of which it has only the id', () => {
    expect(() => mapper.writeValueAsString(ref(library().book), { type: Book })).toThrow(/unwrap it, as t\.codec can/);
  });

  it('is bound by a codec', () => {
    const type = t.codec(Book, { read: (book) => ref(book), write: (reference) => reference.unwrap() });
    expect(mapper.writeValueAsString(ref(library().book), { type })).toBe(BOOK);
  });
});
