// Counts what a person does in the studio, from the page's own events.
import { expect } from "vitest";

/** An action is a click, a paste, a key that acts as a click, or filling one field: the click into it and its typing are one. */
function listen() {
  const counted = (globalThis.actions = []);
  let field;
  const FIELD =
    "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable=true]";
  const fill = ({ target }) => {
    const own = target.closest?.(FIELD);
    if (own && own !== field) counted.push("fill");
    field = own;
    return own;
  };
  const on = (type, listener) => globalThis.addEventListener(type, listener, true);
  on(
    "click",
    (event) =>
      event.isTrusted && !event.target.closest("label") && !fill(event) && counted.push("click"),
  );
  on(
    "change",
    (event) =>
      event.target.closest("label input:is([type=checkbox], [type=radio])") &&
      counted.push("click"),
  );
  on("input", (event) => event.target.matches(FIELD) && fill(event));
  on("paste", () => counted.push("paste"));
}

/** Does a task, and holds it to at most so many actions. The page must not be reloaded meanwhile. */
export async function withinActions(page, most, task) {
  await page.evaluate(listen);
  await task();
  const actions = await page.evaluate("actions");
  expect(actions.length, actions.join(" ")).toBeGreaterThan(0);
  expect(actions.length, actions.join(" ")).toBeLessThanOrEqual(most);
  return actions.length;
}
