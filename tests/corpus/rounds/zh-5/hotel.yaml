# Model-written calls to offices/hotel. They run in order and share one store.
calls:
  - name: "name, asks if present"
    turns:
      - {say: 不好意思 請教一下 毛志剛今天有在飯店嗎}
      - {say: 那麻煩轉給他}
    expect: {connected: "790"}
  - name: "name, English nickname"
    wants: "751"
    turns: [{say: 可以幫我transfer給Nicole嗎}]
    expect: {connected: "751"}
  - name: "name, given name only"
    wants: "732"
    turns: [{say: 我找巧雲}]
    expect: {connected: "732"}
  - name: "sound, wrong characters"
    wants: "733"
    turns: [{say: 請轉江宜真}]
    expect: {connected: "733"}
  - name: "title, alone"
    wants: "742"
    turns: [{say: 請問婚禮顧問在嗎}]
    expect: {connected: "742"}
  - name: "title, the general manager's secretary"
    wants: "702"
    turns: [{say: 總經理秘書 麻煩您}]
    expect: {connected: "702"}
  - name: "title, surname and head"
    wants: "760"
    turns: [{say: 施主任在不在位置上}]
    expect: {connected: "760"}
  - name: "shared name, department first"
    turns: [{say: 房務部那個陳雅玲}]
    expect: {connected: "721"}
  - name: "caller, a guest"
    wants: "640"
    turns: [{say: 我是住在八樓的客人 冷氣不會冷}]
    expect: {connected: "640"}
  - name: "caller, message from staff"
    wants: "730"
    turns: [{say: 你們的洪瑞泰叫我打這支電話找他}]
    expect: {connected: "730"}
  - name: "correction, of a number"
    turns: [{say: 分機七四一 更正 七四二}]
    expect: {connected: "742"}
  - name: "negation, no transfer wanted"
    turns: [{say: 先別幫我接 給我健身房的分機就好, expect: {tells: ["661"], dialled: null}}]
    expect: {connected: null}
  - name: "place, part of its name"
    wants: "652"
    turns: [{say: 咖啡廳}]
    expect: {connected: "652"}
  - name: "affair, receipt"
    wants: "771"
    turns: [{say: 上次住宿的發票統編打錯了 可以改嗎}]
    expect: {connected: "771"}
  - name: "question, main number"
    turns: [{say: 你們總機的電話號碼是幾號, expect: {tells: ["8899"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, one-off closure"
    at: 2026-11-16 10:00
    turns: [{say: 今天有營業嗎, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "busy, line state"
    lines: {"651": busy}
    turns:
      - {say: 望海中餐廳, expect: {dialled: "651"}}
      - {say: 是忙線中嗎, expect: {act: question, tells: [忙線]}}
      - {say: 好 那沒事了 拜拜, expect: {dialled: null}}
    expect: {connected: null}
  - name: "attendant, specialist"
    turns: [{say: 請專人為我服務}]
    expect: {connected: "9"}
  - name: "unknown, shares a given name"
    turns: [{say: 我找王子豪, expect: {dialled: null}}]
    expect: {connected: null}
