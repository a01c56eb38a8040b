import { Decimal, formatPeriod } from "@vigencia/dsl";
import { changesOfLaw, formatQuantity, formatValue } from "@vigencia/report";
import type { Outcome } from "@vigencia/runtime";
import {
  CategoryScale,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  PointElement,
  Tooltip,
} from "chart.js";
import { type ReactElement, useEffect, useRef } from "react";
import { language } from "../state/language.js";

Chart.register(CategoryScale, LinearScale, LineController, LineElement, PointElement, Tooltip);

const [LINE, MARK] = ["#14597a", "#8a5a00"];

/** A numbered line at each change of law. */
function lawMarks(outcomes: readonly Outcome[]): Plugin<"line"> {
  const changes = changesOfLaw(outcomes);
  return {
    id: "law",
    beforeDatasetsDraw({ ctx: pen, chartArea: { top, bottom }, scales }) {
      pen.save();
      Object.assign(pen, {
        strokeStyle: MARK,
        fillStyle: MARK,
        font: "bold 11px sans-serif",
        textAlign: "center",
      });
      pen.setLineDash([3, 3]);
      for (const [count, { index }] of changes.entries()) {
        const x = scales.x!.getPixelForValue(index);
        pen.beginPath();
        pen.moveTo(x, top);
        pen.lineTo(x, bottom);
        pen.stroke();
        pen.fillText(String(count + 1), x, top - 4 - 11 * (count % 2));
      }
      pen.restore();
    },
  };
}

/** One result through a history. Floats only place the points: the figures that are shown are the run's own. */
export function HistoryChart({
  title,
  outcomes,
  answer,
  onPick,
}: {
  title: string;
  outcomes: readonly Outcome[];
  answer: number;
  onPick: (outcome: Outcome) => void;
}): ReactElement {
  const [canvas, spoken] = [useRef<HTMLCanvasElement>(null), language.get()];
  useEffect(() => {
    const values = outcomes.map(({ answers }) => answers[answer]!.value as Decimal);
    const { type } = outcomes[0]!.answers[answer]!.question;
    const chart = new Chart(canvas.current!, {
      type: "line",
      data: {
        labels: outcomes.map(({ on }) => formatPeriod(on)),
        datasets: [
          {
            data: values.map((value) => value.toNumber()),
            borderColor: LINE,
            backgroundColor: LINE,
            borderWidth: 2,
            pointRadius: values.length > 36 ? 0 : 3,
            stepped: "middle",
          },
        ],
      },
      options: {
        animation: false,
        maintainAspectRatio: false,
        layout: { padding: { top: 26 } },
        interaction: { mode: "index", intersect: false },
        onClick: (_, [point]) => point && onPick(outcomes[point.index]!),
        scales: {
          x: { grid: { display: false }, ticks: { maxRotation: 0, maxTicksLimit: 8 } },
          y: {
            beginAtZero: true,
            ticks: {
              callback: (tick) =>
                formatValue(new Decimal(tick).toSignificantDigits(12), type, spoken),
            },
          },
        },
        plugins: {
          tooltip: {
            displayColors: false,
            callbacks: {
              label: ({ dataIndex }) => formatQuantity(values[dataIndex]!, type, spoken),
            },
          },
        },
      },
      plugins: [lawMarks(outcomes)],
    });
    return () => chart.destroy();
  }, [outcomes, answer, spoken]);
  return (
    <div className="chart">
      <canvas ref={canvas} role="img" aria-label={title} />
    </div>
  );
}
