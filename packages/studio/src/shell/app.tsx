import { type ReactElement, useEffect, useRef } from "react";
import { Browse } from "../browse/browse.js";
import { Calculate } from "../calculate/calculate.js";
import { Edit } from "../edit/edit.js";
import { Export } from "../export/export.js";
import { Home } from "../home/home.js";
import { Notice } from "../parts/notices/notices.js";
import { Recalculate } from "../recalculate/recalculate.js";
import { DraftNotices } from "../review/draft-notices.js";
import { Review } from "../review/review.js";
import { draftIsKept, workspace } from "../state/draft.js";
import { language } from "../state/language.js";
import { linkTo, route } from "../state/route.js";
import { rules } from "../state/rules.js";
import { useStore } from "../state/store.js";
import { showsNames } from "../state/voice.js";
import { Timeline } from "../timeline/timeline.js";
import { Boundary } from "./boundary.js";
import { Header, type ScreenName } from "./header.js";
import { t } from "./messages.js";
import { NewRules } from "./new-rules.js";
import { Opening } from "./opening.js";
import "./shell.css";

const SCREENS: Readonly<Record<ScreenName, () => ReactElement>> = {
  home: Home,
  timeline: Timeline,
  rules: Browse,
  calculate: Calculate,
  recalculate: Recalculate,
  edit: Edit,
  review: Review,
  export: Export,
};

/** Says which rules the figures on screen come from, whenever a draft could leave a doubt. */
function WhichRules(): ReactElement | null {
  const { problems, applied, graph } = useStore(rules);
  if (problems.length > 0)
    return (
      <Notice tone="caution">
        {t(graph ? "showingSaved" : "doesNotLoad")} <a href={linkTo("edit")}>{t("seeFaults")}</a>
      </Notice>
    );
  return applied.length === 0 ? null : (
    <Notice tone="info">
      {t("showingDraft")} <a href={linkTo("review")}>{t("reviewAndSave")}</a>
    </Notice>
  );
}

export function App(): ReactElement {
  const [spoken, opened, { graph }, [asked = "", ...shown]] = [
    useStore(language),
    useStore(workspace),
    useStore(rules),
    useStore(route),
  ];
  const kept = useStore(draftIsKept);
  const main = useRef<HTMLElement>(null);
  useStore(showsNames);
  const name = (Object.hasOwn(SCREENS, asked) ? asked : "home") as ScreenName;
  const [Screen, editing] = [SCREENS[name], name === "edit" || name === "review"];
  useEffect(() => {
    document.documentElement.lang = spoken;
    document.title = `${t(name)} · Vigencia`;
  }, [spoken, name]);
  const started = useRef(false);
  const place = linkTo(name, ...shown);
  useEffect(() => void scrollTo(0, 0), [place]);
  useEffect(() => {
    // The link that led here, or the button that saved, may be gone, and a keyboard would start again from the top of the page.
    if (started.current && document.activeElement === document.body)
      main.current?.focus({ preventScroll: true });
    started.current = opened !== undefined;
  }, [place, opened?.version]);
  return (
    <>
      <Header screen={name} onSkip={() => main.current?.focus()} />
      <main ref={main} tabIndex={-1} className="stack">
        <Opening />
        {!kept && <Notice tone="fault">{t("notKept")}</Notice>}
        {opened && <NewRules />}
        {opened && <DraftNotices />}
        {opened && !editing && <WhichRules />}
        {opened && (graph || editing || name === "home") && (
          <Boundary key={`${opened.id} ${name}`}>
            <Screen />
          </Boundary>
        )}
      </main>
    </>
  );
}
