# Model-written calls to offices/hospital. They run in order and share one store.
calls:
  - name: "name, after a long preamble"
    turns: [{say: 不好意思齁 我昨天有打來過 然後你們說今天再打 我是要找那個盧永安醫師}]
    expect: {connected: "2502"}
  - name: "name, given name and profession"
    wants: "4002"
    turns: [{say: 思妤藥師在嗎}]
    expect: {connected: "4002"}
  - name: "title, compound surname and clipped"
    wants: "1003"
    turns: [{say: 上官副院長}]
    expect: {connected: "1003"}
  - name: "title, surname and department"
    wants: "2501"
    turns: [{say: 婦產科的林醫師}]
    expect: {connected: "2501"}
  - name: "shared name, by title"
    wants: "2103"
    turns:
      - {say: 陳冠廷}
      - {say: 住院醫師那位}
    expect: {connected: "2103"}
  - name: "negation, of a place"
    turns: [{say: 不是急診 我要掛號處}]
    expect: {connected: "1100"}
  - name: "number, with a filler between"
    turns: [{say: 分機五三 呃 零二}]
    expect: {connected: "5302"}
  - name: "place, Latin alias"
    turns: [{say: 請轉icu}]
    expect: {connected: "3100"}
  - name: "place, station with department"
    turns: [{say: 骨科的護理站 麻煩了}]
    expect: {connected: "2210"}
  - name: "affair, lost wallet"
    wants: "1230"
    turns: [{say: 我皮夾好像在你們醫院遺失了}]
    expect: {connected: "1230"}
  - name: "affair, discharge"
    wants: "1220"
    turns:
      - {say: 我爸明天要出院 手續要怎麼辦}
      - {say: 好的}
    expect: {connected: "1220"}
  - name: "question, an affair's extension"
    turns: [{say: 申請病歷要打哪一支分機, expect: {tells: ["1210"], dialled: null}}]
    expect: {connected: null}
  - name: "question, repeat"
    turns:
      - {say: 營養師的分機是, expect: {tells: ["5101"], dialled: null}}
      - {say: 不好意思我沒聽清楚, expect: {tells: ["5101"]}}
    expect: {connected: null}
  - name: "hours, Saturday afternoon attendant"
    at: 2026-03-07 14:00
    turns: [{say: 幫我轉總機}]
    expect: {connected: "1199"}
  - name: "unknown, a patient"
    turns: [{say: 我要找住院的病人林阿土, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, follow-me to no extension"
    from: "4201"
    turns: [{say: 我是沈再建 我在7777, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so the desk still rings"
    turns: [{say: 找沈再建}]
    expect: {connected: "4201"}
  - name: "status, name asked for"
    from: "6812"
    turns:
      - {say: 幫我把電話轉到6812這邊 我在這裡開會, expect: {dialled: null}}
      - {say: 我是潘美玲, expect: {dialled: null}}
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: 護理部潘主任}]
    expect: {connected: "6812"}
