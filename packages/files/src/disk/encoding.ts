export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** What bytes 0x80 to 0x9F are in Windows-1252. Some releases of Node 20 decode them as Latin-1. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 shows itself by its mark, or by the zero bytes of its first letters. */
export function utf16Of(head: Uint8Array): Encoding | undefined {
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] && head[1] === 0 && head[3] === 0))
    return "utf-16le";
  return (head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] && head[2] === 0)
    ? "utf-16be"
    : undefined;
}

export function decodeWindows(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_EXTRAS[byte.charCodeAt(0) - 0x80]!);
}

/** Text as editors save it. What is not valid UTF-8 is taken for Windows-1252. */
export function decode(bytes: Buffer): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = bytes.toString("utf8");
  return text.includes("\ufffd") && !Buffer.from(text).equals(bytes)
    ? decodeWindows(bytes)
    : text.replace(/^\ufeff/, "");
}

const windowsByte = (character: string): string => {
  const extra = WINDOWS_EXTRAS.indexOf(character);
  return extra < 0 ? "?" : String.fromCharCode(0x80 + extra);
};

/** Text as bytes, with no byte-order mark added. What Windows-1252 lacks is written as `?`. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "windows-1252")
    return Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, windowsByte), "latin1");
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
