"""How probable a spoken meaning must be before the operator acts on it."""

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
VALUE = 0.6  # keep a value that a script asked for
HARMLESS = 0.3  # greetings, thanks, requests to repeat, questions about the office

# A turn with a smaller share of known words than this is taken for talk with someone else.
CLARITY = 0.6
