// A browser may refuse its storage, or have it full.

export const storageKey = (name: string): string => `vigencia.1.${name}`;

export function recall<Value>(name: string): Value | undefined {
  try {
    return (
      (JSON.parse(localStorage.getItem(storageKey(name)) ?? "null") as Value | null) ?? undefined
    );
  } catch {
    return undefined;
  }
}

/** Keeps a value through reloads, or forgets it if it is undefined. False if the browser would not. */
export function remember(name: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(storageKey(name));
    else localStorage.setItem(storageKey(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
