"""The one error for bad input. It lives in the lowest layer so that every layer can raise it."""


class InputError(ValueError):
    """Input that the user can mend. The message is one line: the place, the fault and the fix."""
