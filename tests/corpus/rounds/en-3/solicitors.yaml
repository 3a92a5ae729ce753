# Model-written calls to offices/solicitors. They run in order and share one store.
calls:
  - name: "name, surname first"
    wants: "430"
    turns: [{say: "The name's Okafor, Michael Okafor, is he in?"}]
    expect: {connected: "430"}
  - name: "name, short form"
    wants: "244"
    turns: [{say: Liz Thornton-Hughes if she's free}]
    expect: {connected: "244"}
  - name: "caller, asked to ring"
    wants: "330"
    turns: [{say: I've had a letter from a Mr MacLeod asking me to ring him}]
    expect: {connected: "330"}
  - name: "number, hundreds"
    turns: [{say: three hundred and three}]
    expect: {connected: "303"}
  - name: "affair, redundancy"
    wants: "350"
    turns:
      - {say: "I've just been told I'm facing redundancy, who should I speak to?"}
      - {say: go ahead}
    expect: {connected: "350"}
  - name: "no answer, goodbye"
    lines: {"402": no_answer}
    turns:
      - {say: Kate Moss in accounts, expect: {dialled: "402"}}
      - {say: "Don't worry, goodbye", expect: {dialled: null}}
    expect: {connected: null}
