# Header words of pin tables. Case, spaces and punctuation do not matter.
columns:
  # Either the number or the name: the column's content decides.
  pin: [pin, pins, "pin(s)", ball, balls, bump, bumps, terminal, terminals, pad, lead, pin out, PIN脚, 引脚, 管脚, 端子, 引腳, 接腳]
  pin_number:
    [pin no, pin nos, pin number, pin numbers, pin num, "pin #", pin id, pin nr, pin n°, pin order, ball no, ball number, "ball #",
     bump no, bump number, terminal no, terminal number, pad no, pad number, lead no, lead number, pin location,
     引脚号, 引脚编号, 引脚序号, 管脚号, 管脚编号, 管脚序号, 脚位, 脚号, 脚序, 引脚位, 管脚位, 引脚数, 腳位, 端子号, 引腳編號, 端子番号, ピン番号]
  number: ["no", number, numbers, num, "#", nr, n°, nº, location, position, 序号, 编号]
  pin_name:
    [pin name, pin names, pin symbol, pin label, ball name, bump name, terminal name, pad name, lead name, pin mnemonic, mnemonic,
     terminal symbol, pin designation, pin identification, pin code, pin name/symbol, PIN名称,
     引脚名称, 引脚名, 管脚名称, 管脚名, 引脚符号, 管脚符号, 脚位名称, 腳位名稱, 引腳名稱, 端子名, 端子名称]
  name: [name, names, symbol, symbols, signal, signal name, label, designation, identifier, 名称, 符号, 記号]
  type:
    [type, pin type, pin typ, I/O, I/O type, I/O/P, I/O/Z, direction, dir, input/output, in/out, signal type, attribute,
     类型, 引脚类型, 属性, 方向]
  description:
    [description, descriptions, function, functions, pin function, pin functions, pin description, pin descriptions,
     function description, functional description, function descriptions, pin function description, name and function,
     definition, comment, comments, explanation, purpose, details, remarks,
     功能, 说明, 描述, 功能描述, 功能说明, 引脚功能, 引脚说明, 引脚描述, 管脚描述, 管脚说明, 管脚功能, 功能定义, 定义, 機能, 說明]

# Headings and captions above pin tables.
headings:
  [pin desc, pin disc, pin function, pin config, pin assign, pin definition, pin connection, pin list, pinning, pinout,
   pin information, pin setting, pin out, pin arrangement, pin explanation, pin identif, pin detail, pin name,
   pin table, terminal desc, terminal function, terminal list, ball desc, ball assign,
   bump desc, signal desc, 引脚, 管脚, 引腳, 端子]

# Above a table of the bare die's pads, which are not the package's pins.
die_headings: [bond pad, bonding pad, pad coordinate, die pad location, chip topography]

exposed_pad:
  [EP, EPAD, ePad, exposed pad, exposed thermal pad, exposed paddle, exposed die pad, exposed pads, expose pad, thermal pad,
   thermal tab, power pad, PowerPAD, pad, paddle, tab, DAP, die attach pad, center pad, bottom pad, package base, heat slug, die bottom,
   散热片, 散热焊盘, 底部焊盘, 裸露焊盘]

active_low: [active low, low active, active at low, active when low, 低电平有效, 低有效]
# Signals that are active low with B, N or Z after their name, if their description speaks of a low level.
barred_signals: [SD, SHDN, PD, STBY, SLEEP, EN, CE, CS, SS, OE, WE, WP, RD, WR, RST, RESET, CLR, INT, IRQ, ALERT, FAULT, FLT]
active_high: [active high, high active, 高电平有效]

# Leads of discrete parts, as pinout drawings list them, with the letters that tables use for them.
terminals:
  {emitter: E, base: B, collector: C, gate: G, drain: D, source: S, anode: A, cathode: K}
# Other words that may stand in such a list.
listed_names: [input, output, ground, common, adjust, reference, GND, VIN, VOUT, ADJ, NC, "N.C.", no connection, not connected]
