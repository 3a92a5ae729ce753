# Model-written calls to offices/university. They run in order and share one store.
calls:
  - name: "name, whether teaching"
    turns:
      - {say: 請問王思涵助理教授今天有沒有來學校}
      - {say: 資工系的 幫我轉}
    expect: {connected: "3104"}
  - name: "name, nickname"
    wants: "6201"
    turns: [{say: 計中的阿東在嗎}]
    expect: {connected: "6201"}
  - name: "name, passive phrasing"
    turns: [{say: 我有事情要跟侯進發講}]
    expect: {connected: "1401"}
  - name: "sound, wrong characters"
    wants: "6101"
    turns: [{say: 請轉季文鈴}]
    expect: {connected: "6101"}
  - name: "title, alone"
    wants: "1301"
    turns: [{say: 我要跟學務長反映事情}]
    expect: {connected: "1301"}
  - name: "title, surname and professor"
    wants: "3202"
    turns: [{say: 電機系李教授}]
    expect: {connected: "3202"}
  - name: "title, head by spoken department"
    wants: "4101"
    turns: [{say: 中文系主任在嗎}]
    expect: {connected: "4101"}
  - name: "caller, parent"
    wants: "7102"
    turns: [{say: 你好 我是學生的媽媽 我姓吳 我想找女生宿舍}]
    expect: {connected: "7102"}
  - name: "negation, not the namesake"
    wants: "3102"
    turns: [{say: 我找李宗憲 不是電機的那個}]
    expect: {connected: "3102"}
  - name: "number, after please dial"
    turns: [{say: 幫我撥么四么洞}]
    expect: {connected: "1410"}
  - name: "place, alias"
    turns: [{say: 電算中心}]
    expect: {connected: "6200"}
  - name: "affair, loan"
    wants: "1310"
    turns:
      - {say: 請問就學貸款是哪個單位在辦的}
      - {say: 對 幫我接}
    expect: {connected: "1310"}
  - name: "affair, venue"
    wants: "1402"
    turns: [{say: 我們社團想借場地}]
    expect: {connected: "1402"}
  - name: "question, by title and pronoun"
    turns:
      - {say: 教務長分機幾號, expect: {tells: ["1201"], dialled: null}}
      - {say: 他人在嗎}
    expect: {connected: "1201"}
  - name: "hours, Saturday"
    at: 2026-03-05 10:00
    turns: [{say: 你們禮拜六有上班嗎, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "unlisted, presence question"
    turns: [{say: 心理師的分機可以給我嗎, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "no answer, line state"
    lines: {"6100": no_answer}
    turns:
      - {say: 圖書館, expect: {dialled: "6100"}}
      - {say: 怎麼都沒有人接, expect: {act: question, tells: [人接]}}
      - {say: 改天再打好了, expect: {act: call_later}}
    expect: {connected: null}
  - name: "unknown, retired teacher"
    turns: [{say: 以前有一位趙元任教授還在嗎, expect: {dialled: null}}]
    expect: {connected: null}
