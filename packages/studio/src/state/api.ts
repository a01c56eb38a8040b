import { type Diagnostic, VigenciaError } from "@vigencia/dsl";
import { t } from "../parts/messages.js";
import { workspace } from "./draft.js";
import { language } from "./language.js";
import { recall, remember, storageKey } from "./storage.js";
import { Store } from "./store.js";
import { diagnosticOf } from "./voice.js";

// The token comes in the address that `serve` prints, and is not left there to be seen.
const tokenInAddress = (): string | undefined => /^#token=(.+)$/.exec(location.hash)?.[1];
// That address, pasted over an open page, differs only after the #, which loads nothing by itself.
addEventListener("hashchange", () => tokenInAddress() && location.reload());
const offered = tokenInAddress();
if (offered) {
  remember("token", offered);
  history.replaceState(undefined, "", location.pathname + location.search);
}
let token = offered ?? recall<string>("token");

/** Whether the server has users, and took the last request for none of theirs. */
export const mustSignIn = new Store(false);

/** Whether the server has other rules than the page holds. */
export const isBehind = new Store(false);

/** Sends this token from now on, or forgets the one that there was. */
export function bearToken(next: string | undefined): void {
  token = next && encodeURIComponent(next);
  remember("token", token);
}

// Whoever signs out in one tab has left them all.
addEventListener("storage", ({ key }) => key === storageKey("token") && location.reload());

/** A request that was refused, or never arrived. */
export class Refusal extends Error {
  constructor(
    readonly diagnostics: readonly Diagnostic[],
    /** Absent if no answer came. */
    readonly status?: number,
  ) {
    super(diagnostics[0]?.message);
  }
}

/** Whatever was thrown, as something to show. */
export function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof Refusal) return error.diagnostics;
  if (error instanceof VigenciaError) return error.problems.map(diagnosticOf);
  return [{ code: "internal", message: t("bug", { detail: String(error) }) }];
}

/** The rulebook that a request is about, and the version of it that the page holds. */
interface About {
  readonly name?: string;
  readonly version?: string;
}

/** Calls a route under `/api/studio`. A body is a file, or else is sent as JSON. */
export async function request(
  method: "GET" | "POST" | "DELETE",
  path: string,
  body?: object,
  about: About = workspace.get() ?? {},
): Promise<Response> {
  const headers = new Headers(
    token ? { authorization: `Bearer ${decodeURIComponent(token)}` } : {},
  );
  if (about.name !== undefined) headers.set("vigencia-rulebook", encodeURIComponent(about.name));
  if (about.version !== undefined) headers.set("vigencia-version", about.version);
  if (body)
    headers.set(
      "content-type",
      body instanceof Blob ? "application/octet-stream" : "application/json",
    );
  const address = `api/studio/${path}${path.includes("?") ? "&" : "?"}lang=${language.get()}`;
  const unreachable: Diagnostic[] = [
    { code: "file", message: t("unreachable"), help: t("unreachableHelp") },
  ];
  const response = await fetch(address, {
    method,
    headers,
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => undefined);
  if (response?.ok) return response;
  const refusal = (await response?.json().catch(() => undefined)) as
    { errors?: Diagnostic[] } | undefined;
  const errors = refusal?.errors ?? unreachable;
  if (response?.headers.get("www-authenticate")?.includes("users")) mustSignIn.set(true);
  if (response?.status === 412 && about.version === workspace.get()?.version) isBehind.set(true);
  const told = response?.status === 401 ? [{ ...errors[0]!, help: t("tokenHelp") }] : errors;
  throw new Refusal(told, response?.status);
}

export async function get<Answer>(path: string, about?: About): Promise<Answer> {
  return (await request("GET", path, undefined, about)).json() as Promise<Answer>;
}

export async function post<Answer>(path: string, body: object = {}): Promise<Answer> {
  return (await request("POST", path, body)).json() as Promise<Answer>;
}

/** Sends a file, and gives the path under which the server knows it. */
export async function upload(file: File): Promise<string> {
  const { id } = await post<{ id: string }>(`uploads?name=${encodeURIComponent(file.name)}`, file);
  return `uploads/${id}`;
}

export function dropUpload(path: string): void {
  // The server drops old uploads by itself, so a failure here costs nothing.
  request("DELETE", path).catch(() => undefined);
}
