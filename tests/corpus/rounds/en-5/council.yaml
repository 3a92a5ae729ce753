# Model-written calls to offices/council. They run in order and share one store.
calls:
  - name: "name, apologetic"
    turns: [{say: "Morning, sorry, I wonder whether I might have a quick word with Penelope Knox"}]
    expect: {connected: "700"}
  - name: "name, the reason first"
    turns: [{say: "It's regarding the email she sent on Friday, I need Joanne Baxter"}]
    expect: {connected: "800"}
  - name: "name, without its accent"
    turns: [{say: "Tomasz Wojcik, if he's at his desk"}]
    expect: {connected: "212"}
  - name: "name, half a double surname"
    wants: "500"
    turns: [{say: "Is Mr Armitage free at all?"}]
    expect: {connected: "500"}
  - name: "name, short form"
    wants: "210"
    turns: [{say: Could you try Tony Marlowe for me}]
    expect: {connected: "210"}
  - name: "name, like a keyword"
    turns: [{say: Can you ring Charles Ring}]
    expect: {connected: "400"}
  - name: "name, like another keyword"
    turns: [{say: "Is Helen Back back yet?"}]
    expect: {connected: "213"}
  - name: "name, nickname"
    wants: "302"
    turns: [{say: "Is Mo about?"}]
    expect: {connected: "302"}
  - name: "sound, misspelt"
    wants: "701"
    turns: [{say: Ian Thompson please}]
    expect: {connected: "701"}
  - name: "sound, two people alike"
    wants: "450"
    turns:
      - {say: Anne Stewart please}
      - {say: elections}
    expect: {connected: "450"}
  - name: "title, honorific"
    wants: "404"
    turns: [{say: I'm after a Mrs OMalley}]
    expect: {connected: "404"}
  - name: "title, with department"
    wants: "303"
    turns: [{say: the housing inspector please}]
    expect: {connected: "303"}
  - name: "title, someone's secretary"
    wants: "213"
    turns: [{say: Could I leave a message with Mr Marlowe's secretary}]
    expect: {connected: "213"}
  - name: "shared name, by title"
    wants: "301"
    turns:
      - {say: "Sarah Jones, please"}
      - {say: She's my caseworker}
    expect: {connected: "301"}
  - name: "caller, company first"
    turns: [{say: "Hello there, Dawn Phillips here from the Wexcombe Gazette, is Harriet Cheung available"}]
    expect: {connected: "820"}
  - name: "correction, rather"
    turns: [{say: "Vincent Leigh please, or rather Oluwaseun Bello"}]
    expect: {connected: "622"}
  - name: "negation, not that one"
    turns: [{say: "It's not Stanley Green I need, it's Dawn Summers"}]
    expect: {connected: "612"}
  - name: "number, double"
    turns: [{say: six double one}]
    expect: {connected: "611"}
  - name: "number, with oh"
    turns: [{say: "Put me through to five oh one, would you"}]
    expect: {connected: "501"}
  - name: "number, does not exist"
    turns: [{say: I was given extension 345, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "place, alias"
    wants: "650"
    turns: [{say: Can I have the swimming pool}]
    expect: {connected: "650"}
  - name: "place, which depot"
    wants: "629"
    turns:
      - {say: the depot please, expect: {asks: department}}
      - {say: highways}
    expect: {connected: "629"}
  - name: "place, department with no phone"
    wants: "501"
    turns:
      - {say: Legal department please}
      - {say: Chloe Bernard}
    expect: {connected: "501"}
  - name: "affair, missed collection"
    wants: "641"
    turns: [{say: Nobody's emptied my bin for two weeks}]
    expect: {connected: "641"}
  - name: "affair, with a house number"
    wants: "620"
    turns: [{say: There's a massive pothole outside 210 Station Road}]
    expect: {connected: "620"}
  - name: "affair, next door"
    wants: "730"
    turns:
      - {say: "Who deals with noise? The people next door are at it all night"}
      - {say: please do}
    expect: {connected: "730"}
  - name: "visitor, by name"
    wants: "151"
    turns: [{say: "My colleague Duncan Mbeki is with you for a meeting, can you get him for me"}]
    expect: {connected: "151"}
  - name: "question, omitted then transfer"
    turns:
      - {say: Have you got an extension for Russell Dean, expect: {tells: ["730"], dialled: null}}
      - {say: and for Arthur Quigley, expect: {tells: ["810"], dialled: null}}
      - {say: "Go on then, put me through to him"}
    expect: {connected: "810"}
  - name: "question, read-back"
    turns:
      - {say: "What number is the recycling centre on?", expect: {tells: ["640"], dialled: null}}
      - {say: "six four oh, was it?", expect: {tells: ["640"], dialled: null}}
      - {say: "Brilliant, ta", expect: {dialled: null}}
    expect: {connected: null}
  - name: "question, address"
    turns: [{say: "Whereabouts are your offices?", expect: {tells: [Market Square]}}]
    expect: {connected: null}
  - name: "question, the office is confirmed"
    turns: [{say: "Have I got through to Wexcombe Council?", expect: {tells: ["Yes"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, Friday"
    turns: [{say: "What time do you shut on Friday?", expect: {tells: ["15:30"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, attendant at night"
    at: 2026-03-02 19:00
    turns: [{say: Is there an actual person I can talk to}]
    expect: {connected: "199"}
  - name: "unlisted, extension withheld"
    turns: [{say: I want the chief executive's direct number, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "busy, someone else"
    wants: "303"
    lines: {"302": busy}
    turns:
      - {say: Mohammed Iqbal, expect: {dialled: "302"}}
      - {say: "Is Gerry Fitzpatrick there instead?"}
    expect: {connected: "303"}
  - name: "no answer, call later"
    lines: {"700": no_answer}
    turns:
      - {say: Penny Knox please, expect: {dialled: "700"}}
      - {say: "Not to worry, I'll give her a ring this afternoon", expect: {dialled: null}}
    expect: {connected: null}
  - name: "keypad, while asked for a department"
    turns:
      - {say: Sarah Jones, expect: {dialled: null}}
      - {keys: "211#"}
    expect: {connected: "211"}
  - name: "unknown, name"
    turns: [{say: I'd like Councillor Pemberton please, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, surgery"
    turns:
      - {say: "Is that the vet's?", expect: {dialled: null}}
      - {say: "Oh dear, I've rung the wrong number", expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, public phone refused"
    from: "190"
    turns: [{say: Russell Dean is away today, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: Russell Dean please}]
    expect: {connected: "730"}
  - name: "status, follow-me"
    from: "150"
    turns: [{say: "Ann Stewart speaking, I'm working from the council chamber today, can you divert my calls here", expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, the desk-mate stays"
    turns: [{say: Bernadette O'Malley please}]
    expect: {connected: "404"}
  - name: "status, on holiday"
    from: "620"
    turns: [{say: "This is Vincent Leigh, I'm on holiday until Thursday", expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, still away"
    at: 2026-03-04 10:00
    turns: [{say: Is Vince Leigh in, expect: {dialled: null}}]
    expect: {connected: null}
