# Words in the headers of package dimension tables.
bounds:
  min: [min, minimum, 最小值, 最小]
  nom: [nom, nominal, typ, typical, mod, nor, normal, 典型值, 典型, 标准值, 标准, 公称值, 标称值, 正常值, 正常, 中间值, 標準]
  max: [max, maximum, 最大值, 最大]

units:
  mm: [mm, millimeter, millimeters, millimetre, millimetres, milimeter, milimeters, millmeters, 毫米, 公制]
  inch: [inch, inches, 英寸, 英制]
  mil: [mil, mils]
  um: [µm, micron, microns, micrometers]

# Marks on a value that has no limits.
nominal_marks: [BSC, B.S.C, basic, REF, TYP, NOM, T.P., TP, reference]

# Header words that name neither a package nor a variation.
fillers: [dimension, dimensions, dim, dims, limits, in, unit, units, symbol, symbols, size, value, values, common, ref, spec, 尺寸, 单位]

# A note that states the unit has one of these before it.
unit_notes: [dimension, dimensions, dim, unit, units, measurements, 单位, 尺寸]

# Headings above package drawings.
headings: [package, packaging, outline, mechanical, dimension, 封装, 外形, 尺寸]

# What tells two drawings of one package apart: its form, or else how it is packed.
forms: [straight lead, bent lead, formed lead, punched, sawn]
packings: [bulk, ammo]

# Tables of the same look that do not measure the package.
other_drawings: [tape, reel, carrier, coordinate, 编带, 卷盘, 载带]
land_patterns: [land pattern, footprint, solder pad, pad layout, stencil]
other_symbols: [A0, B0, K0, P0, Ao, Bo, Ko, Po]

# Headers of the column of letters, and of a column that says which pin count a row is for.
symbol_headers: [dim, dims]
count_headers: ["N", pins, leads]
tolerance_headers: [tolerance, tolerances, tol, 公差]

# Symbols that count pins or name angles, and descriptions that say so.
counts: ["N", "n", ND, NE, Nd, Ne, MD, ME]
not_lengths: [angle, number of, count, degrees]
