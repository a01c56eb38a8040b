// A browser may refuse its storage, or have it full.

export const storageKey = (name: string): string => `vigencia.1.${name}`;

/** The tab's own storage outlives a reload and no more, and has its own room. */
type Shelf = "localStorage" | "sessionStorage";

export function recall<Value>(name: string, shelf: Shelf = "localStorage"): Value | undefined {
  try {
    return (
      (JSON.parse(window[shelf].getItem(storageKey(name)) ?? "null") as Value | null) ?? undefined
    );
  } catch {
    return undefined;
  }
}

/** Keeps a value through reloads, or forgets it if it is undefined. False if the browser would not. */
export function remember(name: string, value: unknown, shelf: Shelf = "localStorage"): boolean {
  try {
    if (value === undefined) window[shelf].removeItem(storageKey(name));
    else window[shelf].setItem(storageKey(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
