import { entriesOf, itemsOf, scalarsOf, toPlain, type Tree } from "@vigencia/dsl";
import type { ReactElement } from "react";
import type { Path } from "../yaml/change.js";
import { ListAt, RowsAt, SelectAt, TextAt } from "./bound.js";
import { useEditor } from "./editor.js";
import { FormulaAt } from "./formula.js";
import { t } from "./messages.js";

const textOf = (cell: Tree): string => [toPlain(cell)].flat().join(", ");

/** A rule's table, a row at a time. */
export function TableForm({ path }: { path: Path }): ReactElement {
  const editor = useEditor();
  const keys = scalarsOf(editor.at([...path, "by"])).map(({ text }) => text);
  const [across] = entriesOf(editor.at([...path, "across"]));
  const values = across
    ? itemsOf(across.value).map((cell) => `${across.key.text}: ${textOf(cell)}`)
    : [t("value")];
  const headings = [...keys, ...values];
  return (
    <>
      <div className="columns">
        <ListAt path={[...path, "by"]} label={t("tableBy")} />
        <SelectAt
          path={[...path, "match"]}
          label={t("match")}
          choices={[
            ["", t("match.one")],
            ["first", t("match.first")],
            ["sum", t("match.sum")],
          ]}
        />
      </div>
      <p className="hint">{t("tableHint")}</p>
      <RowsAt
        path={[...path, "rows"]}
        noun={t("tableRow")}
        add={t("addTableRow")}
        blank={headings.map(() => "")}
      >
        {(row) =>
          headings.map((heading, column) => {
            const Cell = editor.at([...row, column])?.kind === "list" ? ListAt : TextAt;
            return <Cell key={column} path={[...row, column]} label={heading} />;
          })
        }
      </RowsAt>
      <FormulaAt path={[...path, "otherwise"]} label={t("otherwise")} optional />
    </>
  );
}
