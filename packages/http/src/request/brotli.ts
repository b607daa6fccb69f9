/** The part of `node:zlib` that is used here. */
interface Zlib {
  brotliDecompress(
    bytes: Uint8Array,
    options: { maxOutputLength: number },
    done: (error: { code?: string } | null, result: Uint8Array) => void,
  ): void;
}

/** The longest buffer that every Node can make. */
const MAX_LENGTH = 2 ** 31 - 1;

/** Looked up, not imported, so that this package runs where there is no Node. */
function zlib(): Zlib | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.('node:zlib') as Zlib | undefined;
}

export const hasBrotli = (): boolean => Boolean(zlib()?.brotliDecompress);

/**
 * The bytes decompressed, or `undefined` as soon as there are more than `limit`. A `DecompressionStream` would not do:
 * it stops only between chunks of input, and a few hundred bytes of Brotli can make a gigabyte.
 */
export function unbrotli(bytes: Uint8Array, limit: number): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    (zlib() as Zlib).brotliDecompress(bytes, { maxOutputLength: Math.min(limit, MAX_LENGTH) }, (error, result) => {
      if (!error) resolve(result);
      else if (error.code === 'ERR_BUFFER_TOO_LARGE') resolve(undefined);
      else reject(error);
    });
  });
}
