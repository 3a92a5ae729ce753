# Model-written calls to offices/freight. They run in order and share one store.
calls:
  - name: "name, brisk"
    turns: [{say: "Yeah, Lawrence Abbott"}]
    expect: {connected: "650"}
  - name: "name, long preamble"
    turns: [{say: "Sorry to bother you, I called earlier and got cut off, I was talking to Yuki Tanaka"}]
    expect: {connected: "406"}
  - name: "name, without accents"
    turns: [{say: "Would Andre Theriault happen to be in?"}]
    expect: {connected: "200"}
  - name: "name, surname with particles"
    wants: "555"
    turns: [{say: Mr. Vanderberg please}]
    expect: {connected: "555"}
  - name: "name, short form"
    wants: "310"
    turns: [{say: Gimme Pat O'Shea}]
    expect: {connected: "310"}
  - name: "name, short form of a rarer name"
    wants: "670"
    turns: [{say: I wanted to catch Zach if he's there}]
    expect: {connected: "670"}
  - name: "name, like an auxiliary"
    turns: [{say: May I speak to May Goodman}]
    expect: {connected: "661"}
  - name: "name, like a keyword"
    turns: [{say: I'll hold for Grant Holder}]
    expect: {connected: "522"}
  - name: "name, nickname"
    wants: "555"
    turns: [{say: "Is Dutch in the shop today?"}]
    expect: {connected: "555"}
  - name: "sound, misspelt"
    wants: "681"
    turns: [{say: Peter Shafer please}]
    expect: {connected: "681"}
  - name: "sound, two people alike"
    wants: "405"
    turns:
      - {say: Brian Myer}
      - {say: he's the customs broker}
    expect: {connected: "405"}
  - name: "title, honorific and hyphen"
    wants: "680"
    turns: [{say: "Ms. Al Sayed, please"}]
    expect: {connected: "680"}
  - name: "title, with department"
    wants: "500"
    turns: [{say: "Who's your warehouse manager? Can you put me through?"}]
    expect: {connected: "500"}
  - name: "title, someone's assistant"
    wants: "101"
    turns: [{say: I'd like Mr Gallant's assistant}]
    expect: {connected: "101"}
  - name: "shared name, by department"
    turns:
      - {say: Could I get Jessica White, expect: {asks: department}}
      - {say: I think she works in sales}
    expect: {connected: "311"}
  - name: "caller, same name as staff"
    turns: [{say: "This is Olivia from Atlantic Paper, I need Samuel Okoye"}]
    expect: {connected: "203"}
  - name: "correction, scratch that"
    turns: [{say: "Valerie Thompson, no, scratch that, Judith Sinclair-Ross"}]
    expect: {connected: "600"}
  - name: "negation, already spoke"
    turns: [{say: "I already spoke to Amanda Cole, I need Harpreet this time"}]
    expect: {connected: "312"}
  - name: "number, triple"
    turns: [{say: triple five}]
    expect: {connected: "555"}
  - name: "number, with zero"
    turns: [{say: ext. four zero six}]
    expect: {connected: "406"}
  - name: "number, does not exist"
    turns: [{say: nine one four please, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "place, alias"
    turns: [{say: Can you ring security for me}]
    expect: {connected: "711"}
  - name: "place, part of its name"
    wants: "530"
    turns: [{say: I need the dock}]
    expect: {connected: "530"}
  - name: "place, department with no phone"
    wants: "602"
    turns:
      - {say: Accounting please}
      - {say: Nate Fox}
    expect: {connected: "602"}
  - name: "affair, tracking"
    wants: "201"
    turns: [{say: "Where's my shipment? It was supposed to be here Friday"}]
    expect: {connected: "201"}
  - name: "affair, quote"
    wants: "300"
    turns: [{say: I'd like to get a quote on moving six pallets to Moncton}]
    expect: {connected: "300"}
  - name: "affair, hiring"
    wants: "661"
    turns:
      - {say: "Are you folks hiring?"}
      - {say: sure}
    expect: {connected: "661"}
  - name: "visitor, by name"
    wants: "720"
    turns: [{say: "I need to reach Monica Reyes, she's there doing an inspection"}]
    expect: {connected: "720"}
  - name: "question, omitted then transfer"
    turns:
      - {say: What's the extension for dispatch, expect: {tells: ["201"], dialled: null}}
      - {say: what about cold storage, expect: {tells: ["531"], dialled: null}}
      - {say: okay put me through}
    expect: {connected: "531"}
  - name: "question, repeat"
    turns:
      - {say: "How do I reach Sue Park directly, what's her extension?", expect: {tells: ["556"], dialled: null}}
      - {say: "Pardon?", expect: {tells: ["556"]}}
      - {say: "Perfect, thanks a lot", expect: {act: thanks}}
    expect: {connected: null}
  - name: "question, address"
    turns: [{say: "What's your mailing address?", expect: {tells: [Dockside]}}]
    expect: {connected: null}
  - name: "question, which office is this"
    turns: [{say: "Sorry, who have I reached?", expect: {tells: [Northline], dialled: null}}]
    expect: {connected: null}
  - name: "hours, closing time"
    turns: [{say: "How late are you open?", expect: {tells: ["17:00"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, attendant on a holiday"
    at: 2026-07-01 10:00
    turns: [{say: Representative. I mean a live person}]
    expect: {connected: "711"}
  - name: "unlisted, extension withheld"
    turns: [{say: Could you tell me Leonard Gallant's extension, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "busy, a number instead"
    wants: "313"
    lines: {"310": busy}
    turns:
      - {say: Patrick O'Shea, expect: {dialled: "310"}}
      - {say: Then try 313}
    expect: {connected: "313"}
  - name: "no answer, call later"
    lines: {"650": no_answer}
    turns:
      - {say: the safety officer please, expect: {dialled: "650"}}
      - {say: "That's fine, I'll call back after lunch", expect: {act: call_later}}
    expect: {connected: null}
  - name: "keypad, after silence"
    turns:
      - {silence: 8}
      - {keys: "520#"}
    expect: {connected: "520"}
  - name: "unknown, name"
    turns: [{say: "Does a Gordon Lightbody work there?", expect: {tells: [Sorry], dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, dentist"
    turns:
      - {say: "Is this the dentist's office?", expect: {dialled: null}}
      - {say: "Ah, I've got the wrong number, sorry about that", expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, follow-me"
    from: "720"
    turns:
      - {say: "It's Olivia Chen, I'll be in the training room all day", expect: {act: set_status, dialled: null}}
      - {say: So will Yuki Tanaka, expect: {act: set_status, dialled: null}}
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: "Yuki Tanaka, please"}]
    expect: {connected: "720"}
  - name: "status, the desk-mate stays"
    turns: [{say: "Nathaniel Fox, please"}]
    expect: {connected: "602"}
  - name: "status, absent"
    from: "660"
    turns: [{say: May Goodman won't be in today, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, the absent are not rung"
    turns: [{say: Can I talk to May Goodman, expect: {dialled: null}}]
    expect: {connected: null}
