-- How far the supply may overshoot its operating range before it reaches the absolute maximum.
SELECT part, supply_voltage_max, supply_voltage_limit, round(supply_voltage_limit - supply_voltage_max, 3) AS margin_v
FROM comparison
WHERE supply_voltage_max IS NOT NULL AND supply_voltage_limit IS NOT NULL
ORDER BY margin_v, part;
