# Model-written calls to offices/hospital. They run in order and share one store.
calls:
  - name: "name, with profession"
    turns: [{say: 請問郭芷涵醫師在嗎}]
    expect: {connected: "2102"}
  - name: "name, destination first"
    turns: [{say: 杜偉誠 麻煩幫我轉一下}]
    expect: {connected: "5401"}
  - name: "name, sounds like goodbye"
    turns: [{say: 我找檢驗科沈再建}]
    expect: {connected: "4201"}
  - name: "name, simplified characters"
    turns: [{say: 请帮我转钟小萍}]
    expect: {connected: "3003"}
  - name: "name, variant character"
    wants: "5101"
    turns: [{say: 請轉溫雅琪}]
    expect: {connected: "5101"}
  - name: "name, lao prefix"
    wants: "5201"
    turns: [{say: 老彭在不在啊}]
    expect: {connected: "5201"}
  - name: "title, doctor for physician"
    wants: "2203"
    turns: [{say: 我想找仇醫生}]
    expect: {connected: "2203"}
  - name: "title, department head"
    wants: "2201"
    turns: [{say: 麻煩接骨科主任}]
    expect: {connected: "2201"}
  - name: "title, alone"
    wants: "1003"
    turns: [{say: 請轉副院長}]
    expect: {connected: "1003"}
  - name: "title, the head's secretary"
    wants: "1002"
    turns: [{say: 我找院長秘書}]
    expect: {connected: "1002"}
  - name: "title, surname and head nurse"
    wants: "3002"
    turns: [{say: 羅護理長在嗎}]
    expect: {connected: "3002"}
  - name: "title, several heads"
    wants: "2301"
    turns:
      - {say: 我要找主任}
      - {say: 小兒科的}
    expect: {connected: "2301"}
  - name: "shared name, question then transfer"
    turns:
      - {say: 陳冠廷醫師的分機幾號, expect: {asks: department}}
      - {say: 心臟科, expect: {tells: ["2103"]}}
      - {say: 好 幫我轉陳冠廷}
    expect: {connected: "2103"}
  - name: "sound, two people alike"
    wants: "2401"
    turns:
      - {say: 請轉江成恩醫師}
      - {say: 眼科的}
    expect: {connected: "2401"}
  - name: "sound, special surname written as heard"
    wants: "2402"
    turns: [{say: 我找渣慕華主任}]
    expect: {connected: "2402"}
  - name: "caller, a colleague's name first"
    turns: [{say: 喂 我是藥劑科徐文彬啦 幫我接游家慶}]
    expect: {connected: "4101"}
  - name: "caller, a relative"
    wants: "5001"
    turns: [{say: 你好 我是病人王阿美的女兒 我想找朱社工}]
    expect: {connected: "5001"}
  - name: "correction, of a number"
    turns: [{say: 轉2301 啊 講錯了 2302}]
    expect: {connected: "2302"}
  - name: "correction, of a place"
    turns: [{say: 幫我接產房 不對不對 加護病房}]
    expect: {connected: "3100"}
  - name: "negation, no transfer wanted"
    turns: [{say: 不用幫我轉 我只是要問林佳蓉的分機, expect: {tells: ["2501"], dialled: null}}]
    expect: {connected: null}
  - name: "number, with liang"
    turns: [{say: 兩兩洞三}]
    expect: {connected: "2203"}
  - name: "number, full width"
    turns: [{say: 請轉分機４００２}]
    expect: {connected: "4002"}
  - name: "place, urgent"
    turns: [{say: 快點 幫我接急診}]
    expect: {connected: "1119"}
  - name: "place, which station"
    turns:
      - {say: 請轉護理站, expect: {asks: department}}
      - {say: 婦產科}
    expect: {connected: "2510"}
  - name: "place, part of its name"
    wants: "4010"
    turns: [{say: 我要找藥局}]
    expect: {connected: "4010"}
  - name: "place, holds a keyword"
    turns: [{say: 麻煩轉轉診中心}]
    expect: {connected: "1300"}
  - name: "place, short form"
    wants: "5000"
    turns: [{say: 請接社工室}]
    expect: {connected: "5000"}
  - name: "place, by room"
    wants: "6812"
    turns: [{say: 幫我接812室}]
    expect: {connected: "6812"}
  - name: "affair, cancelling a booking"
    wants: "1100"
    turns: [{say: 我明天早上的掛號想要取消}]
    expect: {connected: "1100"}
  - name: "affair, certificate"
    wants: "1210"
    turns:
      - {say: 請問申請診斷證明要找誰}
      - {say: 好啊 幫我轉}
    expect: {connected: "1210"}
  - name: "affair, told as a story"
    wants: "4002"
    turns: [{say: 我媽媽吃了你們開的藥之後一直頭暈 不知道是不是副作用 想問一下}]
    expect: {connected: "4002"}
  - name: "affair, child's shots"
    wants: "2310"
    turns: [{say: 小朋友要打預防針}]
    expect: {connected: "2310"}
  - name: "visitor, as a guest"
    wants: "6812"
    turns: [{say: 請問有一位來賓唐心蕙 可以幫我找她嗎}]
    expect: {connected: "6812"}
  - name: "question, a place's extension"
    turns:
      - {say: 健檢中心的電話是幾號, expect: {tells: ["6000"], dialled: null}}
      - {say: "6000是不是", expect: {tells: [是], dialled: null}}
      - {say: 謝謝你喔, expect: {act: thanks}}
    expect: {connected: null}
  - name: "question, wrong read-back"
    turns:
      - {say: 請問廖思妤的分機, expect: {tells: ["4002"]}}
      - {say: "4020嗎", expect: {tells: ["4002"], dialled: null}}
    expect: {connected: null}
  - name: "question, main number"
    turns: [{say: 你們醫院的代表號是多少, expect: {tells: ["2300"]}}]
    expect: {connected: null}
  - name: "question, line state"
    lines: {"1100": busy}
    turns:
      - {say: 請轉掛號櫃檯, expect: {dialled: "1100"}}
      - {say: 還在講話中嗎, expect: {act: question, tells: [講話中]}}
    expect: {connected: null}
  - name: "hours, Sunday"
    at: 2026-03-08 10:00
    turns: [{say: 今天有開嗎, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "hours, phones ring at night"
    at: 2026-03-03 02:30
    turns: [{say: 請接小兒科護理站}]
    expect: {connected: "2310"}
  - name: "hours, opening time"
    turns: [{say: 請問你們早上幾點開始上班, expect: {tells: ["08:00"]}}]
    expect: {connected: null}
  - name: "unlisted, by full name"
    turns: [{say: 我找戴瑞祥醫師}]
    expect: {connected: "2601"}
  - name: "no answer, the secretary instead"
    wants: "2104"
    lines: {"2101": no_answer}
    turns:
      - {say: 請轉林育成主任, expect: {dialled: "2101"}}
      - {say: 那他秘書在嗎}
    expect: {connected: "2104"}
  - name: "attendant, a human"
    turns: [{say: 我不要跟機器講 找個人來聽}]
    expect: {connected: "1000"}
  - name: "attendant, zero"
    turns: [{keys: "0"}]
    expect: {connected: "1000"}
  - name: "attendant, after three misses"
    turns:
      - {say: 阿巴阿巴}
      - {say: 咕嘰咕嘰}
      - {say: 嗚啦啦}
    expect: {connected: "1000"}
  - name: "silence, then a request"
    turns:
      - {silence: 8}
      - {say: 喔 有聽到嗎 我找白淑娥}
    expect: {connected: "5302"}
  - name: "unknown, doctor"
    turns:
      - {say: 我要找蕭敬堯醫師, expect: {dialled: null}}
      - {say: 沒有這個人喔 那算了 再見, expect: {dialled: null}}
    expect: {connected: null}
  - name: "unknown, then a known name"
    wants: "5301"
    turns:
      - {say: 請找牙科的范醫師}
      - {say: 那幫我轉康有成}
    expect: {connected: "5301"}
  - name: "status, absent"
    from: "2203"
    turns: [{say: 我是仇立群 我今天下午請假 不在醫院, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, the absent are not rung"
    at: 2026-03-02 15:00
    turns: [{say: 請轉仇立群, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, until Wednesday"
    from: "3001"
    at: 2026-03-02 15:10
    turns: [{say: 游家慶出差到星期三, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, still away on Tuesday"
    at: 2026-03-03 10:00
    turns: [{say: 游家慶今天有來嗎, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, lapsed overnight"
    at: 2026-03-03 10:05
    turns: [{say: 請轉仇立群醫師}]
    expect: {connected: "2203"}
  - name: "status, back on Thursday"
    at: 2026-03-05 10:00
    turns: [{say: 我找游家慶}]
    expect: {connected: "4101"}
