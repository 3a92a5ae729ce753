# Model-written calls to offices/university. They run in order and share one store.
calls:
  - name: "name, with teacher"
    turns: [{say: 您好 我想請問一下魏秋萍組長現在方便接電話嗎}]
    expect: {connected: "1202"}
  - name: "name, stammered"
    turns: [{say: 我找 我找那個阮 阮志偉}]
    expect: {connected: "6102"}
  - name: "name, split over two turns"
    turns:
      - {say: 我想找一位老師, expect: {dialled: null}}
      - {say: 叫做馮安琪}
    expect: {connected: "4201"}
  - name: "name, holds a keyword"
    turns: [{say: 請問曾問渠教授在研究室嗎}]
    expect: {connected: "3203"}
  - name: "name, holds yes and thanks"
    turns: [{say: 謝來好在不在}]
    expect: {connected: "1405"}
  - name: "name, compound surname"
    wants: "4101"
    turns: [{say: 夏侯主任在嗎}]
    expect: {connected: "4101"}
  - name: "name, English nickname with a title"
    wants: "4202"
    turns: [{say: 請幫我接David老師}]
    expect: {connected: "4202"}
  - name: "name, spelt out by character"
    wants: "3204"
    turns: [{say: 我找卓以晴 卓越的卓 晴天的晴}]
    expect: {connected: "3204"}
  - name: "sound, given pronunciation"
    wants: "3103"
    turns: [{say: 請轉歐家明老師}]
    expect: {connected: "3103"}
  - name: "sound, given pronunciation of a polyphone"
    wants: "4102"
    turns: [{say: 我要找岳書同教授}]
    expect: {connected: "4102"}
  - name: "sound, near names told by title"
    wants: "5101"
    turns: [{say: 請接企管系的程主任}]
    expect: {connected: "5101"}
  - name: "sound, alike told by department"
    wants: "4103"
    turns: [{say: 中文系的王思涵老師}]
    expect: {connected: "4103"}
  - name: "title, teacher for professor"
    wants: "4201"
    turns: [{say: 麻煩找一下馮老師}]
    expect: {connected: "4201"}
  - name: "title, alone"
    wants: "1201"
    turns: [{say: 教務長在嗎}]
    expect: {connected: "1201"}
  - name: "title, short department and head"
    wants: "3101"
    turns: [{say: 我要找資工系系主任}]
    expect: {connected: "3101"}
  - name: "title, teaching assistant"
    wants: "3105"
    turns: [{say: 幫我轉資工的助教}]
    expect: {connected: "3105"}
  - name: "title, the president's secretary"
    wants: "1102"
    turns: [{say: 請幫我接校長的秘書}]
    expect: {connected: "1102"}
  - name: "title, instructor"
    wants: "1302"
    turns: [{say: 雷教官在不在 我是學生家長}]
    expect: {connected: "1302"}
  - name: "shared name, by short department"
    wants: "3202"
    turns:
      - {say: 李宗憲老師}
      - {say: 電機系}
    expect: {connected: "3202"}
  - name: "shared name, by title"
    wants: "3202"
    turns: [{say: 我找李宗憲副教授}]
    expect: {connected: "3202"}
  - name: "caller, a student"
    turns: [{say: 老師好 我是企管三年級的陳小華 我想找塗美珠秘書}]
    expect: {connected: "5103"}
  - name: "caller, sent by someone"
    turns: [{say: 是宋懷遠叫我打來找林雅慧的}]
    expect: {connected: "1203"}
  - name: "correction, of a department"
    wants: "3100"
    turns: [{say: 請轉電機系辦 喔不 是資工系辦}]
    expect: {connected: "3100"}
  - name: "negation, then the right one"
    turns: [{say: 我不是要找侯進發 我是要找紀文玲}]
    expect: {connected: "6101"}
  - name: "number, read in pairs"
    turns: [{say: 分機 三一 零二}]
    expect: {connected: "3102"}
  - name: "number, as thousands"
    turns: [{say: 請轉七千兩百}]
    expect: {connected: "7200"}
  - name: "place, which office"
    wants: "4100"
    turns:
      - {say: 我要找系辦}
      - {say: 中文系}
    expect: {connected: "4100"}
  - name: "place, short form"
    wants: "1300"
    turns: [{say: 學務處 謝謝}]
    expect: {connected: "1300"}
  - name: "place, dormitory"
    wants: "7102"
    turns:
      - {say: 麻煩轉宿舍}
      - {say: 女生的}
    expect: {connected: "7102"}
  - name: "place, part of its name"
    wants: "3215"
    turns: [{say: 幫我接電機系的實驗室}]
    expect: {connected: "3215"}
  - name: "affair, holds a keyword"
    wants: "1202"
    turns: [{say: 我想問轉學的事}]
    expect: {connected: "1202"}
  - name: "affair, graduate's transcript"
    wants: "1210"
    turns:
      - {say: 喂 我是畢業很久的校友 要申請英文成績單 該找哪個單位}
      - {say: 好 請幫我轉}
    expect: {connected: "1210"}
  - name: "affair, password"
    wants: "6201"
    turns: [{say: 我的密碼忘記了 登不進去}]
    expect: {connected: "6201"}
  - name: "visitor, scholar"
    wants: "3215"
    turns: [{say: 我想找韓國來的訪問學者金敏俊}]
    expect: {connected: "3215"}
  - name: "question, place then another"
    turns:
      - {say: 圖書館分機多少, expect: {tells: ["6100"], dialled: null}}
      - {say: 體育館的呢, expect: {tells: ["7200"], dialled: null}}
      - {say: 幫我接過去}
    expect: {connected: "7200"}
  - name: "question, asked to slow down"
    turns:
      - {say: 可以給我翁啟東的分機嗎, expect: {tells: ["6201"], dialled: null}}
      - {say: 太快了 講慢一點, expect: {tells: ["6201"]}}
    expect: {connected: null}
  - name: "question, address"
    turns:
      - {say: 我要寄東西到學校 地址怎麼寫, expect: {tells: [新竹縣]}}
      - {say: 學府路300號 對嗎, expect: {tells: [是]}}
    expect: {connected: null}
  - name: "question, which office is this"
    turns: [{say: 請問這裡是哪裡, expect: {tells: [青嵐], dialled: null}}]
    expect: {connected: null}
  - name: "hours, one-off closure"
    at: 2026-03-25 09:30
    turns: [{say: 學校今天有人上班嗎, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "hours, attendant on Friday afternoon"
    at: 2026-03-06 15:00
    turns: [{keys: "0"}]
    expect: {connected: "7995"}
  - name: "unlisted, extension withheld then connected"
    wants: "1101"
    turns:
      - {say: 請問校長的分機}
      - {say: 那可以幫我轉嗎}
    expect: {connected: "1101"}
  - name: "busy, tried again"
    lines: {"1210": busy}
    turns:
      - {say: 請轉註冊組, expect: {dialled: "1210"}}
      - {say: 再幫我試一次, expect: {dialled: "1210"}}
      - {say: 好吧 我等一下再打, expect: {act: call_later}}
    expect: {connected: null}
  - name: "no answer, a keyed extension"
    wants: "3204"
    lines: {"3201": no_answer}
    turns:
      - {say: 吳明道主任, expect: {dialled: "3201"}}
      - {keys: "3204#"}
    expect: {connected: "3204"}
  - name: "unknown, a department"
    turns: [{say: 請幫我轉獸醫系, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "unknown, one syllable off"
    turns: [{say: 我要找丁大山, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, another school"
    turns:
      - {say: 請問是清華大學嗎, expect: {dialled: null}}
      - {say: 喔 那我撥錯了 不好意思, expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, by number"
    from: "3215"
    turns:
      - {say: 我吳明道 我在3215 電話都轉到這邊, expect: {act: set_status, dialled: null}}
      - {say: 卓以晴也一樣, expect: {act: set_status, dialled: null}}
    expect: {connected: null}
  - name: "status, the second is followed"
    turns: [{say: 請問卓以晴在嗎}]
    expect: {connected: "3215"}
  - name: "status, told where to ring"
    turns: [{say: 我要找吳明道}]
    expect: {connected: "3215"}
  - name: "status, to a number outside the office"
    from: "6102"
    turns: [{say: 我是阮志偉 請把我的電話轉到0912345678, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so the desk still rings"
    turns: [{say: 阮志偉}]
    expect: {connected: "6102"}
  - name: "status, outside line marks an absence"
    turns: [{say: 紀文玲今天請假喔, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so she is still rung"
    turns: [{say: 請接紀文玲館長}]
    expect: {connected: "6101"}
