// A sample case is changed. If it still reads, it is run, and so is one of its examples.
import { dirname, join, resolve, sep } from "node:path";
import { parseCase, withFilesRead } from "@vigencia/files";
import { verdictText } from "@vigencia/report";
import { Coverage, examplesOfCase, runExample } from "@vigencia/runtime";
import { ROOT } from "../../support/environment.js";
import { exercise } from "../exercise.js";
import { stockOf } from "../mutate/data.js";
import { mutateYaml } from "../mutate/yaml.js";
import { bookNamed, BOOKS, GAS } from "../samples.js";
import { expectSound, STYLES, unlessRefused } from "../verdict.js";

const stock = stockOf(BOOKS.flatMap(({ cases }) => cases.map(({ data }) => data)));

export function draw(random) {
  const book = random.chance(0.15) ? GAS : random.pick(BOOKS);
  const file = random.pick(book.cases);
  return { book: book.name, name: file.name, text: mutateYaml(file, random, stock) };
}

export async function feed({ book, name, text }, random) {
  const [{ graph }, path] = [bookNamed(book), join(ROOT, name)];
  const tree = await unlessRefused(() => parseCase({ name: path, text }));
  if (!tree) return false;
  // A changed path may lead anywhere, and only the samples are to be read.
  const locate = ({ text: file }) =>
    resolve(file).startsWith(dirname(path) + sep)
      ? { name: file, path: file }
      : { name: file, bytes: Buffer.alloc(0) };
  const read = (each) => withFilesRead(each, graph, locate);
  const example = random.pick(examplesOfCase(tree));
  const verdict = await runExample(graph, example, new Coverage(), read);
  expectSound(verdictText(verdict, random.pick(STYLES)));
  const whole = await unlessRefused(() => read(example));
  return whole !== undefined && exercise(graph, whole, random);
}
