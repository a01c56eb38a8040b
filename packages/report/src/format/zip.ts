import { strToU8, Zip, ZipDeflate } from "fflate/browser";

/** A time with no zone, which a zip file stores as written wherever it is made. */
export const STAMP = "2000-01-01T12:00:00";

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** A zip file of texts, by name. The same texts give the same bytes. */
export function zipOf(files: ReadonlyMap<string, string>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, text] of files) {
    const file = Object.assign(new ZipDeflate(name), { mtime: STAMP });
    zip.add(file);
    file.push(strToU8(text), true);
  }
  zip.end();
  return joined(chunks);
}
