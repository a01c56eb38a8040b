export const en = {
  extendsChanged: "a draft cannot change `extends`",
  extendsHelp: "Put it back as it was. To change it, edit rulebook.yaml in its folder.",
} as const;
