"""File names for generated modules."""

import hashlib
import keyword
import re

_PLAIN_PART = re.compile(r"[A-Z][A-Z0-9]*(-[A-Z0-9]+)*")
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")
_LONGEST_STEM = 48


def module_file_name(part: str) -> str:
    """An importable name that no other part shares, even where file names ignore case.

    A plain part number maps to its own lower case. Any other ends in a digest, after a double underscore, which
    a plain one never has.
    """
    stem = "_".join(re.findall("[a-z0-9]+", part.lower()))[:_LONGEST_STEM]
    reserved = keyword.iskeyword(stem) or _WINDOWS_DEVICE.fullmatch(stem)
    if _PLAIN_PART.fullmatch(part) and len(part) <= _LONGEST_STEM and not reserved:
        return f"{stem}.py"
    digest = hashlib.sha256(part.encode(errors="surrogatepass")).hexdigest()[:12]
    return f"{'' if stem[:1].isalpha() else 'part'}{stem}__{digest}.py"
