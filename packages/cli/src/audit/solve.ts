import { joinLabels, type Label, mention } from "@vigencia/dsl";
import { assumedLines, type Style, type Voice } from "@vigencia/report";
import { type Goal, type SolutionData, solutionData, solveCase } from "@vigencia/runtime";
import { type CaseFlags, openCase } from "../case-flags.js";
import { CASE_FLAGS, type Command } from "../commands/command.js";
import { refuseThousands } from "../typed-figure.js";
import { phrase } from "./messages.js";
import { quantityText } from "./quantity.js";

function solvedLines(data: SolutionData, style: Style): (Label | string)[] {
  const { target, interval, others, unit } = data;
  const input = (value: unknown): string => quantityText(value, unit);
  return [
    style.bold(`${data.for} = ${input(data.value)}`),
    phrase(data.exact ? "gives" : "givesNearly", {
      name: mention(target.name),
      result: quantityText(data.results![target.name]!.value, target.unit),
      target: quantityText(target.value, target.unit),
      day: data.on,
    }),
    ...(interval
      ? [phrase("interval", { from: input(interval.from), to: input(interval.to) })]
      : []),
    ...(others ? [phrase("others", { values: others.map(input).join(", ") })] : []),
  ];
}

function unsolvedLines(data: SolutionData): Label[] {
  const { target, between, unit, reason = "out-of-reach", nearest } = data;
  const names = { input: mention(data.for), name: mention(target.name) };
  const result = (value: string): string => quantityText(value, target.unit);
  const heading = phrase("noSolution", {
    ...names,
    from: quantityText(between.from, unit),
    to: quantityText(between.to, unit),
    target: result(target.value),
    day: data.on,
  });
  if (reason === "independent")
    return [heading, phrase(reason, { ...names, result: result(nearest!.result) })];
  const points = (data.jump ?? [nearest!]).map((point) =>
    phrase("point", {
      input: data.for,
      value: quantityText(point.input, unit),
      result: result(point.result),
    }),
  );
  return [heading, phrase(reason), ...points.map((point) => joinLabels(["  ", point], ""))];
}

function solutionText(data: SolutionData, style: Style, voice: Voice): string {
  const { skipped } = data;
  return [
    ...(data.solved ? solvedLines(data, style) : unsolvedLines(data)),
    ...(skipped
      ? [phrase("skipped", { count: skipped.count, reason: skipped.errors[0]!.message })]
      : []),
  ]
    .map((line) => voice.say(line, { typed: true }))
    .join("\n");
}

export const solve: Command<CaseFlags & Goal> = {
  usage: "solve [case]",
  summary: phrase("command.solve"),
  flags: [
    { usage: "--for <name>", help: phrase("flag.for"), required: true },
    { usage: "--target <name=value>", help: phrase("flag.target"), required: true },
    { usage: "--between <a..b>", help: phrase("flag.between"), required: true },
    ...CASE_FLAGS.filter(({ usage }) => !usage.startsWith("--get ")),
  ],
  examples: [
    "solve my-rules/cases/bill.yaml --for consumption --target total=30 --between 0..100",
    'solve rules/co-gas/cases/history/household.yaml --option transitory_2020=2020-06-01 --on 2025-05 --for "PV[2020-10..]" --target SA=0 --between 0%..5%',
  ],
  async run([path], flags, terminal) {
    const { folder, tree, voice } = await openCase(path, flags, terminal);
    const { language } = terminal;
    refuseThousands(flags.target.replace(/^.*=/, ""), "--target", language);
    for (const end of flags.between.split("..")) refuseThousands(end, "--between", language);
    const solution = solveCase(folder.graph, tree, flags, flags);
    const data = solutionData(solution, terminal.language);
    terminal.answer(
      () => data,
      () =>
        [
          solutionText(data, terminal.style, voice),
          ...assumedLines(data.assumptions ?? [], voice),
        ].join("\n"),
    );
    if (!data.solved) return 1;
    const { findings, warnings } = solution.outcome;
    terminal.remark(findings, "finding");
    terminal.remark(warnings, "warning");
    return findings.length > 0 ? 1 : 0;
  },
};
