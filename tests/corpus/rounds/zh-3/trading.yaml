# Model-written calls to offices/trading. They run in order and share one store.
calls:
  - name: "name, is it convenient"
    turns: [{say: 請問一下 謝宜靜現在方不方便講電話}]
    expect: {connected: "223"}
  - name: "name, asks to be fetched"
    turns: [{say: 可以請許嘉玲聽電話嗎}]
    expect: {connected: "251"}
  - name: "name, with punctuation"
    turns: [{say: 喂？您好！請問……周俊傑，在嗎？}]
    expect: {connected: "261"}
  - name: "name, double surname"
    wants: "250"
    turns: [{say: 范姜小姐在不在}]
    expect: {connected: "250"}
  - name: "name, alias within English"
    wants: "240"
    turns: [{say: Hello 我找Kevin 謝謝}]
    expect: {connected: "240"}
  - name: "sound, alike told by title"
    wants: "326"
    turns: [{say: 王建民課長}]
    expect: {connected: "326"}
  - name: "sound, special surname written as heard"
    wants: "242"
    turns: [{say: 報關的謝志強在嗎}]
    expect: {connected: "242"}
  - name: "title, deputy"
    wants: "214"
    turns: [{say: 曾副理 麻煩一下}]
    expect: {connected: "214"}
  - name: "title, alone"
    wants: "222"
    turns: [{say: 請幫我接你們出納}]
    expect: {connected: "222"}
  - name: "title, a clipped title's secretary"
    wants: "103"
    turns: [{say: 林總的秘書在嗎}]
    expect: {connected: "103"}
  - name: "shared name, by nickname"
    wants: "212"
    turns:
      - {say: 張家豪}
      - {say: 就是大家叫他阿豪的那個}
    expect: {connected: "212"}
  - name: "caller, bank"
    wants: "220"
    turns: [{say: 您好 這裡是第一銀行 敝姓李 請問財務部陳經理在嗎}]
    expect: {connected: "220"}
  - name: "correction, given name only"
    wants: "220"
    turns: [{say: 請轉陳柏翰 不對 陳美惠 陳美惠}]
    expect: {connected: "220"}
  - name: "negation, already tried"
    turns: [{say: 黃怡婷我剛剛找過了 這次要找吳宗翰}]
    expect: {connected: "215"}
  - name: "number, order number is no extension"
    wants: "241"
    turns: [{say: 我的訂單號碼是230 我想查船期}]
    expect: {connected: "241"}
  - name: "place, part of its name"
    wants: "308"
    turns: [{say: 接一下倉庫}]
    expect: {connected: "308"}
  - name: "affair, payment"
    wants: "221"
    turns: [{say: 我們上個月的貨款還沒收到耶}]
    expect: {connected: "221"}
  - name: "affair, job"
    wants: "251"
    turns: [{say: 我在網路上看到你們有職缺}]
    expect: {connected: "251"}
  - name: "question, two at once"
    turns: [{say: 請問賴冠宇跟邱添財的分機, expect: {tells: ["327"], dialled: null}}]
    expect: {connected: null}
  - name: "question, whose is unclear at first"
    turns:
      - {say: 分機幾號啊, expect: {dialled: null}}
      - {say: 蔡秀蘭的, expect: {tells: ["271"], dialled: null}}
    expect: {connected: null}
  - name: "hours, lunch break"
    at: 2026-03-02 12:30
    turns: [{say: 你們下午幾點開始上班, expect: {tells: ["13:30"]}}]
    expect: {connected: null}
  - name: "busy, both lines"
    wants: "222"
    lines: {"220": busy, "221": busy}
    turns:
      - {say: 找陳美惠, expect: {dialled: "220"}}
      - {say: 李淑芬呢, expect: {dialled: "221"}}
      - {say: 那單文琪}
    expect: {connected: "222"}
  - name: "attendant, asks for service staff"
    turns: [{say: 可以幫我轉服務人員嗎}]
    expect: {connected: "9"}
  - name: "unknown, sales call"
    turns: [{say: 您好 我們是做信用貸款的 請問最近有資金需求嗎, expect: {dialled: null}}]
    expect: {connected: null}
