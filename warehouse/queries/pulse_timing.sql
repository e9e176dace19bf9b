-- The windows that firmware must keep to on a one-wire interface, in microseconds.
SELECT part, parameter, symbol, round(min * 1e6, 3) AS min_us, round(max * 1e6, 3) AS max_us, page, line
FROM specs
WHERE section = 'timing' AND unit = 's' AND coalesce(min, max) IS NOT NULL AND doubt IS NULL
ORDER BY part, fact_id;
