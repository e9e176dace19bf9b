# Pages that hold no facts are not laid out, which saves much of the time spent on vector drawings.

# Titles of such pages, in capitals as printed.
titles: [PACKAGE MATERIALS INFORMATION, EXAMPLE BOARD LAYOUT, EXAMPLE STENCIL DESIGN, GENERIC PACKAGE VIEW,
         LAND PATTERN DATA, THERMAL PAD MECHANICAL DATA]

# Words that keep a page of graphs from being passed over, because a table may stand among them.
table_words: [symbol, parameter, unit, units, description, function, bit, table, 单位, 符号, 表]
