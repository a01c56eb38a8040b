import type { ReactElement } from "react";
import { user } from "../access/session.js";
import { route } from "../state/route.js";
import { useStore } from "../state/store.js";
import { DraftList } from "./draft-list.js";
import { ExampleList } from "./examples/list.js";
import { EXAMPLES } from "./examples/saved.js";
import { OwnDraft } from "./own-draft.js";
import "./review.css";
import { LIST, underReview } from "./submissions.js";
import { Submitted } from "./submitted.js";

export function Review(): ReactElement {
  const [, shown] = useStore(route);
  const reviewed = useStore(underReview);
  const person = useStore(user);
  if (shown === EXAMPLES && !reviewed) return <ExampleList />;
  const id = person && (shown && shown !== EXAMPLES ? shown : reviewed?.id);
  if (!id) return <OwnDraft />;
  return id === LIST ? <DraftList /> : <Submitted key={id} id={id} />;
}
