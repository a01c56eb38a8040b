export const en = {
  earlierVersion: "With an earlier version",
  noEarlierVersion: "None",
  laterVersion: "That version was published after the date of “As known on”.",
  definitionsUsed: "Definition used",
};
