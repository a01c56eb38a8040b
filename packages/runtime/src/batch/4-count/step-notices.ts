import type { Facts } from "../../1-bind/case.js";
import { titleOf } from "../../1-bind/inputs.js";
import { givenOn } from "../../1-bind/series.js";
import type { Session } from "../../3-evaluate/session.js";
import type { Step } from "../../3-evaluate/step.js";
import { trialsOf, violationIn } from "../../4-review/checks.js";
import { disagrees, doubtOfColumn } from "../../4-review/columns.js";
import { fallbacksOf, isHeld } from "../../4-review/doubts.js";
import { optionsBehind } from "../../4-review/options.js";
import { documentOf, isReconstructed } from "../../4-review/warnings.js";
import type { Noticeboard, Notices, Origin } from "./notices.js";

function originOf({ name, args, day, given, candidate }: Step, facts: Facts): Origin | undefined {
  if (!given) return candidate?.definition.body.kind === "input" ? "default" : undefined;
  if (givenOn(facts.inputs.get(titleOf(name, args)) ?? [], day) === given) return "case";
  return given.isLookedUp ? "lookup" : undefined;
}

/** What a run would say of where a step's value came from. */
export function noticesOfSource(step: Step, session: Session, board: Noticeboard): Notices {
  const document = documentOf(step, session);
  let notices = board.none;
  const add = (more: Notices): void => void (notices = notices.with(more));
  for (const gap of fallbacksOf(step, session.facts)) add(board.fallback(gap, session.facts));
  for (const doubt of step.doubts ?? []) add(board.of(doubt));
  for (const name of step.absent ?? []) add(board.taking("absent", name));
  if (step.needsPeriod) add(board.periodNeeded);
  const origin = originOf(step, session.facts);
  if (origin) add(board.taking(origin, step.name));
  if (isReconstructed(step, session)) add(board.reconstructed(step.name));
  if (document?.proposal) add(board.about("proposal.rows", document.id));
  for (const option of optionsBehind(step)) add(board.optionUsed(option));
  if (isHeld(step)) add(board.held(step.name));
  return notices;
}

/** All that a run would say of a step that has a value, but for its changes and what it read. */
export function noticesOfStep(step: Step, session: Session, board: Noticeboard): Notices {
  let notices = noticesOfSource(step, session, board);
  if (violationIn(step, session)) notices = notices.with(board.refusal);
  if (disagrees(step, session))
    notices = notices.with(board.of(doubtOfColumn(step.name, session.facts)));
  for (const { check, candidate, verdict } of trialsOf(step, session))
    if (!verdict.value)
      notices = notices.with(board.verdict(check, candidate, verdict.value === undefined));
  return notices;
}
