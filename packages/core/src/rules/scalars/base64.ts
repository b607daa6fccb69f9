const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code).replace('-', '+').replace('_', '/')),
);
const PADDING = 61;

export function encodeBase64(bytes: Uint8Array): string {
  const text = new Uint8Array(Math.ceil(bytes.length / 3) * 4).fill(PADDING);
  const digits = Math.ceil((bytes.length * 4) / 3);
  for (let index = 0; index < digits; index++) {
    const from = Math.floor((index * 3) / 4);
    const pair = ((bytes[from] as number) << 8) | (bytes[from + 1] ?? 0);
    text[index] = ALPHABET.charCodeAt((pair >> (10 - ((index * 6) & 7))) & 63);
  }
  return new TextDecoder().decode(text);
}

/** Takes either alphabet, with or without padding, and in lines. Returns `undefined` for anything else. */
export function decodeBase64(given: string): Uint8Array | undefined {
  const padded = given.replace(/[\r\n\t ]+/g, '');
  const text = padded.length % 4 === 0 ? padded.slice(0, -2) + padded.slice(-2).replace(/=+$/, '') : padded;
  if (text.length % 4 === 1) return undefined;
  const bytes = new Uint8Array(Math.floor((text.length * 3) / 4));
  for (let index = 0, bits = 0; index < text.length; index++) {
    const value = VALUES[text.charCodeAt(index)] ?? -1;
    if (value < 0) return undefined;
    bits = (bits << 6) | value;
    if (index % 4 !== 0) bytes[index - 1 - (index >>> 2)] = bits >> (6 - (index % 4) * 2);
  }
  return bytes;
}
