"""The few operations that the kernel prelude provides because an expression cannot state them."""

from functools import cache

import sympy as sp

from lugen.symbolic import Call, Expr, Field, Kernel, address, integer, let, real, select

TINY = sp.Rational(1, 10**30)  # keeps a divisor from zero, in float32 too


def quotient(a: Expr, b: Expr) -> Expr:
    """Integer division of non-negative integers."""
    return Call("quotient", a, b, integral=True)


def modulo(a: Expr, b: Expr) -> Expr:
    """The remainder of non-negative integers."""
    return Call("modulo", a, b, integral=True)


def high_half(word: Expr) -> Expr:
    return Call("high_half", word, integral=True)


def low_half(word: Expr) -> Expr:
    return Call("low_half", word, integral=True)


def lowest_bit(word: Expr) -> Expr:
    """The largest power of two that divides `word`."""
    return Call("lowest_bit", word, integral=True)


def round_up(value: Expr) -> Expr:
    return Call("round_up", value, integral=True)


def round_down(value: Expr) -> Expr:
    return Call("round_down", value, integral=True)


def broken(value: Expr) -> Expr:
    """1 for NaN and infinity, else 0.

    No optimiser can assume it away, although all else is taken to be finite.
    """
    return Call("broken", value)


def inverse_cbrt(value: Expr) -> Expr:
    """value^(−1/3) between 1e-30 and 1e30, in operations that vectorise."""
    return Call("inverse_cbrt", value)


def exponential(value: Expr) -> Expr:
    """exp(value) for values between −80 and 80, in operations that vectorise."""
    return Call("exp_series", let("exponent", value))


def logarithm(value: Expr) -> Expr:
    """log(value) for values between 1e-30 and 1e30, in operations that vectorise."""
    return Call("log_series", let("argument", value))


def largest(table: Field, count: Expr) -> Expr:
    """The largest of a table's first entries: it finishes what a kernel's row maxima began."""
    return Call("largest", address(table.entry(0)), count)


def total(start: Expr, count: Expr) -> Expr:
    """The sum of `count` values from `start` on."""
    return Call("total_of", address(start), count)


def inner_product(a: Expr, b: Expr, count: Expr) -> Expr:
    return Call("inner_product", address(a), address(b), count)


def swept_area(a: Expr, b: Expr, count: Expr) -> Expr:
    """½(∫A dB − ∫B dA) for the polygon from the origin whose increments start at `a` and `b`."""
    return Call("swept_area", address(a), address(b), count)


def interpolate(series: Field, count: Expr, time: Expr, plane: int = 1) -> Expr:
    """A piecewise-linear series with its times in plane 0, constant beyond its ends."""
    return Call(
        "interpolate", address(series.entry(0, 0)), address(series.entry(0, plane)), count, time
    )


def average(series: Field, count: Expr, start: Expr, stop: Expr) -> Expr:
    """The mean of a piecewise-linear series between two times."""
    return Call(
        "average", address(series.entry(0, 0)), address(series.entry(0, 1)), count, start, stop
    )


def nth_marked(counts: Expr, corner: Expr, pitch: Expr, height: Expr, width: Expr, n: Expr) -> Expr:
    """The offset from `corner` of the nth 1 in a box of ones and zeros, row by row and from 0.

    The column that starts at `counts` holds each row's sum.
    """
    return Call(
        "nth_marked", address(counts), address(corner), pitch, height, width, n, integral=True
    )


def key(purpose: str) -> tuple[Expr, Expr]:
    """The member's 64-bit key for one use of random numbers."""
    return integer(f"{purpose}_key0"), integer(f"{purpose}_key1")


def random_word(purpose: str, step: Expr, stream: Expr, index: Expr) -> Expr:
    """32 bits that depend on nothing but the key and the three counters."""
    return Call("random_word", *key(purpose), step, stream, index, integral=True)


def uniform(word: Expr) -> Expr:
    """A random word as a number between 0 and 1."""
    return Call("uniform", word)


def normal(purpose: str, step: Expr, stream: Expr, index: Expr) -> Expr:
    """A standard normal draw. Stream 0 of the purpose "path" holds the increments of `brownian`."""
    return Call("normal_draw", *key(purpose), step, stream, index)


def brownian(
    step: Expr, pieces: Expr, mode: Expr, position: Expr, parts: Expr, given: bool = False
) -> Expr:
    """A Brownian path at the fraction position/parts of a step, scaled to unit variance at its end.

    The step spans `pieces` increments of the member's path from number `step` on. They are drawn,
    or `given` in a table with a row for each mode. Points inside an increment come from nested
    Brownian bridges, so asking for more points never changes the others.
    """
    place = (*key("path"), step, pieces, mode, position, parts)
    if given:
        return Call("given_brownian", address(Field("given_path").at(0, mode, 0)), *place)
    return Call("brownian", *place)


def ramp(value: Expr, bounds: tuple[Expr, Expr]) -> Expr:
    """A linear ramp from 0 at the first bound to 1 at the second, constant beyond them."""
    start, end = bounds
    return let("ramp", sp.Max(0, let("held", sp.Min(1, (value - start) / (end - start)))))


def between(least: Expr, value: Expr, most: Expr) -> Expr:
    return sp.Max(least, let("held", sp.Min(value, most)))


def kahan_sum(before: Expr, remainder: Expr, term: Expr, name: str = "total") -> tuple[Expr, Expr]:
    """A running sum with one more term, and the new remainder that rounding left out of it."""
    gain = let("gain", remainder + term)
    after = let(name, before + gain)
    return after, gain - let("taken", after - before)


def added(terms: dict[Expr, Expr]) -> dict[Expr, Expr]:
    """Stores that add to what is there, or start afresh in the launch where `keep` is 0."""
    return {total: select(real("keep") > 0, total, 0) + term for total, term in terms.items()}


@cache
def copying(planes: int) -> Kernel:
    stores = dict(zip(Field("target", planes), Field("source", planes), strict=True))
    return Kernel(f"copy{planes}", "Copy some planes.", stores)
