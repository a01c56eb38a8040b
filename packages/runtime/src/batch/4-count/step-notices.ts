import type { Session } from "../../3-evaluate/session.js";
import type { Step } from "../../3-evaluate/step.js";
import { trialsOf, violationIn } from "../../4-review/checks.js";
import { isOpening } from "../../4-review/gaps.js";
import { optionsBehind } from "../../4-review/options.js";
import { documentOf, isHeld, isReconstructed } from "../../4-review/warnings.js";
import type { Noticeboard, Notices } from "./notices.js";

/** What a run would say of where a step's value came from. */
export function noticesOfSource(step: Step, session: Session, board: Noticeboard): Notices {
  const document = documentOf(step, session);
  let notices = board.none;
  const add = (more: Notices): void => void (notices = notices.with(more));
  for (const gap of step.gaps ?? [])
    if (!isOpening(gap, step, session.facts)) add(board.about("fallback.gap", gap.name));
  for (const warning of step.warnings ?? []) add(board.of(warning));
  if (isReconstructed(step, session)) add(board.about("reconstructed.rule", step.name));
  if (document?.proposal) add(board.about("proposal.rows", document.id));
  for (const option of optionsBehind(step)) add(board.optionUsed(option));
  if (isHeld(step)) add(board.about("fallback.held", step.name));
  if (step.given?.doubted) add(board.doubt(step.name, session.facts));
  return notices;
}

/** All that a run would say of a step that has a value, but for its changes and what it read. */
export function noticesOfStep(step: Step, session: Session, board: Noticeboard): Notices {
  let notices = noticesOfSource(step, session, board);
  if (violationIn(step, session)) notices = notices.with(board.refusal);
  for (const { check, candidate, verdict } of trialsOf(step, session))
    if (!verdict.value)
      notices = notices.with(board.verdict(check, candidate, verdict.value === undefined));
  return notices;
}
