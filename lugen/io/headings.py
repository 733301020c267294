"""What a column's heading says: its name, and its unit."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from ..errors import InputError
from .units import DATUM, convertible, factor, quantities

_BRACKET = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_BREAK = r"[\s_,;:()\[\]]|[.-](?=[A-Za-z])"
# A word, which also ends at a capital in camelCase.
_WORD = re.compile(rf"(?:(?!{_BREAK}).)+?(?:(?<=[a-z])(?=[A-Z])|(?={_BREAK}|$))")
_AFTER_UNIT = re.compile(
    rf"(above|below|over|from|after|since|re[fl]\w*)\b.*|(({DATUM}|datum|\d+)( |$))*", re.IGNORECASE
)
_NO_UNIT = re.compile(rf"{DATUM}|-*", re.IGNORECASE)
# Signs of a unit that lugen cannot convert, or cannot tell from the name. They are looked for in
# lower case.
_UNKNOWN = {
    "s": r"\b(weeks?|months?|ticks?|frames?|samples?|steps?|[nuμ]s|(micro|nano)seconds?)\b",
    "m": r"(?<= )(hpa|kpa|pa|[md]bar|psi|yd|yards|volts|cfs)\b"
    r"|\b(level|stage|height|depth|elev|wl|eta|z)(ft|feet|cm|mm)\b",
    "m3/s": r"(?<= )(gpm|mld|tcm|\w+/\w+|(m3|ft3|l|ml) \w+)$",
    "m/s": r"(?<= )(kmh|mm|\w+/\w+)$",
    "Pa": r"(?<= )(bar|psi|atm|mmhg)$",
}
_LONGEST_UNIT = 4  # words, as in "cubic feet per second"


@dataclass(frozen=True)
class _Mention:
    """A unit somewhere in a heading."""

    text: str
    start: int
    bracketed: bool
    tail: str  # what follows it, in words

    @property
    def in_place(self) -> bool:
        """Whether it stands where a unit usually does: in brackets, or after the name."""
        return self.bracketed or bool(_AFTER_UNIT.fullmatch(self.tail))


def plain_letters(text: str) -> str:
    """The text without full-width brackets, or signs such as ㎝ that stand for several letters."""
    return unicodedata.normalize("NFKC", text)


def _mentions(heading: str) -> Iterator[_Mention]:
    """The possible units: whatever brackets hold, then the words outside them that spell one."""
    for match in _BRACKET.finditer(heading):
        yield _Mention(match[1].strip(), match.start(), True, "")
    outside = _BRACKET.sub(lambda match: " " * len(match[0]), heading)
    # As in "level / cm".
    if (slash := re.fullmatch(r"([^/]+)/(.+)", outside)) and quantities(slash[2]):
        numerator = re.split(r"[\s_,]", slash[1].strip())[-1]
        if not quantities(f"{numerator}/{slash[2]}"):
            outside = f"{slash[1]} {slash[2]}"
    words, first = list(_WORD.finditer(outside)), 0
    while first < len(words):
        for last in reversed(range(first, min(first + _LONGEST_UNIT, len(words)))):
            text = outside[words[first].start() : words[last].end()]
            # A capital letter is more likely part of a name, as in "Buoy H".
            if (
                text.lower() != "in"
                and not (len(text) == 1 and text.isupper())
                and quantities(text)
            ):
                yield _Mention(
                    text,
                    words[first].start(),
                    False,
                    " ".join(word[0] for word in words[last + 1 :]),
                )
                first = last
                break
        first += 1


def name_of(heading: str) -> str:
    """A heading without its unit and what follows that."""
    placed = [mention for mention in _mentions(heading) if mention.in_place and mention.start]
    units = [
        mention
        for mention in placed
        if any(factor(mention.text, si) for si in ("m", "s", "m/s", "m3/s", "Pa"))
    ]
    if not placed:
        return heading
    name = heading[: units[-1].start if units else placed[-1].start]
    return re.sub(r"( in)?[\s_,;:/]*$", "", name.rstrip()) or heading


def unit_of(heading: str, si: str, key: str, is_name: bool = False) -> str | None:
    """The unit that a heading states for a quantity. If it only hints at one, `key` is asked for.

    `is_name` says that the whole heading is known as a name, as a gauge called "Ft Myers" is.
    """
    if not convertible(si):
        return None
    spelled = (
        re.sub(r"(?<=[ _])[HD]$", lambda match: match[0].lower(), heading) if si == "s" else heading
    )
    mentions = [mention for mention in _mentions(spelled) if not _NO_UNIT.fullmatch(mention.text)]
    if is_name:
        mentions = [
            mention
            for mention in mentions
            if mention.bracketed or (mention.start and not mention.tail)
        ]
    fitting = [mention for mention in mentions if factor(mention.text, si)]
    stated = [mention for mention in fitting if mention.bracketed] or [
        m for m in fitting if m.in_place
    ]
    if len({factor(mention.text, si) for mention in stated}) == 1 and heading not in ("h", "d"):
        return stated[0].text
    hints = [mention.text for mention in fitting if factor(mention.text, si) != 1]
    if not is_name:
        unknown = _UNKNOWN.get(si, r"(?<= )\w+/\w+$")
        others = (mention for mention in mentions if mention not in fitting)
        hints += [
            m.text for m in others if m.bracketed or (m.start and not m.tail and len(m.text) > 3)
        ]
        hints += [match[0] for match in re.finditer(unknown, heading.lower().replace("_", " "))]
    if hints:
        raise InputError(
            f"the heading {heading[:60]!r} hints at the unit {hints[0][:40]!r}, "
            "which cannot be settled as one that "
            f"converts to {si}. Set `{key}`."
        )
    return None


def unit_above(preamble: list[str], si: str, key: str) -> str | None:
    """The unit that the lines above a table state for all of it.

    If they only hint at one, `key` is asked for.
    """
    label = r"time[ _]?units?" if si == "s" else r"(?<!time )(?<!time_)\bunits?(?: of measure\w*)?"
    lead = r"\btimes?\b[a-z ]{0,12}\bin " if si == "s" else r"\bin "
    for line in preamble if convertible(si) else ():
        if match := re.search(
            rf"{label}[\"']?\s*[:=,;\t][\s\"']*([^,;\t\"']+)", line, re.IGNORECASE
        ):
            if factor(unit := match[1].strip(), si):
                return unit
            if not quantities(unit) and unit.lower() not in ("metric", "si"):
                raise InputError(
                    f"the line {line.strip()[:80]!r} states a unit that lugen does not know. "
                    f"Set `{key}`."
                )
    for line in preamble:
        hints = [
            *_BRACKET.findall(line),
            *re.findall(rf"{lead}((?:cubic \w+ per )?[\w/^³]+)", line, re.IGNORECASE),
        ]
        hints += re.findall(r"_([a-z3]{2,})\b", line)
        if any(len(hint) > 1 or hint == "h" for hint in hints if factor(hint, si) not in (None, 1)):
            raise InputError(
                f"the line {line.strip()[:80]!r} hints at a unit that no column states. "
                f"Set `{key}`."
            )
    return None
