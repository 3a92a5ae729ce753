# Model-written calls to offices/solicitors. They run in order and share one store.
calls:
  - name: "name, polite"
    turns: [{say: "Hello, could you put me through to Rebecca Shaw, please?"}]
    expect: {connected: "351"}
  - name: "name, hesitation"
    turns: [{say: "um yeah hi, I'm after, er, Michael Okafor"}]
    expect: {connected: "430"}
  - name: "name, without its accent"
    turns: [{say: "Is Siobhan OConnor there?"}]
    expect: {connected: "208"}
  - name: "name, half a double surname"
    wants: "244"
    turns: [{say: I'd like to speak to Mrs Thornton}]
    expect: {connected: "244"}
  - name: "name, short form"
    wants: "207"
    turns: [{say: Can I talk to Bob Vale}]
    expect: {connected: "207"}
  - name: "name, short form alone"
    wants: "420"
    turns: [{say: "Is Debbie in today?"}]
    expect: {connected: "420"}
  - name: "name, holds a keyword"
    turns: [{say: I need to call Thomas Call}]
    expect: {connected: "403"}
  - name: "name, an ordinary word"
    wants: "331"
    turns: [{say: "I hope you can help, I'm looking for Andrew Price"}]
    expect: {connected: "331"}
  - name: "name, alias"
    wants: "202"
    turns: [{say: Pippa please}]
    expect: {connected: "202"}
  - name: "sound, misspelt"
    wants: "330"
    turns: [{say: Jeffrey McCloud please}]
    expect: {connected: "330"}
  - name: "sound, two people alike"
    wants: "401"
    turns:
      - {say: Stephen Clark please}
      - {say: the one in accounts}
    expect: {connected: "401"}
  - name: "title, honorific"
    wants: "301"
    turns: [{say: "Mr Ashby, please"}]
    expect: {connected: "301"}
  - name: "title, with department"
    wants: "451"
    turns: [{say: Could I have the marketing director}]
    expect: {connected: "451"}
  - name: "title, someone's secretary"
    wants: "210"
    turns: [{say: "Can I speak to Robert Vale's secretary?"}]
    expect: {connected: "210"}
  - name: "shared name, by department"
    turns:
      - {say: James Wilson please, expect: {asks: department}}
      - {say: conveyancing}
    expect: {connected: "302"}
  - name: "caller, own name first"
    turns: [{say: "Good morning, this is Susan Taylor from Barclays, calling for Katherine Moss"}]
    expect: {connected: "402"}
  - name: "correction, within a turn"
    turns: [{say: "Put me through to Daniel Ng, sorry, no, I mean Victoria Bell"}]
    expect: {connected: "451"}
  - name: "negation, not that one"
    turns: [{say: "I don't want Robert Vale, I want Nadia Rahman"}]
    expect: {connected: "210"}
  - name: "number, with oh"
    turns: [{say: extension two oh nine}]
    expect: {connected: "209"}
  - name: "number, double"
    turns: [{say: Can I have two double four please}]
    expect: {connected: "244"}
  - name: "number, does not exist"
    turns: [{say: extension 777 please, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "place, alias"
    turns: [{say: HR please}]
    expect: {connected: "429"}
  - name: "place, which room"
    wants: "504"
    turns:
      - {say: the meeting room please}
      - {say: family law}
    expect: {connected: "504"}
  - name: "affair, told as a story"
    wants: "245"
    turns: [{say: My wife and I are getting a divorce and I need some advice}]
    expect: {connected: "245"}
  - name: "affair, bill"
    wants: "401"
    turns:
      - {say: "Who do I talk to about an invoice I've been sent?"}
      - {say: yes please}
    expect: {connected: "401"}
  - name: "visitor, by name"
    wants: "501"
    turns: [{say: "I believe Alan Whitford is visiting you today, could I have a word with him?"}]
    expect: {connected: "501"}
  - name: "question, extension then transfer"
    turns:
      - {say: "What's Priya Natarajan's extension?", expect: {tells: ["246"], dialled: null}}
      - {say: "Could you connect me to her?"}
    expect: {connected: "246"}
  - name: "question, omitted and repeated"
    turns:
      - {say: Do you have a number for Jose Alvarez, expect: {tells: ["350"]}}
      - {say: "And Zoe Pritchard?", expect: {tells: ["303"]}}
      - {say: "Sorry, say that again?", expect: {tells: ["303"]}}
      - {say: "Lovely, thanks, bye"}
    expect: {connected: null}
  - name: "question, address"
    turns: [{say: "Where are you based?", expect: {tells: [Cathedral Yard]}}]
    expect: {connected: null}
  - name: "question, the office is confirmed"
    turns:
      - {say: "Is that Harcourt and Vale?", expect: {dialled: null}}
      - {say: "Oh good. Accounts, please."}
    expect: {connected: "400"}
  - name: "hours, opening time"
    turns: [{say: "What time do you open?", expect: {act: question, tells: ["09:00"]}}]
    expect: {connected: null}
  - name: "hours, attendant at lunch"
    at: 2026-03-02 13:20
    turns: [{say: Can I speak to a real person}]
    expect: {connected: "599"}
  - name: "unlisted, extension withheld"
    turns: [{say: "What is Margaret Harcourt's direct line?", expect: {dialled: null}}]
    expect: {connected: null}
  - name: "busy, someone else"
    wants: "246"
    lines: {"245": busy}
    turns:
      - {say: Stephen Clarke in family law, expect: {dialled: "245"}}
      - {say: "OK, try Priya instead"}
    expect: {connected: "246"}
  - name: "no answer, call later"
    lines: {"441": no_answer}
    turns:
      - {say: Susan Shaw please, expect: {dialled: "441"}}
      - {say: "Never mind, I'll ring back later", expect: {act: call_later}}
    expect: {connected: null}
  - name: "attendant, operator"
    turns: [{say: operator}]
    expect: {connected: "0"}
  - name: "keypad, extension"
    turns: [{keys: "430#"}]
    expect: {connected: "430"}
  - name: "unknown, name"
    turns: [{say: Could I speak to Harriet Blenkinsop, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, pizza"
    turns:
      - {say: "Hi, I'd like to order a large pepperoni", expect: {dialled: null}}
      - {say: "Oh sorry, wrong number", expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, outside line refused"
    turns: [{say: "This is Daniel Ng, forward my calls to 501", expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: Daniel Ng please}]
    expect: {connected: "450"}
  - name: "status, follow-me"
    from: "501"
    turns: [{say: "Hi, it's Hope Adeyemi, I'm in the boardroom for the rest of the day", expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: Hope Adeyemi please}]
    expect: {connected: "501"}
  - name: "status, absent"
    from: "351"
    turns: [{say: William Ashby is off sick today, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, the absent are not rung"
    turns: [{say: "Is William Ashby available?", expect: {dialled: null}}]
    expect: {connected: null}
