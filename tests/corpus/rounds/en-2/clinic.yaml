# Model-written calls to offices/clinic. They run in order and share one store.
calls:
  - name: "name, casual"
    turns: [{say: "hey there, can I get Gregory Holt"}]
    expect: {connected: "1102"}
  - name: "name, after a greeting"
    turns:
      - {say: Good afternoon, expect: {dialled: null}}
      - {say: I was hoping to reach Barbara Knight if she's around}
    expect: {connected: "3701"}
  - name: "name, without its apostrophe"
    wants: "2400"
    turns: [{say: Dr. Dangelo please}]
    expect: {connected: "2400"}
  - name: "name, without accent or hyphen"
    turns: [{say: I'm trying to get hold of Renee Dubois Martin}]
    expect: {connected: "2502"}
  - name: "name, short form"
    wants: "2202"
    turns: [{say: "Is Jenny Kowalski working today?"}]
    expect: {connected: "2202"}
  - name: "name, short form of a rarer name"
    wants: "3501"
    turns: [{say: Transfer me to Ted Brooks}]
    expect: {connected: "3501"}
  - name: "name, like a keyword"
    turns: [{say: I'd like to talk to Bill Hammond about my insurance}]
    expect: {connected: "3102"}
  - name: "name, ordinary words"
    turns: [{say: "April Day, please"}]
    expect: {connected: "3302"}
  - name: "sound, misspelt first name"
    wants: "3407"
    turns: [{say: Shawn McAlister}]
    expect: {connected: "3407"}
  - name: "sound, misspelt surname"
    wants: "2405"
    turns: [{say: could I speak with Alison Shwarts}]
    expect: {connected: "2405"}
  - name: "title, two doctors"
    wants: "2301"
    turns:
      - {say: Doctor Patel please}
      - {say: She's in cardiology}
    expect: {connected: "2301"}
  - name: "title, nurse"
    wants: "2303"
    turns: [{say: I need Nurse Lee}]
    expect: {connected: "2303"}
  - name: "title, alone"
    wants: "1102"
    turns: [{say: Let me talk to the office manager}]
    expect: {connected: "1102"}
  - name: "title, someone's secretary"
    wants: "2304"
    turns: [{say: "Dr Reid's secretary, please"}]
    expect: {connected: "2304"}
  - name: "shared name, department first"
    turns: [{say: Maria Garcia in billing}]
    expect: {connected: "3101"}
  - name: "caller, returning a call"
    wants: "2501"
    turns: [{say: "Hi, my name's Joseph Miller, I got a message from Dr. Feldman and I'm calling him back"}]
    expect: {connected: "2501"}
  - name: "correction, of a number"
    turns: [{say: "extension 2201, no wait, 2203"}]
    expect: {connected: "2203"}
  - name: "negation, no transfer wanted"
    turns: [{say: "Don't transfer me, I just need the extension for the lab", expect: {tells: ["3200"], dialled: null}}]
    expect: {connected: null}
  - name: "number, in pairs"
    turns: [{say: extension twenty-five oh three}]
    expect: {connected: "2503"}
  - name: "number, hundreds"
    turns: [{say: thirty-three hundred please}]
    expect: {connected: "3300"}
  - name: "place, alias"
    turns: [{say: X-ray department please}]
    expect: {connected: "3400"}
  - name: "place, which station"
    wants: "2210"
    turns:
      - {say: Can you connect me with the nurses station}
      - {say: pediatrics}
    expect: {connected: "2210"}
  - name: "place, department with no phone"
    wants: "3501"
    turns:
      - {say: Physical therapy please}
      - {say: Cynthia Wu}
    expect: {connected: "3501"}
  - name: "affair, refill"
    wants: "3300"
    turns: [{say: I'm almost out of my pills and I need a refill}]
    expect: {connected: "3300"}
  - name: "affair, moving an appointment"
    wants: "1400"
    turns: [{say: "I can't make it on Tuesday, I need to reschedule"}]
    expect: {connected: "1400"}
  - name: "affair, results"
    wants: "3200"
    turns: [{say: Calling to see if my blood work came back}]
    expect: {connected: "3200"}
  - name: "visitor, by name"
    wants: "1220"
    turns: [{say: You have a visitor there named Laura Jennings}]
    expect: {connected: "1220"}
  - name: "question, wrong read-back"
    turns:
      - {say: "What extension is Nick Petrov on?", expect: {tells: ["3301"], dialled: null}}
      - {say: "3310?", expect: {tells: ["3301"], dialled: null}}
      - {say: "Got it, thank you", expect: {act: thanks}}
    expect: {connected: null}
  - name: "question, address and phone"
    turns:
      - {say: Can you give me your street address, expect: {tells: [Juniper]}}
      - {say: "and the main phone number?", expect: {tells: ["0147"]}}
    expect: {connected: null}
  - name: "hours, Sunday"
    at: 2026-03-08 11:00
    turns: [{say: "Are you guys open today?", expect: {act: question, tells: [closed]}}]
    expect: {connected: null}
  - name: "hours, phones ring at night"
    at: 2026-03-02 22:00
    turns: [{say: urgent care}]
    expect: {connected: "1500"}
  - name: "unlisted, connected"
    wants: "3801"
    turns: [{say: I'd like to speak with Tim Ward}]
    expect: {connected: "3801"}
  - name: "busy, someone else"
    wants: "3102"
    lines: {"3103": busy}
    turns:
      - {say: Kimberly Reed, expect: {dialled: "3103"}}
      - {say: How about Bill Hammond then}
    expect: {connected: "3102"}
  - name: "no answer, line state"
    lines: {"3601": no_answer}
    turns:
      - {say: Anthony Russo please, expect: {dialled: "3601"}}
      - {say: "Is nobody picking up?", expect: {act: question, tells: [answer]}}
      - {say: "Okay, I'll try again tomorrow", expect: {act: call_later}}
    expect: {connected: null}
  - name: "attendant, a human"
    turns: [{say: I just want to talk to a human being}]
    expect: {connected: "1000"}
  - name: "attendant, after three misses"
    turns:
      - {say: flarn}
      - {say: blibber blab}
      - {say: zzkt}
    expect: {connected: "1000"}
  - name: "unknown, doctor"
    turns: [{say: "Is Dr. Abernathy in?", expect: {dialled: null}}]
    expect: {connected: null}
  - name: "unknown, shares a first name"
    turns: [{say: I'm looking for Gregory Sanderson, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, a garage"
    turns:
      - {say: "Is this Mike's Auto Repair?", expect: {dialled: null}}
      - {say: "My mistake, I must have misdialed", expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, public phone refused"
    from: "1800"
    turns: [{say: "This is Sean McAllister, I'm out today", expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: Sean McAllister}]
    expect: {connected: "3407"}
  - name: "status, follow-me"
    from: "1220"
    turns: [{say: "Cynthia Wu here, please send my calls to extension 1220", expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: Is Cindy Wu there}]
    expect: {connected: "1220"}
  - name: "status, cancelled"
    from: "3501"
    turns: [{say: "This is Cynthia Wu, I'm back at my desk, cancel the forwarding", expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, back at the desk"
    turns: [{say: Cynthia Wu please}]
    expect: {connected: "3501"}
