import { type ReactElement, useEffect, useState } from "react";
import { useTask } from "../parts/browser/hooks.js";
import { Input, Switch } from "../parts/controls/fields.js";
import { Diagnostics, Notice } from "../parts/notices/notices.js";
import { bearToken } from "../state/api.js";
import { language } from "../state/language.js";
import { useStore } from "../state/store.js";
import { t } from "./messages.js";
import { readSession } from "./session.js";

export function SignIn({ hasEnded }: { hasEnded: boolean }): ReactElement {
  const spoken = useStore(language);
  const [text, setText] = useState("");
  const task = useTask();
  useEffect(() => {
    document.documentElement.lang = spoken;
    document.title = t("title");
  }, [spoken]);
  const enter = async (): Promise<void> => {
    // What no header can carry is no part of a token, and comes with a paste from a message.
    bearToken(text.replace(/[^!-~]/g, ""));
    try {
      await readSession();
    } catch (error) {
      bearToken(undefined);
      throw error;
    }
    // Nothing of the last person's stays in the page.
    location.reload();
  };
  const isRefused = task.errors.some(({ code }) => code === "usage");
  return (
    <main className="sign-in">
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          task.run(enter);
        }}
      >
        <h1>{t("title")}</h1>
        {hasEnded && <Notice tone="caution">{t("ended")}</Notice>}
        <Input
          type="password"
          autoComplete="current-password"
          autoFocus
          label={t("token")}
          hint={t("tokenHint")}
          faults={isRefused ? [t("refused")] : []}
          value={text}
          onChange={setText}
        />
        {!isRefused && <Diagnostics of={task.errors} />}
        <div className="row">
          <button className="primary" disabled={text.trim() === "" || task.busy}>
            {t("signIn")}
          </button>
          <span className="grow" />
          <Switch
            label={t("language")}
            value={spoken}
            onChange={language.set}
            choices={[
              ["es", "Español"],
              ["en", "English"],
            ]}
          />
        </div>
      </form>
    </main>
  );
}
