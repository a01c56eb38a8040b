import { type Day, type Document, earliest, fail, latest, LIMITS } from "@vigencia/dsl";
import type { Session } from "../3-evaluate/session.js";
import { allReads, type Step, stepsUnder } from "../3-evaluate/step.js";
import { problem } from "../messages.js";
import { trialsOf, violationIn } from "./checks.js";
import { isDoubtful } from "./doubts.js";
import { optionsBehind } from "./options.js";
import { documentOf, isReconstructed } from "./warnings.js";

/** What a review needs to know of a step and of all that it rests on. */
interface Digest {
  /** A bit for each file, each reconstructed name and each option. */
  readonly sources: bigint;
  /** The nearest steps that are remarkable, or under which remarkable ones lie on several paths. */
  readonly leads: readonly Step[];
  readonly remarkable: boolean;
  readonly firstDay: Day;
  readonly lastDay: Day;
}

/** All that a period's figures rest on, less the steps of which there is nothing to say. */
export interface Grounds {
  readonly documents: ReadonlySet<Document>;
  readonly reconstructed: readonly string[];
  readonly options: ReadonlySet<string>;
  /** The steps that give rise to an error, a finding or a warning, each after all that it read. */
  readonly remarkable: readonly Step[];
  /** False if nothing on `day` lies under one of the period's steps. */
  readonly mayReach: (step: Step, day: Day) => boolean;
}

const NONE: readonly Step[] = [];

/**
 * Sums up each step once. Every period of a recurrence rests on all the earlier ones, so a history
 * that walked them for each period would take time in the square of its length.
 */
export class Digests {
  private readonly digests = new Map<Step, Digest>();
  private readonly bits = new Map<Document | string, bigint>();
  private readonly optionBits = new Map<string, bigint>();
  private visits = 0;

  constructor(private readonly session: Session) {}

  groundsOf(roots: readonly Step[]): Grounds {
    const isNew = (step: Step): boolean => !this.digests.has(step);
    for (const step of stepsUnder(roots.filter(isNew), (each) => allReads(each).filter(isNew)))
      this.digests.set(step, this.digest(step));
    const sources = roots.reduce((all, root) => all | this.of(root).sources, 0n);
    const used = [...this.bits].flatMap(([source, bit]) => (sources & bit ? [source] : []));
    const visited = stepsUnder(roots, (step) => this.of(step).leads);
    const remarkable = visited.filter((step) => this.of(step).remarkable);
    if ((this.visits += visited.length) > LIMITS.remarks) {
      const { name } = remarkable.at(-1) ?? visited.at(-1)!;
      const at = this.session.facts.graph.names.get(name)?.definitions[0]?.at;
      fail(problem("limit.remarks", LIMITS, at));
    }
    return {
      documents: new Set(used.filter((source) => typeof source !== "string")),
      reconstructed: used.filter((source) => typeof source === "string"),
      options: new Set(
        [...this.optionBits].flatMap(([option, bit]) => (sources & bit ? option : [])),
      ),
      remarkable,
      mayReach: (step, day) => this.of(step).firstDay <= day && day <= this.of(step).lastDay,
    };
  }

  private of(step: Step): Digest {
    return this.digests.get(step)!;
  }

  private bitOf(source: Document | string | undefined, bits = this.bits): bigint {
    if (source === undefined) return 0n;
    if (!bits.has(source)) bits.set(source, 1n << BigInt(this.bits.size + this.optionBits.size));
    return bits.get(source)!;
  }

  private isRemarkable(step: Step): boolean {
    const { session } = this;
    return (
      violationIn(step, session) !== undefined ||
      trialsOf(step, session).some(({ verdict }) => verdict.value !== true) ||
      isDoubtful(step, session)
    );
  }

  private digest(step: Step): Digest {
    const { session } = this;
    let sources = this.bitOf(documentOf(step, session));
    if (isReconstructed(step, session)) sources |= this.bitOf(step.name);
    for (const option of optionsBehind(step)) sources |= this.bitOf(option, this.optionBits);
    let [firstDay, lastDay] = [step.day, step.day];
    let leads: Set<Step> | undefined;
    for (const read of allReads(step)) {
      const under = this.of(read);
      sources |= under.sources;
      firstDay = earliest(firstDay, under.firstDay);
      lastDay = latest(lastDay, under.lastDay);
      const lead = under.remarkable || under.leads.length > 1 ? read : under.leads[0];
      if (lead) (leads ??= new Set()).add(lead);
    }
    const remarkable = this.isRemarkable(step);
    return { sources, leads: leads ? [...leads] : NONE, remarkable, firstDay, lastDay };
  }
}
