// The benchmark's plain bill in SQL, from rows.csv to out.csv in the working folder, on every core.
import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create(":memory:")).connect();

// DuckDB divides decimals as binary floats, so the unit cost is made a decimal again once it is rounded.
await connection.run(`
  COPY (
    WITH tariff AS (
      SELECT round((812.35 + 403.17) / (1 - 0.035) + 512.44 * 1.0213, 2)::DECIMAL(6, 2) AS CUv
    ), costed AS (
      SELECT bills.*, CUv, CUv * consumption + 2875.10 AS cost
      FROM read_csv('rows.csv', header = true, auto_detect = false, columns = {
        account: 'BIGINT', stratum: 'TINYINT', consumption: 'DECIMAL(6, 4)'
      }) AS bills, tariff
    )
    SELECT account, stratum, consumption, round(
      cost
      - CASE stratum WHEN 1 THEN 0.6 WHEN 2 THEN 0.5 ELSE 0.0 END * least(consumption, 20.0000) * CUv
      + CASE WHEN stratum IN (5, 6) THEN 0.200 WHEN stratum = 7 THEN 0.089 ELSE 0.000 END * cost
    ) AS total
    FROM costed
  ) TO 'out.csv' (HEADER)`);
