# Model-written calls to offices/hospital. They run in order and share one store.
calls:
  - name: "name, asks to be connected"
    turns: [{say: 可否幫我連絡一下簡依琳}]
    expect: {connected: "3003"}
  - name: "name, role before the name"
    turns: [{say: 我要找社工師朱曉薇}]
    expect: {connected: "5001"}
  - name: "title, director by short department"
    wants: "2101"
    turns: [{say: 心臟科的林主任}]
    expect: {connected: "2101"}
  - name: "title, nickname for a role"
    wants: "3002"
    turns: [{say: 阿長在嗎}]
    expect: {connected: "3002"}
  - name: "title, surname and pharmacist"
    wants: "4002"
    turns: [{say: 廖藥師 麻煩一下}]
    expect: {connected: "4002"}
  - name: "sound, wrong characters"
    wants: "2301"
    turns: [{say: 我找楊亞文醫師}]
    expect: {connected: "2301"}
  - name: "caller, other hospital"
    wants: "3100"
    turns: [{say: 你好 這裡是榮總急診 我要找你們加護病房}]
    expect: {connected: "3100"}
  - name: "correction, of a department"
    wants: "2210"
    turns: [{say: 小兒科護理站 不 骨科護理站}]
    expect: {connected: "2210"}
  - name: "number, as thousands"
    turns: [{say: 分機四千一百零一}]
    expect: {connected: "4101"}
  - name: "place, department with a phone"
    turns: [{say: 眼科}]
    expect: {connected: "2400"}
  - name: "place, department with no phone"
    wants: "5302"
    turns:
      - {say: 請接人事室}
      - {say: 白小姐}
    expect: {connected: "5302"}
  - name: "affair, subsidy"
    wants: "5001"
    turns: [{say: 我們是低收入戶 醫藥費付不出來怎麼辦}]
    expect: {connected: "5001"}
  - name: "affair, booking"
    wants: "1100"
    turns: [{say: 我想預約下禮拜三的門診}]
    expect: {connected: "1100"}
  - name: "question, address"
    turns: [{say: 醫院怎麼走 地址是哪裡, expect: {tells: [台中市]}}]
    expect: {connected: null}
  - name: "hours, holiday"
    at: 2026-06-19 09:00
    turns: [{say: 今天端午節有沒有上班啊, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "unlisted, by title"
    wants: "1001"
    turns: [{say: 我要見你們院長 幫我轉}]
    expect: {connected: "1001"}
  - name: "busy, tried again"
    lines: {"4010": busy}
    turns:
      - {say: 門診藥局, expect: {dialled: "4010"}}
      - {say: 麻煩再轉一次, expect: {dialled: "4010"}}
      - {say: 算了 謝謝, expect: {dialled: null}}
    expect: {connected: null}
  - name: "attendant, a human"
    turns: [{say: 有沒有活人啊}]
    expect: {connected: "1000"}
