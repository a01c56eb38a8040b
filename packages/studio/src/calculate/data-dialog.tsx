import { type Name, type PackedTree, shownUnit, type Tree, unpackTree } from "@vigencia/dsl";
import type { DataRequest } from "@vigencia/server";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { Dialog } from "../parts/controls/dialog.js";
import { FileButton, Input, Select, Tick } from "../parts/controls/fields.js";
import { useTask } from "../parts/browser/hooks.js";
import { LocaleSelect } from "../parts/controls/locale.js";
import { Diagnostics, placeInFile } from "../parts/notices/notices.js";
import { dropUpload, post, upload } from "../state/api.js";
import { changesOf } from "../state/draft.js";
import { rules, useGraph } from "../state/rules.js";
import { currentVoice } from "../state/voice.js";
import { t } from "./messages.js";

/** The inputs that can pick a row of a lookup. */
const isKey = ({ type, definitions }: Name): boolean =>
  definitions.some(
    ({ body }) => body.kind === "input" && (type.kind === "text" || body.field.integer),
  );

/** Reads a file into an input's series or table, or with no `name` into a lookup. */
export function DataDialog({
  name,
  onRead,
  onClose,
}: {
  name?: Name;
  onRead: (value: Tree) => void;
  onClose: () => void;
}): ReactElement {
  const [file, setFile] = useState<File>();
  const [settings, setSettings] = useState<Record<string, string>>({});
  const [by, setBy] = useState<readonly string[]>([]);
  const [graph, reading, isSeries] = [
    useGraph(),
    useTask(),
    name !== undefined && name.type.kind !== "list",
  ];
  const bind = (key: string): { value: string; onChange: (text: string) => void } => ({
    value: settings[key] ?? "",
    onChange: (text) => setSettings({ ...settings, [key]: text }),
  });
  const cancelled = useRef(false);
  useEffect(() => () => void (cancelled.current = true), []);
  const read = async (): Promise<void> => {
    const path = await upload(file!);
    const {
      whereColumn,
      whereValue = "",
      ...plain
    } = Object.fromEntries(Object.entries(settings).filter(([, text]) => text.trim() !== ""));
    const stated = { ...plain, ...(whereColumn && { where: { [whereColumn]: whereValue } }) };
    const asked: DataRequest = {
      changes: changesOf(rules.get().applied),
      input: name?.name,
      settings: name ? stated : { ...stated, by },
    };
    const { value } = await post<{ value: PackedTree }>(`${path}/data`, asked).finally(() =>
      dropUpload(path),
    );
    if (cancelled.current) return;
    onRead(unpackTree(value));
    onClose();
  };
  return (
    <Dialog
      title={name ? t("fileFor", { name: currentVoice().title(name.name) }) : t("addLookup")}
      action={t("read")}
      ready={!!file && !reading.busy}
      onSubmit={() => reading.run(read)}
      onClose={onClose}
    >
      <p className="soft">{t(isSeries ? "seriesFile" : name ? "tableFile" : "lookupFile")}</p>
      <div className="row">
        <FileButton label={t("chooseFile")} onFile={setFile} /> <span>{file?.name}</span>
      </div>
      {isSeries && (
        <Tick
          label={t("fill")}
          checked={!!settings.fill}
          onChange={(on) => bind("fill").onChange(on ? "forward" : "")}
        />
      )}
      {!name && (
        <fieldset>
          <legend>{t("by")}</legend>
          {[...graph.names.values()].filter(isKey).map((key) => (
            <Tick
              key={key.name}
              label={currentVoice().title(key.name)}
              checked={by.includes(key.name)}
              onChange={(on) =>
                setBy(on ? [...by, key.name] : by.filter((each) => each !== key.name))
              }
            />
          ))}
        </fieldset>
      )}
      <Diagnostics typed of={reading.errors} more={placeInFile} />
      <details open={reading.errors.length > 0 || undefined}>
        <summary>{t("inDoubt")}</summary>
        <div className="columns">
          <LocaleSelect {...bind("locale")} />
          <Input label={t("sheet")} {...bind("sheet")} />
          {isSeries && <Input label={t("column")} {...bind("column")} />}
          {isSeries && (
            <Select
              label={t("combine")}
              {...bind("combine")}
              choices={[
                ["", "—"],
                ...(["sum", "mean", "max", "min", "first", "last"] as const).map(
                  (way) => [way, t(`combine.${way}`)] as const,
                ),
              ]}
            />
          )}
          {isSeries && (
            <>
              <Select
                label={t("parts")}
                {...bind("parts")}
                choices={[
                  ["", "—"],
                  ["all", t("parts.all")],
                  ["some", t("parts.some")],
                ]}
              />
              <Select
                label={t("stamps")}
                {...bind("stamps")}
                choices={[
                  ["", "—"],
                  ["start", t("stamps.start")],
                  ["end", t("stamps.end")],
                ]}
              />
              <Input label={t("timezone")} placeholder="America/Bogota" {...bind("timezone")} />
              <Input label={t("whereColumn")} {...bind("whereColumn")} />
              <Input label={t("whereValue")} {...bind("whereValue")} />
            </>
          )}
          <Input label={t("ignoredColumn")} {...bind("ignore")} />
          {name && isSeries && shownUnit(name.type) === "%" && (
            <Select
              label={t("rates")}
              {...bind("unit")}
              choices={[
                ["", t("rates.signed")],
                ["%", t("rates.bare")],
                ["1", t("rates.fractions")],
              ]}
            />
          )}
        </div>
      </details>
    </Dialog>
  );
}
