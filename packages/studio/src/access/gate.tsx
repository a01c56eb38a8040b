import { type ReactNode, useEffect, useState } from "react";
import { underReview } from "../review/submissions.js";
import { mustSignIn } from "../state/api.js";
import { workspace } from "../state/draft.js";
import { linkTo, route } from "../state/route.js";
import { useStore } from "../state/store.js";
import "./access.css";
import { SessionBar } from "./session-bar.js";
import { readSession, user } from "./session.js";
import { SignIn } from "./sign-in.js";

/** Shows the studio to whoever may see it, less what they cannot do. It is the server that enforces that. */
export function Gate({ children }: { children: ReactNode }): ReactNode {
  const [isKnown, setKnown] = useState(false);
  const person = useStore(user);
  const isRefused = useStore(mustSignIn);
  const reviewed = useStore(underReview);
  const [screen, shown] = useStore(route);
  useEffect(() => {
    // Any fault but a missing token recurs when the studio loads, and is shown there.
    void readSession()
      .catch(() => undefined)
      .then(() => setKnown(true));
  }, []);
  // An original has no draft of its own, since changes to it go in its extension.
  const isOriginal = useStore(workspace)?.changedIn !== undefined;
  const isReader = person?.role === "reader" || isOriginal;
  useEffect(() => {
    const isOwnDraft = screen === "edit" || (screen === "review" && !shown);
    if (isReader && (isOwnDraft || screen === "review")) location.replace(linkTo());
    else if (reviewed && isOwnDraft) location.replace(linkTo("review", reviewed.id));
  }, [isReader, reviewed, screen, shown]);
  if (isRefused) return <SignIn hasEnded={person !== undefined} />;
  if (!isKnown) return null;
  return (
    <div data-reads-only={isReader} data-edits={!isReader && !reviewed}>
      {person && <SessionBar {...person} />}
      {children}
    </div>
  );
}
