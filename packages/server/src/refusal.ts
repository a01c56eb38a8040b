import type { Problem } from "@vigencia/dsl";

/** A request that is not carried out, with the status that says why. A `VigenciaError` is a 422. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly problems: readonly Problem[],
  ) {
    super(problems[0]?.message.en);
  }
}

export function refuse(status: number, problem: Problem): never {
  throw new Refusal(status, [problem]);
}
