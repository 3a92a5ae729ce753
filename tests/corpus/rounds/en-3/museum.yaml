# Model-written calls to offices/museum. They run in order and share one store.
calls:
  - name: "name, chatty"
    turns: [{say: "G'day, just wondering if Ronald Singh is about"}]
    expect: {connected: "52"}
  - name: "name, split over two turns"
    turns:
      - {say: I'm trying to reach one of your staff, expect: {dialled: null}}
      - {say: Gabriela Souza}
    expect: {connected: "75"}
  - name: "name, without its cedilla"
    turns: [{say: "Francoise Leclerc, please"}]
    expect: {connected: "24"}
  - name: "name, hyphen left out"
    wants: "41"
    turns: [{say: Ed Lloyd Jones please}]
    expect: {connected: "41"}
  - name: "name, short form"
    wants: "31"
    turns: [{say: Could you pop me through to Jackie Marsh}]
    expect: {connected: "31"}
  - name: "name, like an auxiliary"
    turns: [{say: "Will Will Turner be able to take a call?"}]
    expect: {connected: "44"}
  - name: "name, like a verb"
    turns: [{say: Could you page Mark Page for me}]
    expect: {connected: "63"}
  - name: "name, three words"
    wants: "42"
    turns: [{say: "Is Mei Ling there?"}]
    expect: {connected: "42"}
  - name: "name, nickname"
    wants: "77"
    turns: [{say: Is Chippy around}]
    expect: {connected: "77"}
  - name: "sound, misspelt"
    wants: "33"
    turns: [{say: Philip Gray please}]
    expect: {connected: "33"}
  - name: "sound, two people alike"
    wants: "61"
    turns:
      - {say: Katherine Frost}
      - {say: marketing}
    expect: {connected: "61"}
  - name: "title, honorific"
    wants: "62"
    turns: [{say: May I speak with Ms Wright}]
    expect: {connected: "62"}
  - name: "title, alone"
    wants: "21"
    turns: [{say: I'd like a word with the curator}]
    expect: {connected: "21"}
  - name: "title, someone's assistant"
    wants: "12"
    turns: [{say: "The director's assistant, please"}]
    expect: {connected: "12"}
  - name: "title, several managers"
    wants: "51"
    turns:
      - {say: Can I speak to the manager}
      - {say: of finance}
    expect: {connected: "51"}
  - name: "shared name, by title"
    wants: "32"
    turns:
      - {say: David Brown}
      - {say: he's a guide}
    expect: {connected: "32"}
  - name: "caller, company first"
    turns: [{say: "Hi, it's Charlotte from Coastal Couriers, I've got a parcel for Abigail Stone"}]
    expect: {connected: "34"}
  - name: "correction, actually"
    turns: [{say: "Kenneth Doyle please, actually make that Lachlan Murray"}]
    expect: {connected: "72"}
  - name: "negation, not a place"
    turns: [{say: "Not the gift shop, the ticket desk"}]
    expect: {connected: "83"}
  - name: "number, as a word"
    turns: [{say: "Extension sixty-six, thanks"}]
    expect: {connected: "66"}
  - name: "place, without its accent"
    turns: [{say: the cafe please}]
    expect: {connected: "82"}
  - name: "place, which workshop"
    wants: "78"
    turns:
      - {say: Put me through to the workshop, expect: {asks: department}}
      - {say: the boatyard one}
    expect: {connected: "78"}
  - name: "place, part of its name"
    wants: "25"
    turns: [{say: library please}]
    expect: {connected: "25"}
  - name: "affair, lost property"
    wants: "71"
    turns: [{say: I think I lost my umbrella there yesterday}]
    expect: {connected: "71"}
  - name: "affair, teacher"
    wants: "30"
    turns: [{say: I'm a teacher and I want to organise an excursion for twenty-five kids}]
    expect: {connected: "30"}
  - name: "visitor, by name"
    wants: "25"
    turns: [{say: "Is Ingrid Halvorsen still there? She's visiting Alexander Papadopoulos"}]
    expect: {connected: "25"}
  - name: "question, read-back"
    turns:
      - {say: Which extension is Fred Hall on, expect: {tells: ["76"], dialled: null}}
      - {say: "seven six?", expect: {tells: ["76"], dialled: null}}
      - {say: cheers, expect: {act: thanks}}
    expect: {connected: null}
  - name: "question, full name"
    turns: [{say: "What's the full name of the museum?", expect: {tells: [Maritime Museum]}}]
    expect: {connected: null}
  - name: "hours, one-off closure"
    at: 2026-03-18 11:00
    turns: [{say: Is the museum open today, expect: {act: question, tells: [closed]}}]
    expect: {connected: null}
  - name: "hours, attendant at night"
    at: 2026-03-02 20:00
    turns: [{keys: "0"}]
    expect: {connected: "88"}
  - name: "unlisted, extension withheld"
    turns: [{say: Can I have the director's extension number, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "busy, someone else"
    wants: "24"
    lines: {"22": busy}
    turns:
      - {say: Niamh O'Reilly, expect: {dialled: "22"}}
      - {say: "Is the archivist free?"}
    expect: {connected: "24"}
  - name: "unknown, name"
    turns: [{say: Put me on to Bruce Hemsworth, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, on leave until Wednesday"
    from: "51"
    turns: [{say: Ronald Singh is on leave until Wednesday, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, still away"
    at: 2026-03-03 11:00
    turns: [{say: Ron Singh please, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, back on Thursday"
    at: 2026-03-05 11:00
    turns: [{say: Ronald Singh please}]
    expect: {connected: "52"}
