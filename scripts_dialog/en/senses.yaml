# The kinds of word that English orders or uses in its own way. The rest are in ../senses.yaml.
version: 1
kinds:
  seek:
    - when: reported and leaving and previous in [together, call_again, to]
      set: {act: transfer, seeking: true, next_role: fresh, leaving: false}
    - when: next_role == rejected or (leaving and next_role == aside)
    - set: {act: transfer, seeking: true, next_role: wanted, leaving: false}
  connect:
    - when: reported and leaving and previous in [together, call_again, to]
      set: {act: transfer, seeking: true, connecting: true, next_role: fresh, leaving: false}
    - when: next_role == rejected or (leaving and next_role == aside)
    - when: noun != none and asking and focus == none
    - set: {act: transfer, seeking: true, connecting: true, next_role: wanted, leaving: false}
  want:
    - when: next_role == rejected
    - when: next in [person, honorific, title, department, place, number, anyone]
      set: {wanting: true, seeking: true, next_role: wanted}
    - set: {wanting: true, next_role: wanted}
  please:
    - when: asked == confirm and answer == none and focus == none and next in [end, pause, thanks]
      add: {answer: yes}
    - when: focus != none and not located and not absence and not forwarding and not setting
        and not cancelling and next in [end, pause, question, thanks]
      set: {seeking: true}
    # Speech has no full stop to end an introduction: "I'm Ann from Acme Mark Price please".
    - when: previous == person and introduced and focus == none and not located and not absence
        and not forwarding and not setting and not cancelling and next in [end, thanks]
      set: {act: transfer, seeking: true, this_role: wanted}
    - set: {polite: true}
  call_again:
    - when: previous in [please, can] and not intending
      set: {act: transfer, seeking: true, next_role: wanted}
    - set: {act: call_later, leaving: true, next_role: aside}
  no:
    - when: focus != none and previous != pause and not requested and next != end
      set: {this_role: rejected}
      add: {answer: no}
    - when: focus != none and next != unknown
      set: {next_role: correction, retracted: true}
    - when: located or introduced
      set: {next_role: correction}
    - when: focus == none and (first or next != unknown)
      add: {answer: no}
  negation:
    - when: next in [unknown, business, affair, at_work]
    - when: focus != none
      set: {next_role: rejected}
    - set: {next_role: rejected}
      add: {answer: no}
  about:
    - when: focus == none and next_role not in [correction, amendment, fallback]
      set: {next_role: fresh}
  of_next:
    - when: previous == title
      set: {next_role: owner}
    - when: introduced and focus == none and not forwarding and not at_place
      set: {next_role: fresh}
  colleague:
    - when: previous in [of, pronoun] and (role == person or pronoun)
      set: {this_role: colleague}
    - when: previous not in [my, you] and next not in [person, honorific] and focus == none
      add: {other: true}
  earlier:
    - when: cut_off
      set: {seeking: true, next_role: wanted}
    - set: {next_role: aside}
  pause:
    - set: {unknowing: false, stating: false}
  condition:
    - when: focus != none and not enquiring
      set: {next_role: fallback, supposing: true}
    - set: {supposing: true}

  is_it:
    - when: focus == none and not pronoun and previous not in [unknown, business, me]
      set: {asking: true, stating: true}
    - when: previous == pause
      set: {asking: true, stating: true}
    - set: {stating: true}
  me:
    - add: {me: true}
  i_am:
    - when: next in [person, honorific, title, unknown] and next_role != fallback
      set: {act: identify, next_role: caller}
    - set: {stating: true}
      add: {me: true}
  from_company:
    - when: next in [day, period, month, number] or seeking or asking
    - when: previous == person and next in [department, place]
    - when: introduced or previous in [none, pause, greeting, me, i_am]
      set: {act: identify, next_role: caller}
    - when: previous in [person, unknown] and next in [unknown, business] and focus != affair
      set: {act: identify, this_role: caller, next_role: caller}
  together:         # "and"
    - when: first and inside and next in [person, honorific]
      add: {continued: true, also: true}
    - when: first
      add: {continued: true}
    - when: previous in [person, title] and next in [person, honorific] and focus != none
      set: {next_role: besides}
    - when: focus == none and next_role == none and previous != me
      set: {next_role: fresh}

  phone:
    - when: unknowing or previous == my or next == number
    - set: {noun: phone}
  extension:
    - when: unknowing or next == number
    - when: seeking and focus != none and next == is_it and after_next == number
    - when: previous == my
      set: {calls_of: true}
    - set: {noun: extension}
  calls:            # "my calls", "John's calls": whatever verb came before, these are to be moved
    - set: {calls_of: true, forwarding: true, seeking: false, connecting: false}
  forward:
    - set: {forwarding: true}
  present:
    - when: (asking or next == question) and not located
      set: {act: implied_transfer, this_role: wanted, asking: true}
  at:
    - when: (next in [end, question, pause, day, period, desk, please, also, either, condition, at, until]
        or (next == filler and after_next in [end, question, pause, day, period, please, filler]))
        and (asking or next == question) and (focus != none or pronoun) and noun == none
      set: {act: implied_transfer, this_role: wanted, asking: true}
    - when: next in [day, period, month, duration, desk, line_state, absent, end, pause, question]
    - when: seeking or not (stating or setting or forwarding) or (asking and not setting and not me)
    - when: next == department and (previous in [person, title] or not inside)
    # A visitor's own whereabouts, as in "I'm at reception for Ann Lee", are no status.
    - when: me and not (inside or setting or forwarding) and next in [unknown, attendant]
    - set: {at_place: true, next_role: location}
  to:
    - when: next in [day, period, month] or (next == number and after_next in [hour_unit, period, day_unit])
      add: {bound: until}
    - when: previous == title and next in [person, honorific, title]
      set: {next_role: owner}
    - when: forwarding or (calls_of and (seeking or setting))
      set: {forwarding: true, seeking: false, connecting: false, next_role: location}
  absent:
    - when: supposing and focus != none
      set: {act: transfer, next_role: fallback, seeking: true}

closing:
  # Speech often loses the "are" or "do" that opens a question.
  clipped:
    - when: spoken and working and addressed and focus == none and act in [none, greeting, undecided, not_understood]
      set: {act: question}
      add: {query: working, about_office: true}

  # Any English question may open with "is", so only "is this ..." asks whom the caller has rung.
  identity:
    - when: query == identity and not (placing or addressed or elsewhere or checking)
      set: {act: not_understood}
      add: {query: none}
    - when: (placing or checking) and focus in [affair, part] and unknown > 0 and not requested
      set: {act: question}
      add: {query: identity}

  # A remark about someone, in words that are not known, may be no request to ring them.
  remark:
    - when: act == undecided and focus == person and stating and unknown > 0 and not seeking
        and not asking and asked in [none, who]
      add: {unfinished: true}

  also:
    - when: also and continued and seeking
      add: {also: false}

  # The time of a later call comes after its verb, so it is only known at the end.
  later:
    - when: act in [set_status, question, wrong_number] or own_act
    - when: (later or (intending and dated)) and (seeking or intending) and not attendant
      set: {act: call_later}
    - when: act == implied_transfer and another_day
      set: {act: question}
      add: {query: working}
