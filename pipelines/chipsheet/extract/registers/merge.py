"""One fact for each register and field, from all the tables that speak of it."""

from __future__ import annotations

from dataclasses import replace
from difflib import SequenceMatcher

from chipsheet.extract.registers.drafts import Draft, FieldDraft
from chipsheet.extract.registers.notation import Bits, KnownBits, parse_reset, printed_width, value_of
from chipsheet.extract.registers.pieces import as_own_byte, whole_fields
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding
from chipsheet.facts.registers import Register, RegisterField


class RegisterFile:
    """The registers found so far. Add the maps first: captions are matched against them."""

    def __init__(self, words: RegisterWords) -> None:
        self._words = words
        self._registers: list[Draft] = []
        self._by_address: dict[int | None, list[Draft]] = {}
        self._by_name: dict[str, list[Draft]] = {}

    def add(self, draft: Draft) -> bool:
        """False if nothing says which register the draft is."""
        key = self._words.name_key(draft.name)
        for address in draft.other_addresses:
            self.add(replace(draft, address=address, other_addresses=[], fields=list(draft.fields)))
        if known := self._named(draft, key) if draft.address is None else self._at_address(draft, key):
            for register in known:
                _merge(register, draft)
                self._by_name.setdefault(key, [register])
            return True
        has_addresses = any(address is not None for address in self._by_address)
        if draft.address is None and (has_addresses or not key or not self._words.register.search(draft.name)):
            return False
        self._registers.append(draft)
        self._by_address.setdefault(draft.address, []).append(draft)
        self._by_name.setdefault(key, []).append(draft)
        return True

    def _named(self, draft: Draft, key: str) -> list[Draft]:
        """By name; a title such as "HIGH and LOW register" is about two."""
        if key and len(self._by_name.get(key, [])) == 1:
            return self._by_name[key]
        names = [self._by_name.get(self._words.name_key(name), []) for name in draft.name.lower().split(" and ")]
        return [found[0] for found in names] if len(names) > 1 and all(len(found) == 1 for found in names) else []

    def _at_address(self, draft: Draft, key: str) -> list[Draft]:
        def likeness(register: Draft) -> float:
            other = self._words.name_key(register.name)
            if not key or not other:
                return 0.5
            return 1 if key == other else 0.9 if key.startswith(other) else SequenceMatcher(None, key, other).ratio()

        candidates = [
            register
            for register in self._by_address.get(draft.address, [])
            if _may_share_bank(draft, register) and {register.access, draft.access} != {"r", "w"}
        ]
        best = max(candidates, key=likeness, default=None)
        # A caption may word a name quite differently from the map; a second map that does so is of another page.
        is_sure = len(candidates) == 1 and not draft.in_map and candidates[0].bank is None
        return [best] if best and (is_sure or likeness(best) >= (0.5 if not draft.in_map or not key else 0.8)) else []

    def facts(self) -> list[Fact]:
        """Bank by bank, in the order of their addresses."""
        banks = list(dict.fromkeys(draft.bank for draft in self._registers))
        kept = [draft for draft in self._registers if self._is_real(draft)]
        kept.sort(key=lambda draft: (banks.index(draft.bank), draft.address or 0))
        return [fact for draft in kept for fact in _facts(as_own_byte(draft, self._neighbours(draft)))]

    def _neighbours(self, draft: Draft) -> list[Draft]:
        addresses = () if draft.address is None else (draft.address - 1, draft.address + 1)
        return [other for address in addresses for other in self._by_address.get(address, [])]

    def _is_real(self, draft: Draft) -> bool:
        if draft.address is None and not draft.fields:
            return False
        if draft.name:
            return not self._words.is_reserved(draft.name)
        return any(field.name and (field.listed or not draft.in_map) for field in draft.fields)


def _may_share_bank(draft: Draft, register: Draft) -> bool:
    """A title may give the page that the map leaves out, or words otherwise."""
    if draft.bank in (None, register.bank):
        return True
    return not draft.in_map and register.in_map and register.name == draft.name


def _merge(register: Draft, other: Draft) -> None:
    register.name = register.name or other.name
    register.width = register.width or other.width
    register.access = register.access or other.access
    register.description = register.description or other.description
    if not register.reset_text:
        register.reset_text, register.reset_radix = other.reset_text, other.reset_radix
    register.reset_bits = other.reset_bits | register.reset_bits
    register.top_bit = max(register.top_bit, other.top_bit)
    register.fields += other.fields


def _distinct_fields(drafts: list[FieldDraft]) -> list[FieldDraft]:
    """No two fields share a bit: the surer or earlier wins, and takes what only the other gives."""
    owners: dict[int, FieldDraft] = {}
    for draft in sorted(drafts, key=lambda draft: not draft.listed):
        rival = next((owners[bit] for bit in draft.bits.positions if bit in owners), None)
        if rival is None:
            owners |= dict.fromkeys(draft.bits.positions, draft)
        elif rival.bits == draft.bits:
            rival.access = rival.access or draft.access
            rival.description = rival.description or draft.description
    return [draft for bit, draft in sorted(owners.items(), reverse=True) if bit == draft.bits.high and draft.name]


def _width(draft: Draft) -> int | None:
    printed = printed_width(draft.reset_text, draft.reset_radix)
    if draft.width or draft.top_bit < 0:
        return draft.width or printed
    return max(draft.top_bit + 1, printed or 0, 8 if draft.addressing == "bus" else 0)


def _facts(draft: Draft) -> list[Fact]:
    width, fields = _width(draft), whole_fields(_distinct_fields(draft.fields), draft.name)
    whole = Bits((width or 8) - 1, 0)
    stated = parse_reset(draft.reset_text, whole, draft.reset_radix)
    # A map may print a wide register byte by byte, and then its reset value says nothing of the upper ones.
    printed = printed_width(draft.reset_text, draft.reset_radix) or whole.width
    known = draft.reset_bits | stated | {bit: level for bit, level in draft.reset_bits.items() if bit >= printed}
    register = Register(
        place=draft.place,
        source_text=draft.source_text,
        name=draft.name or f"0x{draft.address:02X}",
        address=draft.address,
        last_address=draft.last_address,
        bank=draft.bank,
        addressing=draft.addressing,
        bits=width,
        access=draft.access or _access_of(fields),
        reset=value_of(known, whole),
        description=draft.description,
    )
    disputed = [
        field
        for field in fields
        if any(known.get(bit) != draft.reset_bits.get(bit, known.get(bit)) for bit in field.bits.positions)
    ]
    return [
        register,
        *(_field(register, field, known) for field in fields),
        *(_dispute(register, field, draft.reset_bits, known) for field in disputed[:1]),
    ]


def _access_of(fields: list[FieldDraft]) -> str | None:
    accesses = {field.access for field in fields}
    if not accesses or None in accesses:
        return None
    return accesses.pop() if len(accesses) == 1 else "rw"


def _field(register: Register, field: FieldDraft, known: KnownBits) -> RegisterField:
    return RegisterField(
        place=field.place,
        source_text=field.source_text,
        register=register.name,
        address=register.address,
        bank=register.bank,
        name=field.name,
        high_bit=field.bits.high,
        low_bit=field.bits.low,
        access=field.access or register.access,
        reset=value_of(known, field.bits),
        description=field.description,
    )


def _dispute(register: Register, field: FieldDraft, own: KnownBits, whole: KnownBits) -> Finding:
    def binary(levels: KnownBits) -> str:
        return "".join(str(levels.get(bit, "x")) for bit in sorted(field.bits.positions, reverse=True))

    return Finding(
        place=field.place,
        source_text=field.source_text,
        rule="contradiction_register_reset",
        message=f"{field.name} resets to {binary(own)}b ({field.place}), but the reset value of its register, "
        f"{register.name}, makes it {binary(whole)}b ({register.place}). The register's is used.",
        other_page=register.place.page,
        other_line=register.place.line,
    )
