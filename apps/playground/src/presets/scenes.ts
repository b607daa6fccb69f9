import { type TypeLike, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import type { FormatName } from '../report.js';
import type { OptionExport } from '../runner/model.js';
import type { Options, Read, Recording, Write } from './recording-mapper.js';

/** A read, a write or one after the other, in the playground's terms: one type, its options and one input. */
export interface Scene {
  readonly type: TypeLike;
  readonly options: Partial<Record<OptionExport, Options>>;
  readonly format: FormatName;
  readonly input: string;
  readonly read?: Read;
  readonly write?: Write;
}

/** Only JSON's mapper has no options of its own, so only its options can be given to every format. */
function optionsOf({ format, mapperOptions, callOptions }: Read | Write, call: OptionExport): Scene['options'] {
  return format === 'json'
    ? { options: mapperOptions, [call]: callOptions }
    : { [`${format}Options`]: { ...mapperOptions, ...callOptions } };
}

function readScene(read: Read, write?: Write): Scene {
  const options = { ...(write && optionsOf(write, 'writeOptions')), ...optionsOf(read, 'readOptions') };
  return { type: read.type as TypeLike, options, format: read.format, input: read.input, read, write };
}

/** The playground starts from text, so a value that a recipe made in code is first written as JSON. */
function writeScene(write: Write): Scene {
  const { value, format, mapperOptions } = write;
  const isInstance = typeof value === 'object' && ![undefined, Object, Array].includes(value?.constructor as never);
  const type = write.type ?? (isInstance ? (value as object).constructor : t.any);
  const mapper = new ObjectMapper(format === 'json' ? mapperOptions : {});
  const input = mapper.writeValueAsString(value, { type: write.type, indent: 2 });
  return { type, options: optionsOf(write, 'writeOptions'), format: 'json', input, write };
}

/** For each thing that a recipe did, the ways to stage it, the best first. Each may throw. */
export function scenesOf({ reads, writes }: Recording): (() => Scene)[][] {
  const isSource = (read: Read, write: Write): boolean => !read.refused && read.value === write.value;
  const unread = writes.filter((write) => !reads.some((read) => isSource(read, write) || read.input === write.output));
  return [
    ...unread.map((write) => [() => writeScene(write)]),
    // A recipe may change a value between reading and writing it, and then only the read can be staged.
    ...reads.map((read) => [
      () =>
        readScene(
          read,
          writes.find((write) => isSource(read, write)),
        ),
      () => readScene(read),
    ]),
  ];
}
