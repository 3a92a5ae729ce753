# Model-written calls to offices/college. They run in order and share one store.
calls:
  - name: "name, student"
    turns: [{say: "Hi, um, so I'm supposed to talk to Naomi Fischer?"}]
    expect: {connected: "4630"}
  - name: "name, long preamble"
    turns: [{say: I've been bounced around three times already and the last lady said to ask for Latoya Simmons}]
    expect: {connected: "4611"}
  - name: "name, without accents"
    turns: [{say: "Ramon Gutierrez, thanks"}]
    expect: {connected: "4100"}
  - name: "name, surname with a particle"
    wants: "4300"
    turns: [{say: "Professor St Clair, please"}]
    expect: {connected: "4300"}
  - name: "name, short form"
    wants: "4501"
    turns: [{say: "Any chance Steph Miller is in?"}]
    expect: {connected: "4501"}
  - name: "name, ordinary words"
    turns: [{say: "Good morning, Walter Good please"}]
    expect: {connected: "4620"}
  - name: "name, like a verb"
    turns: [{say: I'm trying to chase down Chase Booker}]
    expect: {connected: "4810"}
  - name: "name, nickname"
    wants: "4880"
    turns: [{say: Can you find Frenchie for me}]
    expect: {connected: "4880"}
  - name: "sound, misspelt"
    wants: "4800"
    turns: [{say: Jeraldine Felps}]
    expect: {connected: "4800"}
  - name: "sound, two people alike"
    wants: "4311"
    turns:
      - {say: Carl Hansen please}
      - {say: he teaches chemistry}
    expect: {connected: "4311"}
  - name: "title, coach"
    wants: "4700"
    turns: [{say: "Coach Johnson, please"}]
    expect: {connected: "4700"}
  - name: "title, with department"
    wants: "4200"
    turns: [{say: I need the chair of the mathematics department}]
    expect: {connected: "4200"}
  - name: "title, someone's secretary"
    wants: "4101"
    turns: [{say: Can I get the dean's secretary}]
    expect: {connected: "4101"}
  - name: "shared name, by department"
    turns:
      - {say: Michael Johnson, expect: {asks: department}}
      - {say: "Mathematics, I believe"}
    expect: {connected: "4207"}
  - name: "caller, parent"
    wants: "4400"
    turns: [{say: "Yes, hello, I'm Tobias Reed's mother and I'd like to speak with Professor O'Donnell"}]
    expect: {connected: "4400"}
  - name: "correction, oops"
    turns: [{say: "Jeremy Cho, oops, I meant Wei Zhang"}]
    expect: {connected: "4312"}
  - name: "negation, not a place"
    turns: [{say: "I don't need the library, I need the bookstore"}]
    expect: {connected: "4811"}
  - name: "number, in pairs"
    turns: [{say: forty-eight fifty-five}]
    expect: {connected: "4855"}
  - name: "number, with a filler"
    turns: [{say: "extension four five, uh, zero zero"}]
    expect: {connected: "4500"}
  - name: "number, does not exist"
    turns: [{say: Dial 4999 for me, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "place, alias"
    turns: [{say: Connect me to the gym}]
    expect: {connected: "4710"}
  - name: "place, which lab"
    wants: "4520"
    turns:
      - {say: I'm calling for the lab, expect: {asks: department}}
      - {say: nursing}
    expect: {connected: "4520"}
  - name: "place, part of its name"
    wants: "4060"
    turns: [{say: "tutoring, please"}]
    expect: {connected: "4060"}
  - name: "affair, transcript"
    wants: "4630"
    turns: [{say: I graduated in 2015 and I need two copies of my transcript}]
    expect: {connected: "4630"}
  - name: "affair, locked out"
    wants: "4855"
    turns: [{say: I forgot my password and now I'm locked out}]
    expect: {connected: "4855"}
  - name: "affair, holds a keyword"
    wants: "4610"
    turns: [{say: I have a question about transfer credits}]
    expect: {connected: "4610"}
  - name: "visitor, by name"
    wants: "4050"
    turns: [{say: "There's a guest speaker on campus today, Beatrice Lund, could you reach her?"}]
    expect: {connected: "4050"}
  - name: "question, then a pronoun"
    turns:
      - {say: Can you look up Faith Newman's extension for me, expect: {tells: ["4500"], dialled: null}}
      - {say: "Is she there now?"}
    expect: {connected: "4500"}
  - name: "question, repeat"
    turns:
      - {say: What's the number for admissions, expect: {tells: ["4600"], dialled: null}}
      - {say: "One more time?", expect: {tells: ["4600"]}}
      - {say: "Awesome, appreciate it", expect: {dialled: null}}
    expect: {connected: null}
  - name: "question, address"
    turns: [{say: Where is the campus located, expect: {tells: [Campus Drive]}}]
    expect: {connected: null}
  - name: "question, full name"
    turns: [{say: "What's the official name of the school?", expect: {tells: [Alder Valley Community College]}}]
    expect: {connected: null}
  - name: "hours, one-off closure"
    at: 2026-03-23 10:00
    turns: [{say: "Is anyone working today, or are you closed?", expect: {tells: [closed]}}]
    expect: {connected: null}
  - name: "hours, attendant at lunch"
    at: 2026-03-02 12:15
    turns: [{say: Just get me the operator}]
    expect: {connected: "4911"}
  - name: "unlisted, connected"
    wants: "4001"
    turns: [{say: "President Whitaker, please"}]
    expect: {connected: "4001"}
  - name: "busy, someone else"
    wants: "4610"
    lines: {"4611": busy}
    turns:
      - {say: Latoya Simmons, expect: {dialled: "4611"}}
      - {say: "Well, is Jake Miller available?"}
    expect: {connected: "4610"}
  - name: "no answer, goodbye"
    lines: {"4401": no_answer}
    turns:
      - {say: Rachel Abrams Diaz, expect: {dialled: "4401"}}
      - {say: "She must be teaching. I'll just email her, bye", expect: {dialled: null}}
    expect: {connected: null}
  - name: "attendant, after three misses"
    turns:
      - {say: wibble}
      - {say: snorf gloop}
      - {say: mrrp}
    expect: {connected: "0"}
  - name: "unknown, professor"
    turns: [{say: I'm looking for Professor Lindgren, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, bank"
    turns:
      - {say: "Is this First National Bank?", expect: {dialled: null}}
      - {say: "Whoops, sorry, dialed wrong", expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, outside line refused"
    turns: [{say: "Hi, this is Wei Zhang, I'm out sick", expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: Wei Zhang please}]
    expect: {connected: "4312"}
  - name: "status, follow-me"
    from: "4050"
    turns: [{say: "This is Angela Rossi, I've moved to the faculty lounge, please route my calls there", expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: Is Angela Rossi available}]
    expect: {connected: "4050"}
  - name: "status, absent"
    from: "4200"
    turns: [{say: Eugene O'Donnell called in sick this morning, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, lapsed overnight"
    at: 2026-03-03 09:00
    turns: [{say: Eugene O'Donnell}]
    expect: {connected: "4400"}
