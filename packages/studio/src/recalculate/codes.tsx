import { fieldsOf, type Graph } from "@vigencia/dsl";
import { writtenInWords } from "@vigencia/report";
import type { CodesRequest, ColumnCodes, ColumnsRequest } from "@vigencia/server";
import type { ReactElement, ReactNode } from "react";
import { Select } from "../parts/controls/fields.js";
import { Table } from "../parts/controls/table.js";
import { Notice } from "../parts/notices/notices.js";
import { post } from "../state/api.js";
import { voiceOf } from "../state/voice.js";
import { answerHook } from "./answer.js";
import type { Translation } from "./choices.js";
import { figure } from "./figure.js";
import { likelyMeaning, type Meaning } from "./likely.js";
import { GIVES } from "./matching.js";
import { t } from "./messages.js";
import { isOfCell, type Plan } from "./plan.js";
import { aboutUpload, choose, type Session } from "./session.js";

/** A choice in a list is this and then its value, which is empty for no value. */
const MEANS = "=";

/** One code of one column. */
interface Code {
  readonly name: string;
  readonly heading: string;
  readonly cell: string;
  /** Absent for one that has a meaning, and that the file does not have as an unknown code. */
  readonly rows?: number;
  readonly isBlank?: boolean;
  readonly meanings: readonly Meaning[];
  readonly value?: string;
}

function meaningsOf({ name, keys }: ColumnCodes, graph: Graph): Meaning[] {
  const voice = voiceOf(graph);
  const target = graph.names.get(name);
  const listed = (target ? fieldsOf(target) : []).flatMap(({ choices = [] }) => choices);
  const usual = { boolean: ["true", "false"], number: ["0"], text: keys };
  const kind = target?.type.kind;
  const unlisted = kind === "boolean" || kind === "number" || kind === "text" ? usual[kind] : [];
  const values = listed.length > 0 ? listed.map(({ text }) => text) : unlisted;
  return [...new Set(values)].map((value) => ({
    value,
    title: voice.names ? value : writtenInWords(graph, name, value, voice.language),
  }));
}

/** Every translation that is in force is listed, so that none acts unseen. */
function codesOf(column: ColumnCodes, translations: readonly Translation[], graph: Graph): Code[] {
  const { name, heading, cells } = column;
  const meanings = meaningsOf(column, graph);
  const unmet = translations.filter(
    (each) => each.name === name && !cells.some(({ cell }) => isOfCell(each, name, cell)),
  );
  return [...cells, ...unmet].map((found) => ({
    ...found,
    name,
    heading,
    meanings,
    value: translations.find((each) => isOfCell(each, name, found.cell))?.value,
  }));
}

const isPending = ({ value, isBlank }: Code): boolean => value === undefined && !isBlank;

const useCodes = answerHook<ColumnCodes[]>();

interface Props {
  opened: Session;
  path: string;
  plan: Plan;
  graph: Graph;
  /** How the headings were read, and a key for that. */
  reading: { readonly request: ColumnsRequest; readonly key: string };
}

/** The file's own codes, each with a list of what it may mean. */
export function Codes({ opened, path, plan, graph, reading }: Props): ReactNode {
  const { map, ignore, against, locale } = plan.request;
  const { uses, translations } = plan.settings;
  const asked: CodesRequest = { ...reading.request, map, ignore, against, locale };
  // A file that cannot be read through has no codes to show, and its batch says why.
  const found = useCodes(
    plan.clashes.length + plan.strays.length > 0
      ? undefined
      : {
          key: reading.key + JSON.stringify([map, ignore, against, locale]),
          ask: () => aboutUpload(path, post(`${path}/codes`, asked)),
        },
  );
  const columns = (found.value ?? []).filter(
    ({ name, heading }) => uses[opened.headings.indexOf(heading)] === GIVES + name,
  );
  const codes = columns.flatMap((column) => codesOf(column, translations, graph));
  const translate = (changed: readonly Code[]): void => {
    const kept = (opened.choices.translations ?? []).filter(
      (each) => !changed.some(({ name, cell }) => isOfCell(each, name, cell)),
    );
    const added = changed.flatMap(({ name, cell, value }) =>
      value === undefined ? [] : [{ name, cell, value }],
    );
    choose({ translations: [...kept, ...added] });
  };
  const suggestions = codes.filter(isPending).flatMap((code) => {
    const meaning = likelyMeaning(code.cell, code.meanings);
    return meaning ? [{ code: { ...code, value: meaning.value }, title: meaning.title }] : [];
  });
  const rowOf = (code: Code): ReactNode[] => {
    const { heading, cell, rows, isBlank, meanings, value } = code;
    const shown = cell || t("emptyCell");
    return [
      heading,
      <b>{shown}</b>,
      rows === undefined ? "—" : figure(rows),
      <Select
        bare
        label={t("meaningOf", { cell: shown, heading })}
        value={value === undefined ? "" : MEANS + value}
        choices={[
          ["", t(isBlank ? "noValue" : "untranslated")],
          ...meanings.map((each) => [MEANS + each.value, each.title] as const),
          ...(isBlank && value !== "" ? [] : [[MEANS, t("noValue")] as const]),
        ]}
        onChange={(chosen) =>
          translate([{ ...code, value: chosen ? chosen.slice(MEANS.length) : undefined }])
        }
      />,
    ];
  };
  const pending = codes.filter(isPending).length;
  const table: ReactElement = (
    <>
      <h3>{t("codes")}</h3>
      <p className={pending > 0 ? "caution-text" : "hint"}>
        {pending > 0 ? t("codesPending", { count: pending }) : t("codesSettled")}
      </p>
      <Table
        className="matching tall"
        label={t("codes")}
        head={[t("column"), t("code"), t("rows"), t("meaning")]}
        isFigure={(column) => column === 2}
        rows={codes.map(rowOf)}
      />
    </>
  );
  const isSearching = !found.isCurrent && plan.clashes.length + plan.strays.length === 0;
  return (
    <>
      {codes.length > 0 && table}
      {suggestions.length > 0 && (
        <div className="row">
          <button type="button" onClick={() => translate(suggestions.map(({ code }) => code))}>
            {t("takeSuggestions")}
          </button>
          <span className="soft">
            {suggestions.map(({ code, title }) => `${code.cell} → ${title}`).join("; ")}
          </span>
        </div>
      )}
      {columns
        .filter(({ hasMore }) => hasMore)
        .map(({ heading }) => (
          <Notice key={heading} tone="caution">
            {t("tooManyCodes", { heading })}
          </Notice>
        ))}
      <p className="hint searching" role="status">
        {isSearching && t("searchingCodes")}
      </p>
    </>
  );
}
