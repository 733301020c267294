"""What lugen raises when it refuses an input or cannot finish a run."""


class InputError(ValueError):
    """A case, a file or an option was refused. The message names it and gives the cause."""


class UnavailableError(InputError):
    """The machine lacks the compiler or device that was asked for."""


class RunError(RuntimeError):
    """A run had started and could not go on."""
