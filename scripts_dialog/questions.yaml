# Answering questions about the office, its people and its lines.
version: 1
scripts:
  - script: tell_address
    enter: (act == question and query == address) or address.part
    first:
      - when: phone_too and office.phone
        say: office_phone
    rules:
      - when: not office.address
        call: cannot_answer
      - when: read_back == wrong
        say: address_correction
      - when: read_back == right
        say: that_is_right
        then: next
      - when: address.part and address.starts and address.left
        say: address_start
      - when: address.part and address.starts
        say: address_whole
      - when: address.part and address.left
        say: address_more
      - when: address.part
        say: address_end
    exit: not address.left

  - script: question
    enter: act == question
    stay: false
    rules:
      - when: query == line
        call: tell_line
      - when: sought == office
        call: about_office
      - when: query == working and sought in [department, place, affair]
        call: tell_hours
      - when: not settled
        call: find_target
      - when: target.unlisted and query != post
        say: not_told
        offer: connect_offer
      - when: query == working
        call: tell_presence
      - when: query == location
        call: tell_location
      - when: query == post and (target.department or target.title)
        say: post
      - call: tell_extension

  - script: tell_extension
    rules:
      - when: read_back == right
        say: extension_right
      - when: read_back == wrong
        say: extension_wrong
      - when: target.kind == extension and target.contact
        say: extension_owner
        offer: connect_them
      - when: target.kind in [extension, attendant] and sought == extension
        offer: connect_offer
      - when: target.kind == affair and target.contact
        say: handled_by
        offer: connect_them
      - when: target.kind == affair
        say: handled_at
        offer: connect_them
      - when: target.moved
        say: extension_moved
      - when: query == contact
        say: who_it_is
        offer: connect_them
      - when: second
        say: [extension, extension_too]
      - say: extension

  - script: tell_presence
    first:
      - when: not asked_day.is_today and asked_day.hours
        say: only_today
    rules:
      - when: target.absent
        call: tell_absence
      - when: not asked_day.open or (not open and not dated)
        call: tell_hours
      - when: target.moved
        say: present_elsewhere
        offer: connect_them
      - say: present
        offer: connect_them

  - script: tell_location
    rules:
      - when: target.absent or target.moved
        call: tell_presence
      - when: target.room
        say: room
      - when: target.kind == person and target.department
        say: post
        offer: connect_them
      - call: tell_extension

  - script: tell_line
    rules:
      - when: matches == 0 and line == none
        ask: who
      - when: matches > 0 and not settled
        call: find_target
      - when: target.unlisted
        say: not_told
        offer: connect_offer
      - when: target.line == busy or (matches == 0 and line == busy)
        say: line_busy
        do: ask_again
      - when: target.line == no_answer or matches == 0
        say: line_no_answer
        do: ask_again
      - when: target.absent
        call: tell_absence
      - say: line_unknown
        offer: connect_offer

  - script: about_office
    rules:
      - when: query == identity and office_named
        say: this_is_us
      - when: query == identity and other_office
        say: this_is_not
      - when: query == identity
        say: this_is
      - when: query == full_name
        say: office_name
      - when: query in [working, hours]
        call: tell_hours
      - when: query not in [phone, extension] or not office.phone
        call: cannot_answer
      - when: read_back == right
        say: that_is_right
      - when: read_back == wrong
        say: phone_wrong
      - say: office_phone

  - script: tell_hours
    rules:
      - when: query == hours and not dated and office.hours
        say: weekly_hours
        then: next
      - when: query == hours and not dated and office.hours and today.is_usual
        then: stop
      - when: not asked_day.hours
        say: closed_that_day
        call: tell_next_opening
      - when: query == hours
        say: hours_that_day
      - when: not asked_day.open
        say: [closed_then, hours_that_day]
      - when: asked_day.is_today and not open and not timed
        say: [closed_now, hours_that_day]
        call: tell_next_opening
      - say: open_that_day

  - script: tell_next_opening
    rules:
      - when: next_opening
        say: next_opening

  - script: cannot_answer
    rules:
      - say: do_not_know
        do: find_alternative
        then: next
      - when: matches > 0
        offer: connect_offer
