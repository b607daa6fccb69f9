import type { TypeLike } from '@mapwright/annotations';
import { ExactNumber } from '@mapwright/core';
import {
  type Description,
  flatProperties,
  type Rule,
  resolveType,
  type Wire,
  type WireProperty,
} from '@mapwright/core/extension';
import { DEFAULT_MAPPER, syntaxOf } from '../media/formats.js';
import { parseMediaType } from '../media/media-type.js';
import type { Mappers } from '../options.js';
import { ProblemError } from '../problems/problem-error.js';
import { partReader } from './file-part.js';
import { wiresOf } from './wires.js';

/** One part of a multipart body. */
export interface Part {
  readonly name: string;
  /** Text, a file, or what another parser has nested. */
  readonly value: unknown;
  /** Its `Content-Type`, where that is known. */
  readonly type?: string | undefined;
}

type Field = [name: string, value: unknown];

/** The type of each part, in order. `FormData` keeps only those of files. */
function partTypes(bytes: Uint8Array, contentType: string): (string | undefined)[] {
  const delimiter = `\r\n--${parseMediaType(contentType)?.parameters.get('boundary')}`;
  return `\r\n${new TextDecoder('latin1').decode(bytes)}`
    .split(delimiter)
    .slice(1, -1)
    .map((part) => /^content-type:(.*)/im.exec(part.slice(0, part.indexOf('\r\n\r\n')))?.[1]);
}

export async function splitParts(bytes: Uint8Array, contentType: string): Promise<Part[]> {
  try {
    const fields = [
      ...(await new Response(bytes as BodyInit, { headers: { 'content-type': contentType } }).formData()),
    ];
    const types = fields.some(([, value]) => typeof value === 'string') ? partTypes(bytes, contentType) : [];
    return fields.map(([name, value], at) => ({ name, value, type: types.length === fields.length ? types[at] : '' }));
  } catch (cause) {
    throw new ProblemError(400, { detail: 'The multipart body is malformed.' }, { cause });
  }
}

function takesFile(given: TypeLike, seen = new Set<unknown>()): boolean {
  const { kind, detail, of } = resolveType(given);
  if (kind === 'class') return detail === Blob || Object(detail).prototype instanceof Blob;
  return kind !== 'object' && !seen.has(given) && of.some((inner) => takesFile(inner, seen.add(given)));
}

const isObject = ({ kind }: Wire): boolean => kind === 'object' || kind === 'map' || kind === 'union';

/** Whether a part is read as JSON, or is a JSON file for `t.embedded`. Otherwise it stays the text or file that it is. */
function readingOf({ value, type }: Part, { rule, property }: WireProperty<Rule>): 'json' | 'text' | undefined {
  const isFile = value instanceof Blob;
  if (!isFile && typeof value !== 'string') return undefined;
  const wires = wiresOf(rule);
  if (wires.some(({ kind }) => kind === 'any') || (property.type && takesFile(property.type))) return undefined;
  if (syntaxOf(parseMediaType((isFile ? value.type : type) ?? '')?.essence ?? '') !== 'json') {
    // Some clients give an object's part no type, and multer drops it. As text it could fill no object anyway.
    const items = wires.flatMap((wire) => (wire.kind === 'list' ? wiresOf(wire.item) : wire));
    return !isFile && items.every(isObject) && /^\s*[[{]/.test(value) ? 'json' : undefined;
  }
  if (wires.some(({ kind }) => kind === 'embedded' || kind === 'raw')) return isFile ? 'text' : undefined;
  return !isFile && wires.some((wire) => wire.kind === 'string' && !wire.format) ? undefined : 'json';
}

/** Whether a member is made of objects or lists, and so could take neither a part's text nor its file. */
function takesStructure({ rule, property }: WireProperty<Rule>): boolean {
  return (
    wiresOf(rule).every((wire) => isObject(wire) || wire.kind === 'list') &&
    !(property.type && takesFile(property.type))
  );
}

/** A form reads numbers from their text, which is how those that a double would change keep their digits. */
function withDigits(tree: unknown): unknown {
  if (tree instanceof ExactNumber) return tree.text;
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map(withDigits);
  return Object.fromEntries(Object.entries(tree).map(([key, value]) => [key, withDigits(value)]));
}

/**
 * Makes a form mapper's input of the parts. A part in JSON, YAML or CSV is parsed, unless its member takes a file or
 * text. The function throws a `ParseError` if one is malformed.
 */
export async function formOf(
  parts: readonly Part[],
  { rule, settings }: Description,
  mappers: Mappers,
): Promise<() => unknown> {
  const members = new Map<string, WireProperty<Rule>>();
  for (const each of flatProperties(rule)) {
    for (const name of each.via.length > 0 ? [] : [each.name, ...each.aliases]) members.set(name, each);
  }
  const lengths = new Map<string, number>();

  function fieldsOf(tree: unknown, member: WireProperty<Rule>, name: string): Field[] {
    const value = withDigits(tree);
    const isList = Array.isArray(value)
      ? value.length > 0
      : value !== null && wiresOf(member.rule).every(({ kind }) => kind === 'list');
    if (!isList) return [[name, value]];
    // A list may come as one part, or as a part for each item.
    const items: unknown[] = Array.isArray(value) ? value : [value];
    const start = lengths.get(name) ?? 0;
    lengths.set(name, start + items.length);
    return items.map((item, index) => [`${name}[${start + index}]`, item]);
  }

  const makers: (() => Field[])[] = [];
  for (const part of parts) {
    const name = part.name.replace(/\[\]$/, '');
    const member = members.get(name);
    const reading = member && readingOf(part, member);
    const { value: content, type } = part;
    const isContent = typeof content === 'string' || content instanceof Blob;
    const read =
      member &&
      isContent &&
      takesStructure(member) &&
      (await partReader({ name, value: content, type }, member, mappers));
    if (member && read) {
      makers.push(() => fieldsOf(read(), member, name));
    } else if (member && reading === 'json') {
      const json = part.value instanceof Blob ? new Uint8Array(await part.value.arrayBuffer()) : String(part.value);
      const options = { exactNumbers: true, limits: settings.limits };
      makers.push(() => fieldsOf(DEFAULT_MAPPER.readTree(json, options), member, name));
    } else {
      const value = reading ? await (part.value as Blob).text() : part.value;
      makers.push(() => [[part.name, value]]);
    }
  }
  return () => {
    lengths.clear();
    const fields = makers.flatMap((make) => make());
    // The shape of a `FormData`, which itself could hold only text and files.
    return {
      getAll: (wanted: string) => fields.flatMap(([name, value]) => (name === wanted ? [value] : [])),
      [Symbol.iterator]: () => fields.values(),
    };
  };
}
