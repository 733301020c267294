"""One text of a kernel serves both precisions."""

import re

# The functions that kernels take from the language, where the rest is from the prelude.
ELEMENTARY = "exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf floor"
_FUNCTIONS = "|".join([*ELEMENTARY.split(), "ceil", "sqrt"])


def in_float32(text: str, language: str) -> str:
    """Changes the types, the literals and C's mathematical functions of a text in float64."""
    text = re.sub(r"\bdouble\b", "float", text)
    text = re.sub(r"(?<![\w.])\d+(\.\d+(e[+-]\d+)?|e[+-]\d+)", r"\g<0>f", text)
    return re.sub(rf"\b({_FUNCTIONS})\(", r"\1f(", text) if language == "c" else text
