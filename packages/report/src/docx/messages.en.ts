export const problems = {
  "limit.docx": [
    "the Word document would hold more than %{most} characters of text and layout",
    "Write it as .html or .md, or ask for less: one resolution, fewer results or a shorter history.",
  ],
} as const;
