import type { Chunks } from './incoming.js';

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array();

export function webChunks(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  return { next: async () => (await reader.read()).value, abandon: () => void reader.cancel().catch(() => {}) };
}

/** All the bytes, or `undefined` as soon as there are more than `limit`. */
export async function readBytes(chunks: Chunks | Uint8Array, limit: number): Promise<Uint8Array | undefined> {
  if (ArrayBuffer.isView(chunks)) return chunks.length > limit ? undefined : chunks;
  let [buffer, length] = [NO_BYTES, 0];
  for (let chunk = await chunks.next(); chunk; chunk = await chunks.next()) {
    const needed = length + chunk.length;
    if (needed > limit) {
      chunks.abandon();
      return undefined;
    }
    // One growing buffer: a list of chunks would cost far more than its bytes if the sender made them tiny.
    if (length > 0 && needed > buffer.length) {
      const grown = new Uint8Array(Math.min(needed * 2, limit));
      grown.set(buffer);
      buffer = grown;
    }
    if (length === 0) buffer = chunk;
    else buffer.set(chunk, length);
    length = needed;
  }
  return buffer.subarray(0, length);
}
