// Asks the server about an upload, and goes on asking while no answer comes.
import type { Diagnostic } from "@vigencia/dsl";
import { useEffect, useState } from "react";
import { diagnosticsOf, Refusal } from "../state/api.js";

/** Milliseconds between two questions about work in progress, and between two tries of a dropped one. */
const POLL = 300;
const RETRY = 1000;

/** A proxy's and a busy server's ways to say that the same request may succeed later. */
const PASSING = [408, 429, 502, 503, 504];

export interface Question<Value> {
  /** Differs whenever the answer could. */
  readonly key: string;
  readonly ask: () => Promise<Value>;
  /** Unless it holds, the question is asked again. */
  readonly isFinal?: (value: Value) => boolean;
}

export interface Answer<Value> {
  /** Until `isCurrent`, that of the question before. */
  readonly value?: Value;
  readonly errors: readonly Diagnostic[];
  readonly isCurrent: boolean;
  readonly isUnreachable: boolean;
}

interface Heard<Value> {
  readonly key?: string;
  readonly value?: Value;
  readonly errors?: readonly Diagnostic[];
  readonly isUnreachable?: boolean;
}

export function wasDropped(error: unknown): boolean {
  // An answer that is cut off fails as it is read.
  if (!(error instanceof Refusal)) return error instanceof TypeError;
  return error.status === undefined || PASSING.includes(error.status);
}

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Makes a hook for one kind of question. It keeps the last final answer, so that coming back to the screen costs nothing. */
export function answerHook<Value>(): (question: Question<Value> | undefined) => Answer<Value> {
  let kept: Heard<Value> = {};
  return function useAnswer(question) {
    const [heard, setHeard] = useState(kept.key === question?.key ? kept : {});
    useEffect(() => {
      if (!question) return undefined;
      const { key, ask, isFinal = () => true } = question;
      const stop = new AbortController();
      const hear = (next: (last: Heard<Value>) => Heard<Value>): void => {
        if (!stop.signal.aborted) setHeard(next);
      };
      const follow = async (): Promise<void> => {
        while (kept.key !== key && !stop.signal.aborted) {
          try {
            const value = await ask();
            hear(() => ({ key, value }));
            if (!isFinal(value)) await pause(POLL);
            else if (!stop.signal.aborted) kept = { key, value };
          } catch (error) {
            if (!wasDropped(error)) return hear(() => ({ key, errors: diagnosticsOf(error) }));
            hear((last) => ({ ...last, isUnreachable: true }));
            await pause(RETRY);
          }
        }
        hear(() => kept);
      };
      void follow();
      return () => stop.abort();
    }, [question?.key]);
    const isCurrent = question !== undefined && heard.key === question.key;
    return {
      value: heard.value,
      errors: (isCurrent && heard.errors) || [],
      isCurrent,
      isUnreachable: question !== undefined && heard.isUnreachable === true,
    };
  };
}
