-- A charge pump's quiescent current at each gain. The conditions view has test conditions as numbers.
SELECT s.part, mode.low AS gain, s.typ * 1e3 AS typ_ma, s.max * 1e3 AS max_ma, s.conditions
FROM specs AS s
JOIN conditions AS mode ON mode.spec_id = s.fact_id AND mode.quantity = 'MODE'
WHERE s.parameter = 'quiescent_current' AND s.doubt IS NULL
ORDER BY s.part, gain, s.fact_id;
