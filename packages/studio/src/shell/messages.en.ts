export const en = {
  timeline: "Timeline",
  rules: "Rules",
  calculate: "Calculate",
  recalculate: "Recalculate a file",
  edit: "Edit",
  review: "Review and save",
  skip: "Skip to the content",
  language: "Language",
  screens: "Screens",
  bundled: "Bundled rulebook",
  folder: "Folder: %{folder}",
  readOnly: "Read only",
  unsaved: "Files not yet saved",
  showingSaved: "Your draft has faults, so this screen uses the saved rules.",
  doesNotLoad: "The rulebook has faults, and cannot be used until they are mended.",
  seeFaults: "See the faults",
  showingDraft: "This screen uses your draft, which is not saved yet.",
  reviewAndSave: "See its impact",
  notKept:
    "This browser cannot keep the draft through a reload. Save it before you leave the page.",
  copyExists:
    "This is the original rulebook. Changes saved earlier are in the folder %{copy}. To see them, start the studio with: vigencia serve %{copy}",
} as const;
