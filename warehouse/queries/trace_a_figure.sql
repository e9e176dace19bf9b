-- Where each part's quiescent current in the matrix comes from, and under what conditions it was taken.
SELECT part, display, bound, conditions, file, page, line, source_text
FROM comparison_cells
WHERE column_name = 'quiescent_current'
ORDER BY value;
