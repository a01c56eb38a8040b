// One file of a sample rulebook is changed. If it still loads, it is browsed and its cases are run.
import { join } from "node:path";
import { compile, toTree } from "@vigencia/dsl";
import { parseCase, withFilesRead } from "@vigencia/files";
import { nameText, problemsText, timelineText, verdictText, Voice } from "@vigencia/report";
import {
  bindCase,
  contenders,
  Coverage,
  describeName,
  examplesOfRules,
  runExample,
  timelineOf,
} from "@vigencia/runtime";
import { ROOT } from "../../support/environment.js";
import { exercise } from "../exercise.js";
import { stockOf } from "../mutate/data.js";
import { mutateYaml } from "../mutate/yaml.js";
import { bookNamed, BOOKS } from "../samples.js";
import { expectSound, STYLES, unlessRefused } from "../verdict.js";

const stock = stockOf(BOOKS.flatMap(({ files }) => files.map(({ data }) => data)));

export function draw(random) {
  const book = random.pick(BOOKS);
  const file = random.pick(book.files);
  return { book: book.name, name: file.name, text: mutateYaml(file, random, stock) };
}

function browse(graph, random, style) {
  const { facts, periods } = bindCase(graph, toTree(random.pick([{}, { on: "2020-05" }])));
  const [day, name] = [periods[0]?.to, random.pick([...graph.names.keys()]) ?? "x"];
  expectSound(problemsText(graph.warnings, "warning", style));
  expectSound(timelineText(timelineOf(facts, day, style.language), style, new Voice(graph, style)));
  const summary = describeName(name, facts, day, style.language);
  expectSound(
    nameText(
      summary,
      contenders(summary.name, day, facts).toReversed(),
      style,
      new Voice(graph, style),
    ),
  );
}

export async function feed({ book, name, text }, random) {
  const { files, cases } = bookNamed(book);
  const graph = await unlessRefused(() =>
    compile(files.map((file) => (file.name === name ? { name, text } : file))),
  );
  if (!graph) return false;
  const style = random.pick(STYLES);
  await unlessRefused(() => browse(graph, random, style));
  const example = random.pick(examplesOfRules(graph));
  if (example) {
    const verdict = await runExample(graph, example, new Coverage(), async (tree) => tree);
    expectSound(verdictText(verdict, style));
  }
  for (const each of [random.pick(cases), random.pick(cases)]) {
    const source = { name: join(ROOT, each.name), text: each.text };
    const tree = await unlessRefused(() => withFilesRead(parseCase(source), graph));
    if (tree) await exercise(graph, tree, random);
  }
  return true;
}
