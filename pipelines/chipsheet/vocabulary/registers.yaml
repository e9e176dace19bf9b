# Header words of register tables. Case, spaces, punctuation and words in brackets do not matter.
columns:
  pulses: [address pulses, address pulse, address pulse count, address edges, address rising edges, address falling edges]
  address:
    [address, addr, addr hex, register address, register addr, reg address, reg addr, hex address, address hex, address code,
     pointer address, pointer, offset, address offset, subaddress, byte address, group address, word address, memory address,
     command address, command code, cmd code, command byte, hex code, register number, reg no, "reg #", index,
     地址, 寄存器地址]
  # "Reg" stands over addresses as often as over names: the content decides.
  register:
    [register, registers, reg, register name, reg name, byte name, acronym, register abbreviation, command name,
     寄存器, 寄存器名, 寄存器名称]
  field: [field, fields, field name, bit name, bit names, bitfield, bit field name, bit symbol, status bit name, 位名称, 位名, 字段]
  name: [name, symbol, mnemonic, label, 名称, 符号]
  bits: [bit, bits, "bit(s)", "bit #", bit no, bit number, bit position, bit range, data bit, data bits, 位, 比特, 位号]
  width: [width, size, length, no of bits, number of bits, "# bits", 位宽]
  access:
    [access, access type, type, R/W, read/write, R/W type, read and write access, attribute, attr, dir, direction, 读写, 读/写, 类型, 属性]
  reset:
    [reset, reset value, reset state, default, defaults, default value, default values, default state, default setting,
     default value after reset, value after reset, POR, POR state, POR value, POR default, power-on reset, power-on reset state,
     power-on default, power-on value, power-up default, power-up value, factory default, initial value, initial, init,
     默认值, 复位值, 缺省值, 初始值]
  field_and_description: [bit mnemonic and description, name and description, bit name and description]
  description:
    [description, descriptions, function, functions, register description, register function, bit description, comment,
     comments, description/coding, meaning, definition, operation, contents, 描述, 说明, 功能, 功能描述]
  value: [value, values, code, setting, settings, decode, 值]
  bank: [page, bank, register page, register bank, 页]
  radix: [hex, hexadecimal, binary, bin, dec, decimal]

access:
  r: [R, RO, read, read only, RC, R/C, RCLR, COR, read clears all, 只读]
  w: [W, WO, write, write only, 只写]
  rw: [RW, R/W, W/R, read/write, "write, read", read and write, R/W1C, RW1C, W1C, RWC, R/WC, RWSC, R/W/SC,
       RW1S, RW0C, RC_W0, RC_W1, AS_WC, 读写, 可读写]

# What stands in the place of a field's name where there is no field.
reserved: [reserved, res, rsv, rsvd, rsdv, resv, rfu, unused, not used, "N/A, do not use", do not use, "don't care", not implemented, do not change,
           set to 0, set to 1, must be 0, must be 1, always 0, always 1, x, "N", NA, NU, "0", "1", 保留, 未使用]

register_words: [register, 寄存器]
bank_words: [page, bank, pg, 页]
default_words: [default, reset value, reset state, power-on, power-up, POR value, 默认, 复位值]
all_zero: [all default values are zero, all bits default to 0]
# Addresses of the chip on its bus, not of registers.
bus_addresses: [slave address, device address, target address, chip address, I2C address]

# Parts of a caption that are not the register's name.
caption_fillers:
  [bit descriptions for the, bit description for the, bits description for the, bits description for,
   bit descriptions for, bit description for, description of the, description of, field descriptions, field description,
   bits descriptions, bits description, bit descriptions, bit description, bit definitions, bit definition, bit assignments,
   bit assignment, bit map, bit functions, descriptions, description, definitions, format, details, continued, cont'd]
