-- Compared figures that the vendor does not guarantee: a typical value, with neither limit.
SELECT part, list(column_name ORDER BY column_name) AS figures
FROM comparison_cells
WHERE spec_id IS NOT NULL AND typ IS NOT NULL AND min IS NULL AND max IS NULL
GROUP BY part
ORDER BY part;
