"""How probable and how complete a meaning must be before the operator acts on it."""

DIAL = 0.9  # ring a destination without asking
CONFIRM = 0.03  # put a destination to the caller
DIVIDE = 0.5  # ask which of several people is meant, in place of offering each
ANSWER = 0.6  # answer a question about someone; the answer names them
ATTENDANT = 0.5
YES = 0.8  # a yes rings a phone
NO = 0.5
STATUS = 0.8
HANG_UP = 0.8
GIVE_UP = 0.8  # stop a phone that is ringing
RESUMED = 0.5  # the same, if the caller had not finished the request
VALUE = 0.6  # keep a value that a script asked for
HARMLESS = 0.3  # greetings, thanks, requests to repeat, questions about the office

# The share of a turn, typed or spoken, that its reading must explain.
EXPLAINED_TO_STORE = 1.0  # set or clear a status without asking
EXPLAINED_TO_HANG_UP = 0.7
EXPLAINED_TO_RING = 0.6  # a turn with less may be talk with someone else
EXPLAINED_TO_RING_UNASKED = 0.8  # typed, with a name but no word that asks for it
EXPLAINED_TO_ASK = 0.5  # ask whether a status is meant
EXPLAINED_TO_ANSWER = 0.35  # tell the hours or the address

# How well a desk's duties must fit a need.
NEED = 1.5  # the score at which the best desk is offered
NEED_UNASKED = 2.2  # if no word of the turn asks for anything
NEXT_NEED = 0.8  # and the next desk, after a no
CLEAR_LIKENESS = 0.6  # at which a need takes the place of another reading
SERVICE_LIKENESS = 0.3  # at which the caller is asked whether a service is meant
CLEAR_SERVICE = 2.9  # the score at which it starts without that question
