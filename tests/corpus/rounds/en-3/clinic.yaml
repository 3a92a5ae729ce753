# Model-written calls to offices/clinic. They run in order and share one store.
calls:
  - name: "question, then a pronoun"
    turns:
      - {say: I need Dr. Feldman's extension, expect: {tells: ["2501"], dialled: null}}
      - {say: "Is he in right now?"}
    expect: {connected: "2501"}
  - name: "attendant, front desk"
    turns: [{say: Can I just get the receptionist}]
    expect: {connected: "1000"}
  - name: "wrong number, apology"
    turns: [{say: "Oops, I think I've dialed the wrong place", expect: {act: wrong_number}}]
    expect: {connected: null}
