"""A register file, and an object with the methods of smbus2.SMBus in front of it."""

import errno
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, Self

from chipsheet.sim.behaviour import Register, RegisterFile
from chipsheet.sim.blocks.bank import Bank, field_mask
from chipsheet.sim.blocks.base import Block
from chipsheet.sim.core import Core
from chipsheet.sim.currents import Effect
from chipsheet.sim.errors import NotModelledError
from chipsheet.sim.notes import not_modelled

_LONGEST_BLOCK = 32
_READ_FLAG = 0x0001
_NO_ACKNOWLEDGE = getattr(errno, "EREMOTEIO", errno.EIO)


class RegisterFileBlock(Block):
    """Byte transfers from a pointer, as most I2C and SPI parts do them."""

    def __init__(self, core: Core, file: RegisterFile) -> None:
        super().__init__(core, (), ())
        self.file = file
        self.registers = tuple(each for register in file.registers for each in _run(register))
        self.bank = Bank(core.behaviour, self.registers, unprinted_reset=None)
        self._at: dict[int, list[int]] = {}
        for index, register in enumerate(self.registers):
            self._at.setdefault(register.address, []).append(index)
        self.state = self.bank.state
        self.pointer = min((register.address for register in file.registers), default=0)

    def reset(self) -> None:
        self.bank.reset()
        self.change(self.bank.state)

    def effects(self) -> Iterable[Effect]:
        return self.bank.effects()

    def read(self, length: int) -> list[int]:
        data: list[int] = []
        while len(data) < length:
            index = self._find("r")
            register, value = self.registers[index], self.bank.values[index]
            if register.access == "w":
                self._report("read_of_write_only", register, f"{register.name} is write-only, and was read")
                raise NotModelledError(f"{self.core.behaviour.part}: {register.name} is write-only")
            if value is None:
                problem = f"{register.name} has no known reset value; write it, or give it one with chip.preset()"
                raise not_modelled(self.core.behaviour, "register_file", problem)
            data += (value % (1 << register.bits)).to_bytes(_width(register), self.file.byte_order)
            self._advance(register, more=len(data) < length)
        return data[:length]

    def write(self, data: bytes) -> None:
        while data:
            index = self._find("w")
            register = self.registers[index]
            chunk, data = data[: _width(register)], data[_width(register) :]
            if len(chunk) < _width(register):
                self._report("short_write", register, f"{register.name} has {register.bits} bits, and got too few")
            elif register.access == "r":
                self._report("write_to_read_only", register, f"{register.name} is read-only, and was written")
            else:
                self._store(index, int.from_bytes(chunk, self.file.byte_order))
            self._advance(register, more=bool(data))

    def _store(self, index: int, value: int) -> None:
        register, old = self.registers[index], self.bank.values[index]
        for field in register.fields:
            if field.access == "r":
                kept = (field.reset or 0) << field.low_bit if old is None else old
                value = value & ~field_mask(field) | kept & field_mask(field)
        self.bank.write(index, value % (1 << register.bits))
        self.change(self.bank.state)
        self.core.emit("write", register.name, self.bank.values[index])

    def _advance(self, register: Register, more: bool) -> None:
        # Parts with wide registers keep their pointer, so that one can be polled.
        if more or _width(register) == 1:
            self.pointer += 1

    def _find(self, use: str) -> int:
        """The register at the pointer. A read-only and a write-only register may share an address."""
        registers = self.registers
        found = [index for index in self._at.get(self.pointer, ()) if self._on_page(registers[index])]
        found = [index for index in found if use in (registers[index].access or "rw")] or found
        if len(found) == 1:
            return found[0]
        names = " and ".join(registers[index].name for index in found)
        problem = f"{names} share the address" if found else "no register was derived at the address"
        raise not_modelled(self.core.behaviour, "register_file", f"{problem} {self.pointer:#04x}")

    def _on_page(self, register: Register) -> bool:
        if register.page is None or self.file.page_register not in self._at:
            return True
        return register.page == self.bank.values[self._at[self.file.page_register][0]]

    def _report(self, rule: str, register: Register, message: str) -> None:
        self.core.report(rule, register.name, register.source, lambda: message)


def _run(register: Register) -> list[Register]:
    if register.count == 1:
        return [register]
    return [
        replace(register, name=f"{register.name}[{offset}]", address=register.address + offset, count=1)
        for offset in range(register.count)
    ]


def _width(register: Register) -> int:
    return (register.bits + 7) // 8


class SMBus:
    """Stands in for smbus2.SMBus. As on the wire, a word is sent low byte first, whatever the chip's order."""

    def __init__(self, block: RegisterFileBlock) -> None:
        self._block = block

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def open(self, bus: int | str) -> None:
        """There is no device to open."""

    def close(self) -> None:
        """There is no device to close."""

    def write_quick(self, i2c_addr: int, force: bool | None = None) -> None:
        self._transfer(i2c_addr, [])

    def read_byte(self, i2c_addr: int, force: bool | None = None) -> int:
        return self._transfer(i2c_addr, [], 1)[0]

    def write_byte(self, i2c_addr: int, value: int, force: bool | None = None) -> None:
        self._transfer(i2c_addr, [value])

    def read_byte_data(self, i2c_addr: int, register: int, force: bool | None = None) -> int:
        return self._transfer(i2c_addr, [register], 1)[0]

    def write_byte_data(self, i2c_addr: int, register: int, value: int, force: bool | None = None) -> None:
        self._transfer(i2c_addr, [register, value])

    def read_word_data(self, i2c_addr: int, register: int, force: bool | None = None) -> int:
        return int.from_bytes(self._transfer(i2c_addr, [register], 2), "little")

    def write_word_data(self, i2c_addr: int, register: int, value: int, force: bool | None = None) -> None:
        self._transfer(i2c_addr, [register, value & 0xFF, value >> 8])

    def read_i2c_block_data(self, i2c_addr: int, register: int, length: int, force: bool | None = None) -> list[int]:
        _check_length(length)
        return self._transfer(i2c_addr, [register], length)

    def write_i2c_block_data(
        self, i2c_addr: int, register: int, data: Sequence[int], force: bool | None = None
    ) -> None:
        _check_length(len(data))
        self._transfer(i2c_addr, [register, *data])

    def read_block_data(self, i2c_addr: int, register: int, force: bool | None = None) -> list[int]:
        """As on the wire, the first byte read is taken as the length."""
        [length] = self._transfer(i2c_addr, [register], 1)
        _check_length(length)
        return self._transfer(i2c_addr, [register], 1 + length)[1:]

    def write_block_data(self, i2c_addr: int, register: int, data: Sequence[int], force: bool | None = None) -> None:
        """As on the wire, the length goes first, and a plain register file stores it like any other byte."""
        _check_length(len(data))
        self._transfer(i2c_addr, [register, len(data), *data])

    def i2c_rdwr(self, *i2c_msgs: Any) -> None:
        """Carry out smbus2.i2c_msg reads and writes."""
        for message in i2c_msgs:
            if message.flags & _READ_FLAG:
                for index, byte in enumerate(self._transfer(message.addr, [], message.len)):
                    message.buf[index] = bytes([byte])
            else:
                self._transfer(message.addr, list(message))

    def _transfer(self, address: int, sent: Sequence[int], length: int = 0) -> list[int]:
        block = self._block
        if not block.active or address not in (block.file.bus_addresses or (address,)):
            raise OSError(_NO_ACKNOWLEDGE, f"{block.core.behaviour.part} does not acknowledge {address:#04x}")
        if data := bytes(sent):
            block.pointer = data[0]
            block.write(data[1:])
        return block.read(length)


def _check_length(length: int) -> None:
    if length > _LONGEST_BLOCK:
        raise ValueError(f"an SMBus block cannot be longer than {_LONGEST_BLOCK} bytes")
