-- Where a datasheet is at odds with itself, with both places.
SELECT part, rule, coalesce(page, line) AS place, coalesce(other_page, other_line) AS other_place, message
FROM findings
WHERE rule LIKE 'contradiction%'
ORDER BY part, place;
