/**
 * The one shared copy of a text that is to be kept. A slice of text would keep alive the whole piece
 * of the file that it was cut from, and two copies would be compared letter by letter.
 */
export function detached(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}
