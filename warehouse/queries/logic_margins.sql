-- Noise margins when a 1.8 V processor drives the inputs, with outputs of at least 1.35 V high and at most 0.35 V low.
-- A part with a negative margin needs a level shifter.
SELECT part, round(1.35 - logic_high, 3) AS high_margin_v, round(logic_low - 0.35, 3) AS low_margin_v
FROM comparison
WHERE logic_high IS NOT NULL AND logic_low IS NOT NULL
ORDER BY least(high_margin_v, low_margin_v), part;
