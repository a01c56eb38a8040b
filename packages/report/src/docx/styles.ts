import type { IParagraphStyleOptions, IStylesOptions } from "docx";
import type { Page } from "../document/blocks.js";

export const COLOURS = {
  ink: "1D2733",
  soft: "55616E",
  line: "C5CCD4",
  tint: "EEF1F4",
  held: "E4F1F7",
  accent: "14597A",
  flag: "6B4700",
  flagged: "FDF0D2",
  alarm: "B3261E",
} as const;

/** Letter paper, in twentieths of a point. The text also fits A4. */
export const PAPER = { width: 12240, height: 15840 } as const;
export const MARGIN = 1300;
export const TEXT_WIDTH = PAPER.width - 2 * MARGIN;

function style(id: string, look: Omit<IParagraphStyleOptions, "id">): IParagraphStyleOptions {
  return { id, name: id, basedOn: "Normal", ...look };
}

function notice(id: string, color: string, fill: string): IParagraphStyleOptions {
  const border = { left: { style: "single", size: 24, space: 6, color } } as const;
  return style(id, {
    paragraph: { border, shading: { type: "clear", fill }, indent: { left: 160 } },
  });
}

/** Sizes are in half points. */
export function stylesOf({ language, formal }: Page): IStylesOptions {
  const heading = (
    size: number,
    before: number,
    color: string,
    outlineLevel: number,
  ): Omit<IParagraphStyleOptions, "id"> => ({
    run: { size, bold: true, color },
    paragraph: { spacing: { before, after: 100 }, keepNext: true, outlineLevel },
  });
  const tight = { spacing: { after: 0 } };
  return {
    default: {
      document: {
        run: {
          font: "Arial",
          size: 20,
          color: COLOURS.ink,
          language: { value: language === "es" ? "es-CO" : "en-GB" },
        },
        paragraph: { spacing: { after: 100 } },
      },
      heading1: formal ? heading(28, 240, COLOURS.ink, 0) : heading(32, 0, COLOURS.ink, 0),
      heading2: formal ? heading(21, 300, COLOURS.ink, 1) : heading(25, 360, COLOURS.accent, 1),
      heading3: heading(formal ? 20 : 21, 260, COLOURS.ink, 2),
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true },
      style("Prose", { paragraph: { alignment: formal ? "both" : undefined } }),
      style("Centred", {
        paragraph: { alignment: "center", spacing: { before: 200, after: 160 } },
      }),
      style("Office", { paragraph: { alignment: "center" } }),
      style("Signature", {
        paragraph: {
          alignment: "center",
          keepNext: true,
          spacing: { before: 960, after: 0 },
          indent: { left: TEXT_WIDTH / 4, right: TEXT_WIDTH / 4 },
          border: { top: { style: "single", size: 6, space: 4, color: COLOURS.ink } },
        },
      }),
      style("Aside", { run: { color: COLOURS.soft, size: 18 } }),
      style("Fact", {
        run: { size: 19 },
        paragraph: { spacing: { after: 60 }, indent: { left: 280, hanging: 280 } },
      }),
      style("Result", { run: { size: 26 } }),
      style("Equation", { paragraph: { spacing: { before: 60, after: 100 }, keepNext: true } }),
      style("Cell", { run: { size: 18 }, paragraph: tight }),
      style("SmallCell", { run: { size: 14 }, paragraph: tight }),
      style("Gap", { run: { size: 10 }, paragraph: tight }),
      notice("Finding", COLOURS.alarm, "FDF1F0"),
      notice("Warning", "C78A0A", "FFF9EC"),
    ],
  };
}
