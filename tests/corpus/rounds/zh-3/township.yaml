# Model-written calls to offices/township. They run in order and share one store.
calls:
  - name: "name, elderly caller"
    turns: [{say: 喂 喂 小姐喔 啊我要找那個莊雅芳啦}]
    expect: {connected: "121"}
  - name: "name, with an apology"
    turns: [{say: 抱歉打擾一下 不曉得湯惠君有沒有在辦公室}]
    expect: {connected: "192"}
  - name: "name, holds a keyword"
    turns: [{say: 幫我接傅接枝}]
    expect: {connected: "191"}
  - name: "name, holds another keyword"
    turns: [{say: 田在豐先生在嗎}]
    expect: {connected: "141"}
  - name: "name, double surname and clipped title"
    wants: "007"
    turns: [{say: 張簡主秘在不在}]
    expect: {connected: "007"}
  - name: "name, nickname"
    wants: "210"
    turns: [{say: 旺伯有在嗎}]
    expect: {connected: "210"}
  - name: "name, a prefix on the given name"
    wants: "113"
    turns: [{say: 我找阿滿}]
    expect: {connected: "113"}
  - name: "sound, given pronunciation"
    wants: "140"
    turns: [{say: 麻煩轉妙課長}]
    expect: {connected: "140"}
  - name: "sound, two people alike"
    wants: "112"
    turns:
      - {say: 我要找吳正雄}
      - {say: 里幹事那個}
    expect: {connected: "112"}
  - name: "sound, wrong characters"
    wants: "211"
    turns: [{say: 請問邱健良在嗎}]
    expect: {connected: "211"}
  - name: "title, shared by two"
    wants: "120"
    turns:
      - {say: 請轉陳課長}
      - {say: 社會課}
    expect: {connected: "120"}
  - name: "title, with department"
    wants: "130"
    turns: [{say: 我要找你們建設課的課長}]
    expect: {connected: "130"}
  - name: "title, compound surname"
    wants: "160"
    turns: [{say: 歐陽主任 謝謝}]
    expect: {connected: "160"}
  - name: "title, the mayor's secretary"
    wants: "002"
    turns: [{say: 鎮長不方便的話 找他的秘書也可以}]
    expect: {connected: "002"}
  - name: "shared name, caller does not know"
    wants: "122"
    turns:
      - {say: 林秀琴在嗎, expect: {asks: department}}
      - {say: 我不知道她哪一課耶}
    expect: {connected: "122"}
  - name: "caller, village head"
    turns: [{say: 我是東光里的里長陳金土啦 曾國輝在不在}]
    expect: {connected: "131"}
  - name: "caller, name given last"
    turns: [{say: 麻煩找葛小筠 我是她先生}]
    expect: {connected: "220"}
  - name: "correction, across turns"
    wants: "120"
    lines: {"110": busy}
    turns:
      - {say: 找陳進財, expect: {dialled: "110"}}
      - {say: 啊 我講錯了 是陳麗華才對}
    expect: {connected: "120"}
  - name: "negation, anyone but"
    wants: "141"
    turns: [{say: 我要找農業課的人 不要找課長 找柳美雲}]
    expect: {connected: "141"}
  - name: "number, leading zeros"
    turns: [{say: 請轉洞洞拐}]
    expect: {connected: "007"}
  - name: "number, a hundred and fifteen"
    turns: [{say: 分機一百一十五}]
    expect: {connected: "115"}
  - name: "place, short form"
    wants: "115"
    turns: [{say: 我要找調解會}]
    expect: {connected: "115"}
  - name: "place, part of its name"
    wants: "230"
    turns: [{say: 幼兒園幫我轉一下}]
    expect: {connected: "230"}
  - name: "place, department with no phone"
    wants: "150"
    turns:
      - {say: 請轉財政課}
      - {say: 顏課長}
    expect: {connected: "150"}
  - name: "affair, street light"
    wants: "131"
    turns: [{say: 我們家巷口的路燈壞好幾天了 都沒人來修}]
    expect: {connected: "131"}
  - name: "affair, draft notice"
    wants: "111"
    turns:
      - {say: 我兒子什麼時候會收到兵單 這要問誰}
      - {say: 好 那你幫我轉}
    expect: {connected: "111"}
  - name: "affair, old sofa"
    wants: "219"
    turns:
      - {say: 我有一張舊沙發要丟 大型垃圾是找你們嗎}
      - {say: 麻煩轉一下}
    expect: {connected: "219"}
  - name: "affair, part of its name"
    wants: "141"
    turns: [{say: 颱風把香蕉吹倒了 我要申請災害救助}]
    expect: {connected: "141"}
  - name: "visitor, by surname and role"
    wants: "300"
    turns: [{say: 請問訪客倪先生還在嗎}]
    expect: {connected: "300"}
  - name: "question, by title"
    turns:
      - {say: 蕭課長的分機幾號, expect: {tells: ["130"], dialled: null}}
      - {say: 一三零 好 謝謝, expect: {act: thanks, dialled: null}}
    expect: {connected: null}
  - name: "question, address and house number"
    turns:
      - {say: 公所的住址在哪, expect: {tells: [南投縣]}}
      - {say: 幾號, expect: {tells: ["6號"]}}
    expect: {connected: null}
  - name: "question, a place and a pronoun"
    turns:
      - {say: 清潔隊電話幾號, expect: {tells: ["219"], dialled: null}}
      - {say: 那邊現在有人嗎 幫我轉看看}
    expect: {connected: "219"}
  - name: "hours, one-off closure"
    at: 2026-07-15 09:00
    turns: [{say: 今天颱風天 你們有沒有上班, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "hours, tomorrow is a holiday"
    at: 2026-04-02 10:00
    turns: [{say: 請問明天有上班嗎, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "hours, three misses at night"
    at: 2026-03-02 19:00
    turns:
      - {say: 哇哩咧咕}
      - {say: 嘿咻嘿咻}
      - {say: 叭噗叭噗}
    expect: {connected: "090"}
  - name: "unlisted, extension withheld"
    turns: [{say: 政風室古主任的電話給我一下, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "no answer, desk-mate shares the line"
    wants: "140"
    lines: {"141": no_answer}
    turns:
      - {say: 請找柳美雲, expect: {dialled: "141"}}
      - {say: 沒人接喔 那幫我轉他們課長}
    expect: {connected: "140"}
  - name: "keypad, leading zeros"
    turns: [{keys: "002#"}]
    expect: {connected: "002"}
  - name: "unknown, another agency's business"
    turns: [{say: 我要辦護照, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "unknown, name"
    turns: [{say: 請問黃志明在嗎, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, household office"
    turns:
      - {say: 戶政事務所嗎, expect: {dialled: null}}
      - {say: 喔喔 不是喔 那我打錯了, expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, away on duty"
    from: "131"
    turns: [{say: 我曾國輝 今天出差 不會進辦公室, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, the absent are not rung"
    turns: [{say: 麻煩轉曾技士, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, a shared name"
    from: "300"
    turns: [{say: 我是社會課林秀琴 我現在在三樓禮堂, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, she is followed"
    turns: [{say: 社會課的林秀琴}]
    expect: {connected: "300"}
  - name: "status, her namesake is not"
    turns: [{say: 民政課的林秀琴}]
    expect: {connected: "111"}
