# What the PDF reader needs to find columns that no rule marks.

# Words of column headings. A line made of them is a table's header.
header_words: [
  parameter, parameters, characteristic, characteristics, item, items, symbol, symbols, sym, symb, name, names,
  description, descriptions, function, functions, condition, conditions, test, testing, comment, comments, note, notes,
  remark, remarks, min, minimum, typ, typical, nom, nominal, max, maximum, unit, units, value, values, rating, ratings,
  limit, limits, range, pin, pins, "no", number, num, type, i/o, io, mnemonic, signal, terminal, ball, pad, package,
  part, device, order, ordering, marking, bit, bits, field, register, address, addr, reset, default, access, r/w, hex,
  code, dim, dimension, dimensions, ref, mm, millimeter, millimeters, millimetres, inch, inches, temp, temperature,
  spec, specification, specifications, standard, std, mode, data, por, circuit, figure, fig,
  tolerance, bump, designation, direction, orderable, status, qty, carrier, "n", and,
  引脚号, 引脚名称, 引脚名, 引脚编号, 引脚序号, 引脚说明, 引脚功能, 引脚描述, 管脚号, 管脚名称, 管脚名, 管脚说明, 管脚描述, 脚位, 编号,
  功能描述, 功能说明, 类型, 标注, 尺寸, 毫米, 英寸,
  参数, 符号, 名称, 条件, 测试条件, 最小, 典型, 最大, 最小值, 典型值, 最大值, 单位, 范围, 数值, 额定值, 说明, 描述, 功能, 引脚, 管脚,
  序号, 项目, 参数名称, 备注, 參數, 符號, 單位, 項目, 記号, 単位, 標準, 定格]

# Headings that stand in a column of their own even when set close to the next.
narrow_headers: [min, minimum, typ, typical, nom, nominal, max, maximum, unit, units, symbol, sym, 最小, 典型, 最大, 最小值,
                 典型值, 最大值, 单位, 符号]
