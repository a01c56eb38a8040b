import { isSpan, type Mapping, type Problem, scalarAt } from "@vigencia/dsl";
import { phrase } from "../messages.js";

/** A setting as a problem's help quotes it, such as `locale: es-CO`. */
const SETTING =
  /`((?:column|sheet|locale|unit|combine|parts|stamps|timezone|map|where|ignore): [^`]+)`/g;

/** `--data NAME=FILE` has no room for a setting, so a problem that needs one is told of `--set`. */
export function withFlagAdvice(fault: Problem, settings: Mapping, name: string): Problem {
  const file = scalarAt(settings, "file");
  const flag = file?.at && !isSpan(file.at) && file.at.file.startsWith("--data ");
  if (!flag || !fault.help) return fault;
  const [first, second] = [...fault.help.en.matchAll(SETTING)].map((match) => match[1]!);
  if (!first) return fault;
  // Of two readings, neither is offered ready to paste.
  const setting = second ? first.replace(/: .*/, ": …") : first.replaceAll('"', "'");
  const path = /^[\w./-]+$/.test(file.text) ? file.text : `'${file.text.replaceAll("'", "''")}'`;
  return { ...fault, help: phrase("withSet", { help: fault.help, name, file: path, setting }) };
}
