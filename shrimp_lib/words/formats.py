"""Numbers and words as the book writes them."""

import math
import re

NO_VALUE = "\N{EN DASH}"
_SUBSCRIPTED = re.compile(r"\b([BFU])(msy|lim|usr|trigger)\b")
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def plain(text: object) -> str:
    """Escape a name or other text from a user, so that Markdown shows it as it is."""
    escaped = re.sub(r"""[\\`*_{}\[\]<>&#|~$@!^"=]|:(?=\S)""", r"\\\g<0>", " ".join(str(text).split()))
    return re.sub(r"^(\d*)([-+%(]|[.)](?= |$))", r"\1\\\2", escaped)  # these mean something only at a line's start


def subscripted(text: str, template: str) -> str:
    """Bmsy and its kin set by a template such as "{}<sub>{}</sub>"."""
    return _SUBSCRIPTED.sub(lambda found: template.format(found[1], found[2].replace("msy", "MSY")), text)


def number(value: float, digits: int = 3) -> str:
    """To significant digits, with thousands set off."""
    if not math.isfinite(value):
        return NO_VALUE
    if value == 0:
        return "0"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if -4 < int(exponent) < 9:
        written = f"{float(f'{mantissa}e{exponent}'):,.{max(digits - 1 - int(exponent), 0)}f}"
    else:
        written = f"{mantissa} \N{MULTIPLICATION SIGN} 10{str(int(exponent)).translate(_SUPERSCRIPT)}"
    return written.replace("-", "\N{MINUS SIGN}")


def exact(value: float) -> str:
    """An input, with all the digits that it was given."""
    return NO_VALUE if math.isnan(value) else f"{value:,.10g}"


def decimals(value: float, places: int = 2) -> str:
    return f"{value:z,.{places}f}".replace("-", "\N{MINUS SIGN}") if math.isfinite(value) else NO_VALUE


def floored(value: float) -> float:
    """To three digits, and never above the value: a rounded limit must still be kept."""
    if value <= 0:
        return 0.0
    unit = 10.0 ** (math.floor(math.log10(value)) - 2)
    return float(f"{math.floor(round(value / unit, 9)) * unit:.3g}")


def rounded_down(value: float) -> str:
    return number(floored(value))


def chance(probability: float) -> str:
    """A probability, which draws can never show to be 0 or 1."""
    if math.isnan(probability):
        return NO_VALUE
    if probability < 0.005:
        return "< 0.01"
    return "> 0.99" if probability > 0.995 else decimals(probability)
