import type { Session } from "@vigencia/server";
import { get } from "../state/api.js";
import { Store } from "../state/store.js";

/** Who signed in. It is set before any screen is drawn, and stays until the page loads again. */
export const user = new Store<Session["user"]>(undefined);

export async function readSession(): Promise<void> {
  user.set((await get<Session>("session")).user);
}
