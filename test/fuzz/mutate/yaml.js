import { stringify } from "yaml";
import { mutateData } from "./data.js";
import { mutateText } from "./text.js";

export const yamlOf = (data, options) => stringify(data, { schema: "failsafe", ...options });

/** The text of a changed file. Most changes are to its data, since few to its text can be read. */
export function mutateYaml({ text, data }, random, stock) {
  if (random.chance(0.25)) return random.repeat(text, (each) => mutateText(each, random));
  return yamlOf(
    random.repeat(data, (each) => mutateData(each, random, stock)),
    {
      collectionStyle: random.chance(0.15) ? "flow" : "any",
      lineWidth: random.pick([0, 0, 30]),
      defaultKeyType: "PLAIN",
      defaultStringType: random.pick(["PLAIN", "PLAIN", "QUOTE_DOUBLE", "BLOCK_FOLDED"]),
    },
  );
}
