import { Zip, ZipDeflate } from 'fflate';

const CHUNK_LENGTH = 1 << 20;

/** Packs each text as it is made, so that a large one is never whole in memory. */
export function zipTexts(files: Record<string, Iterable<string>>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const encoder = new TextEncoder();
  for (const [name, parts] of Object.entries(files)) {
    const file = new ZipDeflate(name, { level: 1 });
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
