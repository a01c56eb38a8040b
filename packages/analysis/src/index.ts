export { complete } from "./completion.js";
export { completeInFile, type FileKind } from "./file-completion.js";
export {
  distinctMentions,
  type Mention,
  mentionsInCase,
  mentionsInRules,
  wordWithin,
} from "./mentions.js";
export { search } from "./search.js";
export { searchNames } from "./search-names.js";
export { holds, spotAt } from "./spot.js";
