import { formatDay, parseSinglePeriod } from "@vigencia/dsl";
import { type ReactElement, useRef } from "react";
import { t } from "../messages.js";

interface Props {
  /** As a file writes it. The calendar opens there. */
  value: string;
  disabled?: boolean;
  onPick: (day: string) => void;
}

/** Opens the browser's calendar. Its own field stays hidden, since it shows 03/04 in an order of its choosing. */
export function DayPicker({ value, disabled, onPick }: Props): ReactElement {
  const calendar = useRef<HTMLInputElement>(null);
  const period = parseSinglePeriod(value);
  return (
    <>
      <input
        ref={calendar}
        type="date"
        tabIndex={-1}
        aria-hidden
        value={period ? formatDay(period.from) : ""}
        onChange={({ target }) => onPick(target.value)}
      />
      <button
        type="button"
        className="icon"
        aria-label={t("pickDay")}
        title={t("pickDay")}
        disabled={disabled}
        onClick={() => calendar.current?.showPicker()}
      >
        <svg viewBox="0 0 16 16" width={16} height={16} aria-hidden>
          <path
            d="M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3"
            fill="none"
            stroke="currentColor"
          />
        </svg>
      </button>
    </>
  );
}
