-- For each part with a current table, the pulse count, code or resistor that comes nearest to 12 mA.
SELECT part, current * 1e3 AS current_ma, pulses, code, resistance, condition, page, line
FROM settings
WHERE current > 0
QUALIFY row_number() OVER (PARTITION BY file ORDER BY abs(current - 0.012), fact_id) = 1
ORDER BY part;
