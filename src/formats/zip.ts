import { Zip, ZipPassThrough } from 'fflate';

/** The platform's own compression, passed in because it is several times as fast as any in JavaScript. */
export interface Zlib {
  /** Throws as soon as the result would be larger than about `size`. */
  inflate(packed: Uint8Array, size: number): Uint8Array;
  /** The results for a file's chunks, joined, are one Deflate stream. */
  deflate(chunk: Uint8Array, isLast: boolean): Uint8Array<ArrayBuffer>;
  crc32(bytes: Uint8Array): number;
}

export const DEFLATED = 8;

const CHUNK_LENGTH = 1 << 20;

/** Packs each text as it is made, so that a large one is never whole in memory. */
export function zipTexts(files: Record<string, Iterable<string>>, zlib: Zlib): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const encoder = new TextEncoder();
  for (const [name, parts] of Object.entries(files)) {
    const file = new ZipPassThrough(name);
    const process = (chunk: Uint8Array, isLast: boolean): void =>
      file.ondata(null, zlib.deflate(chunk, isLast), isLast);
    Object.assign(file, { compression: DEFLATED, process });
    zip.add(file);
    let pending = '';
    for (const part of parts) {
      pending += part;
      if (pending.length < CHUNK_LENGTH) continue;
      file.push(encoder.encode(pending));
      pending = '';
    }
    file.push(encoder.encode(pending), true);
  }
  zip.end();
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}
