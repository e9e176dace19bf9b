-- The pinouts of all 16-pin parts side by side, a column for each part.
PIVOT (
    SELECT pins.part, try_cast(number AS INTEGER) AS pin, name
    FROM pins
    JOIN packages ON packages.file = pins.file AND packages.package = coalesce(pins.package, packages.package)
    WHERE pin_count = 16 AND pin IS NOT NULL
) ON part USING min(name)
ORDER BY pin;
