import { Store } from "./store.js";

/** Milliseconds without a keystroke after which typing in one field is a new step. */
const PAUSE = 2000;
const MOST_STEPS = 200;

/** The earlier and the undone states of something. What one click changes is one step, and so is a run of typing. */
export class History<State> {
  readonly steps = new Store<{ past: readonly State[]; future: readonly State[] }>({
    past: [],
    future: [],
  });
  private typing?: { readonly field: Element; readonly at: number };
  private joining = false;

  /** Whatever else changes before the browser's next event belongs to the last step. */
  join(): void {
    this.joining = true;
    queueMicrotask(() => (this.joining = false));
  }

  /** Notes that `before` is about to change, by typing in `field` if there is one. */
  record(before: State, field?: Element): void {
    if (this.joining) return;
    const at = performance.now();
    const continues = field && field === this.typing?.field && at - this.typing.at < PAUSE;
    this.typing = field && { field, at };
    this.join();
    if (continues) return;
    this.steps.set({ past: [...this.steps.get().past, before].slice(-MOST_STEPS), future: [] });
  }

  /** The state one step from `present`, or `present` if there is none. */
  travel(to: "past" | "future", present: State): State {
    const steps = this.steps.get();
    const state = steps[to].at(-1);
    if (state === undefined) return present;
    const from = to === "past" ? "future" : "past";
    this.typing = undefined;
    this.steps.set({ ...steps, [to]: steps[to].slice(0, -1), [from]: [...steps[from], present] });
    return state;
  }

  forget(): void {
    this.typing = undefined;
    this.steps.set({ past: [], future: [] });
  }
}
