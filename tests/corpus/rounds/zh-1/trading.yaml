# Model-written calls to offices/trading. They run in order and share one store.
calls:
  - name: "name, polite filler"
    turns: [{say: 喂 你好 不好意思 麻煩幫我轉一下李淑芬 謝謝喔}]
    expect: {connected: "221"}
  - name: "name, hesitation"
    turns: [{say: 呃 那個 我想要找那個 嗯 賴冠宇}]
    expect: {connected: "327"}
  - name: "name, asked after a greeting"
    turns:
      - {say: 喂}
      - {say: 你好 請問是鴻昇嗎, expect: {tells: [是], dialled: null}}
      - {say: 我找許嘉玲小姐}
    expect: {connected: "251"}
  - name: "name, holds a keyword"
    turns: [{say: 請問曾在興在不在}]
    expect: {connected: "214"}
  - name: "name, holds a question word"
    turns: [{say: 何時雨在位子上嗎}]
    expect: {connected: "232"}
  - name: "name, compound surname and title"
    wants: "230"
    turns: [{say: 麻煩接司徒協理}]
    expect: {connected: "230"}
  - name: "name, given name only"
    wants: "211"
    turns: [{say: 佩珊在嗎}]
    expect: {connected: "211"}
  - name: "name, nickname"
    wants: "270"
    turns: [{say: 欸 幫我叫一下水哥}]
    expect: {connected: "270"}
  - name: "name, English nickname"
    wants: "232"
    turns: [{say: 哈囉 我找 cindy}]
    expect: {connected: "232"}
  - name: "sound, wrong characters"
    wants: "240"
    turns: [{say: 我要找鄭楷紋}]
    expect: {connected: "240"}
  - name: "sound, special surname written as heard"
    wants: "222"
    turns: [{say: 請幫我轉善文琪}]
    expect: {connected: "222"}
  - name: "sound, two people alike"
    wants: "241"
    turns:
      - {say: 請問劉欣宜在嗎}
      - {say: 船務那邊的}
    expect: {connected: "241"}
  - name: "title, clipped"
    wants: "102"
    turns: [{say: 林總在不在}]
    expect: {connected: "102"}
  - name: "title, engineer clipped"
    wants: "260"
    turns: [{say: 幫我轉王工}]
    expect: {connected: "260"}
  - name: "title, shared by two"
    wants: "220"
    turns:
      - {say: 我找陳經理}
      - {say: 財務的那位}
    expect: {connected: "220"}
  - name: "title, with a short department"
    wants: "250"
    turns: [{say: 請接人資經理}]
    expect: {connected: "250"}
  - name: "title, someone's secretary"
    wants: "211"
    turns: [{say: 可以幫我接陳柏翰經理的秘書嗎}]
    expect: {connected: "211"}
  - name: "title, miss"
    wants: "271"
    turns: [{say: 請問蔡小姐在嗎}]
    expect: {connected: "271"}
  - name: "shared name, settled by department"
    turns:
      - {say: 麻煩找張家豪, expect: {asks: department}}
      - {say: 採購的}
    expect: {connected: "231"}
  - name: "shared name, department first"
    turns: [{say: 我要找業務部的張家豪}]
    expect: {connected: "212"}
  - name: "caller, company and name first"
    turns: [{say: 你好 我這邊是大發物流 我姓黃 想找一下解志強}]
    expect: {connected: "242"}
  - name: "caller, returning a call"
    wants: "211"
    turns: [{say: 剛剛你們有一位葉小姐打電話給我 我回她電話}]
    expect: {connected: "211"}
  - name: "correction, within a turn"
    turns: [{say: 我找周俊傑 欸不是 我是要找邱添財}]
    expect: {connected: "307"}
  - name: "negation, not that one"
    turns: [{say: 不要轉給陳美惠 我要找謝宜靜}]
    expect: {connected: "223"}
  - name: "number, with yao"
    turns: [{say: 幫我轉分機二么五}]
    expect: {connected: "215"}
  - name: "number, as hundreds"
    turns: [{say: 請轉三百二十六}]
    expect: {connected: "326"}
  - name: "number, dong and guai"
    turns: [{say: 三洞拐 謝謝}]
    expect: {connected: "307"}
  - name: "number, does not exist"
    turns: [{say: 麻煩轉分機四五六, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "place, holds a keyword"
    turns: [{say: 請接接待室}]
    expect: {connected: "150"}
  - name: "place, which meeting room"
    wants: "152"
    turns:
      - {say: 幫我轉會議室}
      - {say: 小的那間}
    expect: {connected: "152"}
  - name: "place, department with no phone"
    wants: "232"
    turns:
      - {say: 請轉採購部}
      - {say: 那找劉欣怡好了}
    expect: {connected: "232"}
  - name: "affair, quotation"
    wants: "212"
    turns:
      - {say: 你好 我們想跟你們詢價 不知道要找哪一位}
      - {say: 好 麻煩你}
    expect: {connected: "212"}
  - name: "affair, complaint"
    wants: "326"
    turns: [{say: 上禮拜收到的那批貨有瑕疵 我要退貨}]
    expect: {connected: "326"}
  - name: "visitor, by name"
    wants: "151"
    turns: [{say: 請問今天去你們那邊開會的田中宏先生在嗎}]
    expect: {connected: "151"}
  - name: "question, extension then transfer"
    turns:
      - {say: 請問黃怡婷分機幾號, expect: {tells: ["213"], dialled: null}}
      - {say: 那你直接幫我轉過去好了}
    expect: {connected: "213"}
  - name: "question, omitted and repeated"
    turns:
      - {say: 吳宗翰的分機是多少, expect: {tells: ["215"]}}
      - {say: 那蘇婉琳咧, expect: {tells: ["103"]}}
      - {say: 蛤 再說一次, expect: {tells: ["103"]}}
      - {say: 好 謝謝 掰掰}
    expect: {connected: null}
  - name: "question, address read back wrongly"
    turns:
      - {say: 請問你們公司在哪裡, expect: {tells: [台北市]}}
      - {say: 松江路186號對不對, expect: {tells: ["168"]}}
    expect: {connected: null}
  - name: "question, full name"
    turns: [{say: 我要開發票 請問貴公司的全名是, expect: {tells: [鴻昇國際貿易股份有限公司]}}]
    expect: {connected: null}
  - name: "hours, holiday"
    at: 2026-04-03 10:00
    turns: [{say: 請問你們今天有上班嗎, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "hours, attendant at night"
    at: 2026-03-02 21:00
    turns: [{say: 請幫我轉總機人員}]
    expect: {connected: "199"}
  - name: "unlisted, connected"
    wants: "100"
    turns: [{say: 請轉高董事長}]
    expect: {connected: "100"}
  - name: "unlisted, extension withheld"
    turns: [{say: 高振邦的分機是幾號, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "busy, someone else"
    wants: "213"
    lines: {"210": busy}
    turns:
      - {say: 請轉陳柏翰, expect: {dialled: "210"}}
      - {say: 那不然找黃怡婷}
    expect: {connected: "213"}
  - name: "no answer, call later"
    lines: {"261": no_answer}
    turns:
      - {say: 我找周俊傑, expect: {dialled: "261"}}
      - {say: 沒關係 我下午再打, expect: {act: call_later}}
    expect: {connected: null}
  - name: "keypad, after speech"
    turns:
      - {say: 我要找那個}
      - {keys: "241#"}
    expect: {connected: "241"}
  - name: "unknown, name"
    turns: [{say: 請問馮世光先生在嗎, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "unknown, shares a surname with one person"
    turns: [{say: 我要找邱美麗, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, a restaurant"
    turns:
      - {say: 喂 請問是阿忠牛肉麵嗎, expect: {dialled: null}}
      - {say: 啊 拍謝 打錯了, expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, outside line refused"
    turns: [{say: 我是鄭凱文 把我的電話轉到151, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, public phone refused"
    from: "150"
    turns: [{say: 我是鄭凱文 我今天請假, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: 請找鄭凱文}]
    expect: {connected: "240"}
  - name: "status, follow-me"
    from: "151"
    turns: [{say: 我是何時雨 我現在人在大會議室 有電話幫我轉過來, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, follow-me is followed"
    turns: [{say: 我找何時雨}]
    expect: {connected: "151"}
  - name: "status, the desk-mate stays"
    turns: [{say: 請轉採購部劉欣怡}]
    expect: {connected: "232"}
  - name: "status, cancelled"
    from: "232"
    turns: [{say: 我是何時雨 我回座位了 取消跟隨, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, back at the desk"
    turns: [{say: 麻煩轉何時雨}]
    expect: {connected: "232"}
