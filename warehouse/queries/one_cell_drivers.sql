-- LED drivers that run from one Li-ion cell, the most efficient first.
-- Figures carry no prefix: currents are in amperes.
SELECT part, channels, led_current * 1e3 AS led_current_ma, gains, battery_efficiency, body
FROM comparison
WHERE family = 'led_driver' AND supply_voltage_min <= 3.0 AND supply_voltage_max >= 4.2
ORDER BY battery_efficiency DESC NULLS LAST, part;
