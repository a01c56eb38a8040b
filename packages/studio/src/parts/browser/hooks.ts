import type { Diagnostic } from "@vigencia/dsl";
import { useEffect, useState } from "react";
import { diagnosticsOf } from "../../state/api.js";

/** Work that a click starts, and that may fail. */
export interface Task {
  readonly busy: boolean;
  readonly errors: readonly Diagnostic[];
  readonly run: (work: () => Promise<unknown>) => void;
}

export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, "run">>({ busy: false, errors: [] });
  const run = (work: () => Promise<unknown>): void => {
    setState({ busy: true, errors: [] });
    work().then(
      () => setState({ busy: false, errors: [] }),
      (error: unknown) => setState({ busy: false, errors: diagnosticsOf(error) }),
    );
  };
  return { ...state, run };
}

/** A value as it was when it last stayed the same for a moment. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 200);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** What `work` gives, or the faults that it throws. */
export function tried<Value>(work: () => Value): { value?: Value; errors: readonly Diagnostic[] } {
  try {
    return { value: work(), errors: [] };
  } catch (error) {
    return { errors: diagnosticsOf(error) };
  }
}
