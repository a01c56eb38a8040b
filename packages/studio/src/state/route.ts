import { Store } from "./store.js";

function fromAddress(): string[] {
  try {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  } catch {
    return [];
  }
}

/** The screen, and then what it shows: `#/rules/total` is `["rules", "total"]`. */
export const route = new Store(fromAddress());
addEventListener("hashchange", () => route.set(fromAddress()));

export const linkTo = (...parts: string[]): string =>
  `#/${parts.map(encodeURIComponent).join("/")}`;

export function goTo(...parts: string[]): void {
  location.hash = linkTo(...parts);
  route.set(parts);
}
