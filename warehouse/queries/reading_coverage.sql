-- How much of each datasheet was understood. Look first at the files at the top.
SELECT file, status, round(100 * rows_understood / nullif(table_rows, 0)) AS percent_of_rows, specs, keyed, doubtful
FROM documents
LEFT JOIN (
    SELECT file, sum(row_count) AS table_rows, sum(rows_understood) AS rows_understood FROM source_tables GROUP BY file
) USING (file)
LEFT JOIN (
    SELECT file, count(*) AS specs, count(parameter) AS keyed, count(doubt) AS doubtful FROM specs GROUP BY file
) USING (file)
ORDER BY percent_of_rows NULLS FIRST, file;
