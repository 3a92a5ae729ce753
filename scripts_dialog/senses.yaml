# What each kind of word does, in any language. A language lists its words under these kinds.
# Of a kind's senses, the first whose `when` holds fires. `set` leaves marks for later words, and
# `add` gives the concept a property that scripts can read.
version: 1

# The main concepts, most important first. An office's own concepts rank as `service`.
acts: [set_status, service, question, transfer, implied_transfer, repeat, call_later, wrong_number,
       goodbye, identify, thanks, no, yes, greeting, wait, undecided, not_understood, no_input]

kinds:
  # ---- Words that only need to be known
  filler: []
  particle: []      # ends a phrase
  business: []      # a content word that may be part of an affair's name
  choice: []
  surname: []
  surnamed:         # leads a surname
    - set: {naming: true}
  familiar: []      # leads a nickname
  rank: []          # makes a title another one: deputy
  title_ending: []  # can be left off a title
  suffix: []        # ends a department's name
  title: []
  helper: []        # a title that serves another person: secretary
  head: []          # whoever leads a department
  department: []    # a list of these is a group of synonyms
  place: []         # likewise
  affair: []
  address:
    - set: {address_mentioned: true}
  stranger: []
  ordinal: []       # adds ordinal: the first, the second
  unknown: []
  hour_unit: []
  minute_unit: []
  month_unit: []
  day_unit: []
  days_unit: []
  hours_unit: []
  minutes_unit: []
  weeks_unit: []
  floor_unit: []
  room_unit: []
  counter: []
  day: []           # adds days_ahead, weekday or weeks_ahead
  month: []         # adds month
  period: []        # adds period: morning, noon, afternoon or evening
  duration: []      # adds minutes, half_hours, hours, days or weeks
  desk: []          # one's own seat

  # ---- Openings and closings
  greeting:
    - set: {act: greeting}
  thanks:
    - set: {act: thanks}
      add: {thanked: true}
  goodbye:
    - set: {act: goodbye}
  nothing_more:
    - when: asked == confirm
      add: {answer: no}
    - set: {act: goodbye}
  wrong_number:
    - when: requested and next != end
      set: {act: wrong_number, next_role: amendment}
    - set: {act: wrong_number, misdialled: true}
  later:
    - set: {later: true}
  call_again:
    - when: previous in [please, can] or next == once_more
      set: {act: transfer, seeking: true, next_role: wanted}
      add: {retry: true}
    - set: {act: call_later, leaving: true, next_role: aside}
  wait:
    - when: focus != none
      set: {next_role: amendment}
    - set: {later: true, act: wait}
  repeat:
    - set: {act: repeat, repeating: true}
  once_more:
    - when: seeking
      add: {retry: true}
    - set: {act: repeat, repeating: true}
  retry:
    - set: {act: transfer, seeking: true}
      add: {retry: true}
  apology:
    - when: focus != none
      set: {next_role: amendment}
    - set: {act: greeting}
  pause:
    - set: {later: false, unknowing: false}

  # ---- Yes, no and second thoughts
  yes:
    - when: next != unknown and previous != unknown and answer == none
      add: {answer: yes}
  hum:
    - when: previous in [none, hum, pause] and next in [end, hum, particle] and first
      add: {answer: yes}
  no:
    - when: focus == affair
    - when: focus != none and previous != pause and not requested
      set: {this_role: rejected}
      add: {answer: no}
    - when: focus != none
      set: {next_role: correction, retracted: true}
    - when: next != unknown or asked == confirm
      add: {answer: no}
  bare_no:          # a no only on its own; elsewhere it negates a verb, or ends a question
    - when: next in [seek, connect, talk] or (next == want and after_next in [seek, connect])
      set: {next_role: rejected}
      add: {answer: no}
    - when: next in [phone, extension]
      set: {unknowing: true}
    - when: next in [end, question] and previous in [at_work, back, present, particle, at]
      set: {asking: true}
    - when: next not in [end, pause, particle, thanks, bare_no, negation, wrong, me, correction]
    - when: focus == none
      add: {answer: no}
    - when: previous == pause
      set: {next_role: correction}
  wrong:
    - when: focus != none or located or introduced
      set: {next_role: correction}
    - add: {answer: no}
  correction:
    - when: calls_of and not located
      set: {forwarding: true, next_role: location}
    - set: {next_role: correction, corrected: true}
  instead:
    - set: {next_role: correction, act: transfer, seeking: true, leaving: false}
  negation:
    - when: >
        (focus != none or located or introduced)
        and next in [pause, end, filler, particle, copula, negation, wrong, correction, me, i_am, apology]
      set: {next_role: correction}
    - when: previous in [person, number, department] and next in [person, number, department]
        and focus != none
      set: {next_role: doubted}
    - when: focus != none and previous in [particle, filler, hum] and next != unknown
      set: {next_role: doubted}
    - when: focus != none and previous in [title, honorific, place, suffix, room_unit]
        and next in [person, number, department, place]
      set: {next_role: doubted}
    - when: focus != none
      set: {next_role: rejected}
    - when: next in [pause, end, particle, copula, negation, wrong, me, i_am, please, thanks]
      add: {answer: no}
    - set: {next_role: rejected}
      add: {answer: no}
  dont:
    - when: focus != none and next in [pause, end, particle]
      set: {this_role: rejected}
      add: {answer: no}
    - when: next in [pause, end, particle, me, thanks, dont, negation]
      add: {answer: no}
    - when: focus != none
      set: {next_role: rejected}
    - set: {next_role: rejected}
      add: {answer: no}
  copula:
    - when: first and next in [end, pause, particle, of, copula, yes, thanks, please, pronoun]
        and after_next != of
      add: {answer: yes}
    - when: next_role == amendment
    - when: next_role == none and (answer == no or focus != none) and next != number
      set: {next_role: fresh, stating: true}
    - set: {stating: true}
  is_it:            # opens a question: "is", in "is John in"
    - when: first or previous in [pause, ask]
      set: {asking: true, stating: true}
    - set: {stating: true}
  can:
    - when: first and next in [end, pause, particle, thanks, can, of]
        or (first and next == please and after_next in [end, connect, particle])
      add: {answer: yes}
  please:
    - when: asked == confirm and answer == none and next in [end, pause, particle, thanks, you]
      add: {answer: yes}
    - when: next in [person, title, department] and not asking
      set: {next_role: wanted}
  want:
    - when: first and asked == confirm and next in [end, pause, particle, thanks, want, of, please]
      add: {answer: yes}
    - when: next in [at, to, absent]
      set: {wanting: true}
    - set: {wanting: true, next_role: wanted}

  # ---- Who is meant
  me:
    - when: next in [person, department] and previous in [none, pause, greeting, filler, particle]
        and after_next != present
      set: {act: identify, next_role: caller}
      add: {me: true}
    - set: {this_role: finished}
      add: {me: true}
  my:
    - set: {mine: true, this_role: finished}
  i_am:
    - when: next in [want, seek, connect, ask, handles, negation, dont, dont_know]
    - when: next in [at, absent, back, here]
      add: {me: true}
    - set: {act: identify, next_role: caller}
  from_company:     # "from", which goes on with an introduction
    - when: next in [day, period, month, number]
    - when: not seeking and not asking and (introduced or previous in [none, pause, greeting, me])
      set: {act: identify, next_role: caller}
    - when: not seeking and not asking and previous in [person, unknown] and next == unknown
      set: {act: identify, this_role: caller, next_role: caller}
  speaking:         # "John here"
    - when: focus == person and not seeking and not asking
      set: {act: identify, this_role: caller}
  you:
    - when: next_role == location
      set: {addressed: true, next_role: none, at_place: false}
    - set: {addressed: true}
  office:
    - set: {addressed: true}
      add: {office_named: true}
  company:
    - when: previous == unknown
      set: {elsewhere: true}
    - when: previous != you and stating
      set: {checking: true}
    - set: {addressed: true}
  pronoun:
    - when: role == person and introduced and focus == none and previous in [person, title]
        and next in [unknown, relative, of, business]
      set: {this_role: relative}
    - add: {pronoun: true}
  person: []
  honorific:
    - when: previous in [of, pronoun] and role == person
      set: {this_role: relative}
  relative:
    - when: previous in [of, pronoun, person, title]
      set: {this_role: relative}
  colleague:
    - when: previous in [of, pronoun] and (role == person or pronoun)
      set: {this_role: colleague}
    - when: next_role == caller or (introduced and focus == none and not seeking)
    - add: {other: true}
  visitor:
    - set: {this_role: visitor}
  of:
    - when: role == person and introduced and focus == none and previous in [person, title, honorific]
        and next not in [end, pause, particle, person, title, honorific, phone, extension, colleague]
      set: {this_role: relative}
    - when: focus == department and previous in [department, suffix] and next == unknown
        and after_next in [end, particle, present]
      add: {unfinished: true}
    - when: next in [end, unknown, pause] and focus in [person, place] and after_next == end
        and previous in [person, title, honorific, place]
        and (next == unknown or not naming)
      add: {unfinished: true}
  of_next:          # "of" and "for", whose owner follows
    - when: previous == title
      set: {next_role: owner}
  either:
    - when: previous == person and next == number
    - when: focus != none and next not in [unknown, end]
      set: {next_role: besides}
  together:
    - when: previous in [person, title, honorific] and next == person
      set: {next_role: besides}
    - when: next_role == none and (first or wanting or previous in [me, can, please])
      set: {next_role: wanted}
  otherwise:
    - when: focus != none
      set: {next_role: fallback}
  referred:         # "told me to"
    - when: focus == affair or (requested and seeking)
      set: {reported: true}
    - set: {this_role: aside, reported: true}
  earlier:          # "I had wanted", "I could not reach"
    - set: {next_role: aside}
  called_me:
    - when: mine or previous == anyone or next in [of, phone] or (inside and focus == none and unknown < 3)
      set: {calls_of: true}
    - set: {act: transfer, this_role: wanted, seeking: true, called: true}
  other:
    - set: {another: true}
      add: {other: true}
  anyone:
    - add: {anyone: true}
  dont_know:
    - when: asked in [department, who, what] and focus == none
      set: {unknowing: true}
      add: {anyone: true}
    - set: {unknowing: true, noun: none}
  what_about:
    - add: {elliptic: true}
  that:
    - when: first
      add: {continued: true}

  # ---- Requests
  seek:
    - when: next_role == rejected
    - when: later and previous != pause and not seeking
      set: {act: call_later, leaving: true, next_role: aside}
    - when: leaving and next_role == aside
    - when: seeking and focus == person and pronoun and next_role == none
        and previous in [pronoun, filler, copula]
      set: {next_role: aside}
    - when: next == who
      add: {query: contact}
    - set: {act: transfer, seeking: true, next_role: wanted, leaving: false}
  connect:
    - when: next_role == rejected
    - when: next in [how_many, which]
      add: {query: extension}
    - when: calls_of
      set: {forwarding: true, next_role: location}
    - when: previous in [later, day, period, wait] and me and not seeking
      set: {act: call_later, leaving: true, next_role: aside}
    - when: leaving and next_role == aside
    - set: {act: transfer, seeking: true, connecting: true, next_role: wanted, leaving: false}
  talk:             # follows whoever is wanted: "to come to the phone"
    - when: focus == none and not pronoun and previous in [filler, counter, anyone] and asked != confirm
      set: {act: transfer}
      add: {attendant: true}
    - when: next_role != rejected and not leaving
      set: {act: transfer, seeking: true, connecting: true, this_role: wanted}
  present:
    - when: next in [place, department, number] and not seeking
      set: {act: implied_transfer, this_role: wanted, next_role: location, asking: true}
    - set: {act: implied_transfer, this_role: wanted, asking: true}
  message:
    - when: focus == none and not reported and (line != none or not pronoun)
      add: {attendant: true}
    - set: {act: transfer, this_role: wanted, seeking: true}
  attendant:
    - when: next_role == fallback or (next_role == rejected and previous in [seek, connect, dont])
    - when: any_staff and focus == affair
    - when: next_role in [wanted, correction]
      set: {this_role: aside, insisting: true}
      add: {attendant: true}
    - add: {attendant: true}
  operator:         # the word for the switchboard, which callers also use to address it
    - when: next_role in [wanted, correction] and previous != ask
        and next not in [of, phone, extension, question, how_many]
      set: {this_role: aside, insisting: true}
      add: {attendant: true}
    - when: next in [of, phone, extension, how_many]
      set: {addressed: true}
    - set: {hailed: true}
      add: {office_named: true}
  machine:
    - when: next_role == rejected or answer == no
      add: {attendant: true}

  # ---- Questions
  question:
    - set: {asking: true}
  ask:
    - when: next_role == rejected and previous in [dont, negation]
    - set: {asking: true, enquiring: true, next_role: fresh}
  phone:
    - when: mine or previous == me
      set: {calls_of: true, mine: false}
    - when: unknowing or next == number
    - when: inside and next in [connect, please, all] and focus == none
        and (introduced or absence or at_place or located)
      set: {calls_of: true}
    - when: inside and fronting and next in [connect, please, all, filler] and focus == none
      set: {calls_of: true, may_be_transfer: true}
    - when: next in [connect, please, all, forward] and focus == person and not asking
      set: {calls_of: true, noun: phone}
    - when: >
        previous in [none, of, person, title, honorific, department, place, affair, you, office,
        operator, company, pronoun, ask, together, pause, that, what, which, stranger, suffix, room_unit]
        or next in [how_many, copula, of_next, question, what_about, what]
      set: {noun: phone}
  extension:
    - when: mine or previous == me
      set: {calls_of: true, mine: false}
    - when: unknowing or next == number
    - when: seeking and focus != none and previous == pause and next not in [how_many, what, copula]
    - set: {noun: extension}
  how_many:
    - when: unknowing
    - when: topic == address and noun == none and focus == none
      add: {query: address}
    - when: first and topic != none and next in [end, question, particle]
      set: {act: repeat, repeating: true}
    - when: previous == repeat
    - when: focus == affair and noun == none and previous not in [connect, of, affair]
      set: {asking: true}
    - when: noun != none or (focus != none and next in [end, question, particle, pause, what_about])
      set: {counting: true, connecting: false, calls_of: false, asking: true}
    - when: previous in [pronoun, of, copula, you] and next != unknown
      set: {counting: true, asking: true}
  what:
    - when: first and next in [end, question, particle]
      set: {act: repeat, repeating: true}
    - when: noun != none
      set: {asking: true, connecting: false, calls_of: false}
    - set: {asking: true}
  which:
    - set: {asking: true}
  who:
    - when: unknowing
    - when: first and next in [end, question, particle] and asked == confirm
      set: {act: repeat, repeating: true}
    - when: addressed and focus == none and next != handles
      add: {query: identity}
    - when: previous not in [that, filler]
      add: {query: contact}
  handles: []
  where:
    - when: previous == copula and focus == none and topic != address
      add: {query: identity}
    - when: not unknowing and query != address
      add: {query: location}
  query:            # adds its own query
    - set: {asking: true}
  address_unit: []
  opens:            # "open" and "close", which speak of hours only at the end of a phrase
    - when: query == none and next in [end, question, particle, pause, to, what_about]
      set: {working: true}
  at_work:
    - when: query == none
      set: {working: true}
  when:
    - set: {asking: true, timing: true}
  line_state:
    - set: {line_mentioned: true}

  # ---- Statuses
  at:
    - when: seeking and not calls_of
      set: {at_place: true}
    - when: next in [seek, connect, ask, want]
    - when: next in [absent, day, period, line_state, where, desk]
      set: {at_place: true}
    - when: introduced and not me and previous != person and next in [department, unknown]
    - set: {at_place: true, next_role: location}
  to:
    - when: next in [day, period, month] or (next == number and after_next in [hour_unit, month_unit, day_unit])
      add: {bound: until}
    - when: previous == title
      set: {next_role: owner}
    - when: (me or calls_of or forwarding or absence or (inside and focus == person))
        and not seeking and not enquiring and previous != unknown
      set: {at_place: true, next_role: location}
  until:
    - add: {bound: until}
  before:
    - add: {bound: before}
  absent:           # adds absence: away, leave, trip, meeting or out
    - when: next in [place, number] and after_next == particle and absence == away and not asking
      set: {next_role: aside, returning: true}
      add: {absence: none}
    - when: next in [desk, place, office, company] and not asking
      set: {next_role: aside}
  here:
    - when: next_role == location
      add: {here: true}
    - when: inside and previous == connect and next in [end, pause, particle, filler, thanks]
      set: {forwarding: true}
      add: {here: true}
  forward:
    - set: {forwarding: true, next_role: location}
  all: []
  setting:
    - set: {setting: true}
  cancel:
    - set: {cancelling: true}
  back:
    - set: {returning: true}
      add: {bound: back}
  also:
    - add: {also: true}
  half:
    - when: previous == hour_unit
      add: {minute: 30}

  number:
    - when: digits == 1 and value == 0 and next != unknown and previous in [none, connect, seek, extension]
      set: {number_is: nothing}
      add: {attendant: true}
    - when: asked == confirm and previous == none and next == end and digits == 1 and value == 1
      set: {number_is: nothing}
      add: {answer: yes}
    - when: asked == confirm and previous == none and next == end and digits == 1 and value == 2
      set: {number_is: nothing}
      add: {answer: no}
    - when: awaiting == number and next != unknown and previous not in [extension, connect]
      set: {number_is: nothing}
    - when: next == hour_unit and value <= 24
      set: {number_is: hour}
    - when: previous == hour_unit or next == minute_unit
      set: {number_is: minute}
    - when: next == month_unit and value <= 12
      set: {number_is: month}
    - when: previous in [month_unit, month] or (next == month and value <= 31)
      set: {number_is: day_of_month}
    - when: next == day_unit and value <= 31 and previous not in [extension, connect, seek]
        and topic != address
      set: {number_is: day_of_month}
    - when: next == days_unit
      set: {number_is: days}
    - when: next == hours_unit
      set: {number_is: hours}
    - when: next == minutes_unit
      set: {number_is: minutes}
    - when: next == weeks_unit
      set: {number_is: weeks}
    - when: value <= 24 and (previous in [until, period] or next == period or awaiting == time
        or (previous == at and (returning or absence)))
      set: {number_is: hour}
    - when: next in [floor_unit, counter, address_unit] and previous not in [connect, extension]
        or (next in [floor_unit, counter, address_unit] and not listed)
      set: {number_is: nothing}
    - when: calls_of and not forwarding and not at_place
      set: {number_is: nothing, calls_of: false}
    - when: next == room_unit or previous == room_unit
      set: {number_is: room}
    - when: previous == extension or next == extension
      set: {number_is: extension}
    - when: digits == 1 and (previous not in [none, connect, seek, that, at] or next == unknown)
      set: {number_is: unknown}
    - when: not listed and previous == copula and focus != person and topic == none and answer == none
      set: {number_is: nothing}
    - when: not listed and (next == unknown or previous == unknown or (digits > 6 and focus != none))
      set: {number_is: nothing}
    - when: previous not in [connect, seek] and (next == unknown or previous == unknown)
      set: {number_is: doubtful}
    - when: previous == at
      set: {number_is: any}
    - set: {number_is: any, numbered: true}

# At the end of a sentence, the first sense that holds in each of these fires, in this order.
closing:
  answer:
    - when: answer == yes and (unknown > 3 or (asking and focus == none and not seeking))
      add: {answer: none}
    - when: retracted and next_role == correction
      set: {this_role: rejected, seeking: false, act: no}
      add: {answer: no}
    - when: cancelling and not forwarding and not absence and not setting and not calls_of
        and focus == none and (asked or awaiting or not inside)
      set: {cancelling: false}
      add: {answer: no}

  # From an inside line, "I ... 610" with no request in it says where the caller now is.
  whereabouts:
    - when: >
        inside and me and focus in [extension, place] and unknown < 4 and query == none
        and not (seeking or asking or wanting or requested or located or absence or line_mentioned)
        and topic == none and asked in [none, who] and previous in [number, place, here, particle, filler]
      set: {this_role: location}

  status:
    - when: cancelling and (forwarding or absence or setting or calls_of or (inside and focus != affair))
        and (inside or focus != affair)
      set: {act: set_status}
      add: {cancel: true}
    - when: focus == affair and not (inside and (me or introduced) and absence and not enquiring
        and (dated or not wanting))
    - when: forwarding and (located or here or not seeking)
      set: {act: set_status}
    - when: seeking and focus != none and not setting and not (called and reported and absence and inside)
    - when: asking and not setting and not (me and focus == none and not pronoun and query == none
        and not timing and (absence or located))
    - when: pronoun and not me and focus == none and (line or not inside)
    - when: not inside and unknown > 3
    - when: returning and not dated and not absence and not located and (me or introduced or inside)
        and unknown < 3
      set: {act: set_status}
      add: {cancel: true}
    - when: absence or located or here or (returning and dated)
      set: {act: set_status}
    - when: at_place and next_role != location and me and inside and unknown > 0 and not seeking
      set: {act: set_status}

  query:
    - when: act == set_status
      add: {query: none}
    - when: query == contact and (focus == person and seeking or focus == none and not pronoun and not topic)
      add: {query: none}
    - when: query == full_name and focus == person
      add: {query: contact}
    - when: query == contact and focus == affair and connecting
      add: {query: none}
    # A story about some business is for whoever handles it, whatever other words it holds.
    - when: >
        focus == affair and not counting and query != contact
        and (unknown > 2 or ((arriving or feast or wanting) and query == none and noun == none) or ((mine or me) and query == none and noun == none) or (query in [address, full_name, other, post] and not addressed and not enquiring)
        or query in [full_name, other, post] or (line_mentioned and line == none))
      add: {query: none}
    - when: query != none and not (connecting and focus != none and query != extension)
    - when: connecting or (focus == extension and (seeking or not asking))
      add: {query: none}
    - when: counting or (noun != none and (asking or wanting or (unknown == 0 and not called)))
      add: {query: phone}
    - when: focus == person and numbered and asking and not seeking and act == none
      add: {query: extension}
    - when: address_mentioned and asking and focus == none and not introduced
      add: {query: address}
    - when: act == implied_transfer and focus == none and not pronoun and dated
      add: {query: working}
    - when: act in [transfer, implied_transfer, call_later] and (focus != none or not working)
    - when: line_mentioned
      add: {query: line}
    - when: (working and (asking or elliptic or dated)) or (timing and (returning or pronoun or focus == person))
      add: {query: working}
    - when: absence and focus != affair
      add: {query: working}
    - when: checking and asking and focus == none
      add: {query: identity}
    - when: focus == none and not pronoun and asking and not repeating
        and (office_named and (stating or not enquiring) or (stating or elsewhere) and unknown > 0 and unknown < 9
        and (addressed or elsewhere or act in [none, greeting]))
      add: {query: identity}

  extension:
    - when: query == identity and stating and unknown > 1 and not office_named
      add: {other_office: true}
    - when: query == address and noun == phone
      add: {phone_too: true}
    - when: query in [working, hours] and feast and not dated
      add: {query: other}
    - when: query == phone and noun == extension
      add: {query: extension}
    - when: query == working and timing and focus != person and not pronoun
      add: {query: hours}

  # With a target of its own, a sentence asks for that, and not for someone in its place.
  alternative:
    - when: focus not in [none, department]
      add: {other: false}

  subject:
    - when: addressed and focus == none and not pronoun and query != none
      add: {about_office: true}

  act:
    - when: own_act and seeking and requested and focus in [person, extension, place, department]
      set: {act: transfer}
    - when: act == set_status or own_act
    - when: misdialled and focus in [none, part] and not attendant and query == none
      set: {act: wrong_number}
    - when: attendant and (focus == none or (insisting and not any_staff and (focus == affair or not requested)))
      set: {act: transfer}
    - when: repeating and focus == none and (query == none or topic != none) and not seeking
      set: {act: repeat}
    - when: query != none
      set: {act: question}
      add: {attendant: false}
    - when: leaving and focus != none and not seeking and (reported or unknown > 3)
      set: {act: undecided}
    - when: leaving and not (seeking and focus != none)
      set: {act: call_later}
    - when: act == transfer and focus == none and answer == no and not seeking
      set: {act: no}
    - when: act in [transfer, implied_transfer]
      add: {attendant: false}
    - when: at_place and asking and (focus != none or pronoun)
      set: {act: implied_transfer}
    - when: act in [wrong_number, goodbye] and not requested and focus != affair
    - when: focus != none or other or (also and not thanked)
      set: {act: undecided}
    - when: answer == no and (act in [none, greeting, wait] or (asked == confirm and act == thanks))
      set: {act: no}
    - when: answer == yes and (act in [none, greeting] or (asked == confirm and act == thanks))
      set: {act: yes}
    - when: hailed and act == none and unknown == 0 and not asking
      set: {act: transfer}
      add: {attendant: true}
    - when: act in [none, greeting] and unknown > 0 and not anyone
      set: {act: not_understood}
