import type { ReactElement, ReactNode } from "react";

interface Props {
  label: string;
  head: readonly ReactNode[];
  rows: readonly (readonly ReactNode[])[];
  /** Which columns hold figures. */
  isFigure?: (column: number) => boolean;
  className?: string;
}

export function Table({ label, head, rows, isFigure, className = "" }: Props): ReactElement {
  const classOf = (column: number): string | undefined =>
    isFigure?.(column) ? "figure" : undefined;
  return (
    <div className={`table ${className}`} role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {head.map((cell, column) =>
              cell ? (
                <th key={column} scope="col" className={classOf(column)}>
                  {cell}
                </th>
              ) : (
                <td key={column} />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Terms and what is said of each. Those with nothing to say are left out. */
export function Facts({ of }: { of: readonly (readonly [string, ReactNode])[] }): ReactElement {
  const said = of.filter(([, fact]) => (Array.isArray(fact) ? fact.length > 0 : fact));
  return (
    <dl className="facts">
      {said.map(([term, fact]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{fact}</dd>
        </div>
      ))}
    </dl>
  );
}
