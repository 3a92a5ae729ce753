# Model-written calls to offices/trading. They run in order and share one store.
calls:
  - name: "name, wants a word"
    turns: [{say: 我想跟邱添財講一下話}]
    expect: {connected: "307"}
  - name: "name, nickname"
    wants: "271"
    turns: [{say: 蘭姐有沒有在}]
    expect: {connected: "271"}
  - name: "title, chairman's secretary"
    wants: "101"
    turns: [{say: 董事長特助或秘書都可以}]
    expect: {connected: "101"}
  - name: "title, course head by department"
    wants: "240"
    turns: [{say: 船務課長在嗎}]
    expect: {connected: "240"}
  - name: "caller, two names"
    turns: [{say: 我是Tina的朋友啦 不過我今天是要找葉佩珊}]
    expect: {connected: "211"}
  - name: "correction, twice"
    turns: [{say: 找李淑芬 不是 謝宜靜 欸也不是 單文琪啦}]
    expect: {connected: "222"}
  - name: "number, liang"
    turns: [{say: 轉兩六洞}]
    expect: {connected: "260"}
  - name: "place, alias"
    turns: [{say: 樣品室有人嗎 幫我轉一下}]
    expect: {connected: "153"}
  - name: "affair, bill of lading"
    wants: "242"
    turns: [{say: 我們的提單好像有問題}]
    expect: {connected: "242"}
  - name: "visitor, by name"
    wants: "152"
    turns: [{say: 麻煩請馬筱雯聽電話 她是去你們公司查帳的}]
    expect: {connected: "152"}
  - name: "question, whose extension"
    turns:
      - {say: 司徒明德是幾號分機, expect: {tells: ["230"], dialled: null}}
      - {say: "230 好 我自己打 謝謝", expect: {dialled: null}}
    expect: {connected: null}
  - name: "hours, working Saturday"
    at: 2026-03-14 10:00
    turns: [{say: 轉總機小姐}]
    expect: {connected: "9"}
  - name: "hours, closing time"
    turns: [{say: 請問你們上班時間是幾點到幾點, expect: {tells: ["09:00", "18:00"]}}]
    expect: {connected: null}
  - name: "unlisted, by full name"
    turns: [{say: 高振邦先生 麻煩了}]
    expect: {connected: "100"}
  - name: "attendant, after three misses"
    turns:
      - {say: 今天天氣真好}
      - {say: 我家的貓會後空翻}
      - {say: 紅豆生南國}
    expect: {connected: "9"}
  - name: "unknown, title nobody of that surname has"
    turns: [{say: 請找趙協理, expect: {dialled: null}}]
    expect: {connected: null}
