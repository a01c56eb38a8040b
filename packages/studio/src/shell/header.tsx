import type { ReactElement } from "react";
import { UndoRedo } from "../edit/undo.js";
import { Switch, Tick } from "../parts/controls/fields.js";
import { Chip } from "../parts/notices/notices.js";
import { draft, workspace } from "../state/draft.js";
import { language, say } from "../state/language.js";
import { linkTo } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { showsNames } from "../state/voice.js";
import icon from "./icon.svg";
import { t } from "./messages.js";

const NAMES = [
  "home",
  "calculate",
  "recalculate",
  "rules",
  "timeline",
  "edit",
  "review",
  "export",
] as const;
export type ScreenName = (typeof NAMES)[number];

export function Header({
  screen,
  onSkip,
}: {
  screen: ScreenName;
  onSkip: () => void;
}): ReactElement {
  const [opened, { graph }, { length }] = [useStore(workspace), useStore(rules), useStore(draft)];
  return (
    <header className="masthead">
      <button className="skip" onClick={onSkip}>
        {t("skip")}
      </button>
      <div className="row">
        <img src={icon} alt="" width={26} height={26} />
        <strong className="brand">Vigencia</strong>
        <span className="which">
          <span className="rulebook">{say(graph?.title) || graph?.name}</span>
          {opened && (
            <Chip>{opened.bundled ? t("bundled") : t("folder", { folder: opened.folder })}</Chip>
          )}
          {opened?.readOnly && <Chip tone="caution">{t("readOnly")}</Chip>}
        </span>
        <UndoRedo />
        <Tick label={t("showNames")} checked={showsNames.get()} onChange={showsNames.set} />
        <Switch
          label={t("language")}
          value={language.get()}
          onChange={language.set}
          choices={[
            ["es", "Español"],
            ["en", "English"],
          ]}
        />
      </div>
      <nav aria-label={t("screens")}>
        {NAMES.map((name) => (
          <a key={name} href={linkTo(name)} aria-current={name === screen ? "page" : undefined}>
            {t(name)}
            {name === "review" && length > 0 && (
              <span className="count" title={t("unsaved")}>
                {length}
              </span>
            )}
          </a>
        ))}
      </nav>
    </header>
  );
}
