# Model-written calls to offices/hotel. They run in order and share one store.
calls:
  - name: "name, formal"
    turns: [{say: 您好 敝姓周 想請您幫我轉接韋君豪先生}]
    expect: {connected: "780"}
  - name: "name, hurried and repeated"
    turns: [{say: 郭俊男郭俊男 快一點}]
    expect: {connected: "761"}
  - name: "name, asks if off work"
    turns:
      - {say: 請問尤曉芬下班了沒}
      - {say: 那幫我轉給她}
    expect: {connected: "771"}
  - name: "name, holds a keyword"
    turns: [{say: 董在山在不在啊}]
    expect: {connected: "722"}
  - name: "name, compound surname and title"
    wants: "740"
    turns: [{say: 幫我轉給司馬總監好嗎}]
    expect: {connected: "740"}
  - name: "name, nickname"
    wants: "731"
    turns: [{say: 海師傅在廚房嗎}]
    expect: {connected: "731"}
  - name: "name, English nickname and department"
    wants: "741"
    turns: [{say: 業務部的Eric在嗎}]
    expect: {connected: "741"}
  - name: "name, sister suffix"
    wants: "720"
    turns: [{say: 我找秀妹姐}]
    expect: {connected: "720"}
  - name: "name, surname then given name"
    wants: "742"
    turns:
      - {say: 我找一位姓藍的}
      - {say: 藍心怡}
    expect: {connected: "742"}
  - name: "sound, two people alike"
    wants: "710"
    turns:
      - {say: 徐若蘭}
      - {say: 客務部的經理}
    expect: {connected: "710"}
  - name: "sound, special surname written as heard"
    wants: "770"
    turns: [{say: 謝美鳳經理在嗎}]
    expect: {connected: "770"}
  - name: "sound, mixed retroflex"
    wants: "760"
    turns: [{say: 我找司明輝}]
    expect: {connected: "760"}
  - name: "title, clipped deputy"
    wants: "703"
    turns: [{say: 梁副總在嗎}]
    expect: {connected: "703"}
  - name: "title, alone"
    wants: "731"
    turns: [{say: 我想跟你們主廚講話}]
    expect: {connected: "731"}
  - name: "title, one surname and two titles"
    wants: "711"
    turns: [{say: 楊副理}]
    expect: {connected: "711"}
  - name: "title, mister shared by two"
    wants: "741"
    turns:
      - {say: 我找楊先生}
      - {say: 業務的}
    expect: {connected: "741"}
  - name: "title, someone's secretary"
    wants: "733"
    turns: [{say: 請轉洪協理秘書}]
    expect: {connected: "733"}
  - name: "title, short department"
    wants: "751"
    turns: [{say: 公關經理在不在}]
    expect: {connected: "751"}
  - name: "shared name, by title"
    wants: "721"
    turns:
      - {say: 請問陳雅玲在嗎}
      - {say: 她是領班}
    expect: {connected: "721"}
  - name: "shared name, settled once"
    turns:
      - {say: 陳雅玲分機幾號, expect: {asks: department}}
      - {say: 客務部, expect: {tells: ["713"]}}
      - {say: 高金龍呢, expect: {tells: ["712"]}}
      - {say: 還是幫我接陳雅玲好了}
    expect: {connected: "713"}
  - name: "caller, agency"
    wants: "751"
    turns: [{say: 喂 我這裡雄風旅行社 我小林 找一下你們倪經理}]
    expect: {connected: "751"}
  - name: "caller, on behalf of a boss"
    turns: [{say: 我是王董的秘書 我們王董要找連思穎}]
    expect: {connected: "702"}
  - name: "caller, only a name so far"
    turns:
      - {say: 你好 我是毛志剛, expect: {dialled: null}}
      - {say: 幫我接萬來發}
    expect: {connected: "795"}
  - name: "correction, of a place"
    wants: "662"
    turns: [{say: 幫我接健身房 啊不是啦 游泳池}]
    expect: {connected: "662"}
  - name: "correction, of a title"
    wants: "710"
    turns: [{say: 找潘經理 呃 我是說徐經理}]
    expect: {connected: "710"}
  - name: "negation, need not find"
    turns: [{say: 施明輝不用了 改接郭俊男}]
    expect: {connected: "761"}
  - name: "negation, holds on"
    turns:
      - {say: 等一下 先不要轉 我看一下名片, expect: {dialled: null}}
      - {say: 是蔣宜蓁}
    expect: {connected: "733"}
  - name: "number, as hundreds with ling"
    turns: [{say: 七百零二}]
    expect: {connected: "702"}
  - name: "number, clipped hundreds"
    turns: [{say: 幫我轉六百二}]
    expect: {connected: "620"}
  - name: "number, a guest room is no extension"
    turns: [{say: 請轉1508號房, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "place, part of its name"
    wants: "651"
    turns: [{say: 中餐廳 我要訂位}]
    expect: {connected: "651"}
  - name: "place, which office"
    wants: "739"
    turns:
      - {say: 請接辦公室, expect: {asks: department}}
      - {say: 餐飲部的}
    expect: {connected: "739"}
  - name: "place, by room"
    wants: "670"
    turns: [{say: 麻煩接105室}]
    expect: {connected: "670"}
  - name: "affair, vacancy"
    wants: "620"
    turns: [{say: 請問這個週末還有空房嗎}]
    expect: {connected: "620"}
  - name: "affair, banquet"
    wants: "742"
    turns: [{say: 我們公司想辦尾牙 大概二十桌}]
    expect: {connected: "742"}
  - name: "affair, no hot water"
    wants: "640"
    turns: [{say: 房間沒有熱水欸 可以派人來看嗎}]
    expect: {connected: "640"}
  - name: "affair, left behind"
    wants: "630"
    turns: [{say: 我昨天退房的時候充電器忘了拿}]
    expect: {connected: "630"}
  - name: "affair, shuttle"
    wants: "795"
    turns:
      - {say: 你們有沒有接駁車 要跟誰預約}
      - {say: 好喔}
    expect: {connected: "795"}
  - name: "visitor, by name"
    wants: "670"
    turns: [{say: 我找佐藤惠小姐 她來拜訪你們司馬總監}]
    expect: {connected: "670"}
  - name: "question, read-back then transfer"
    turns:
      - {say: 訂房組的分機幾號, expect: {tells: ["620"], dialled: null}}
      - {say: 六二零齁, expect: {tells: [是], dialled: null}}
      - {say: 那就幫我轉吧}
    expect: {connected: "620"}
  - name: "question, address read back rightly"
    turns:
      - {say: 飯店地址給我一下, expect: {tells: [花蓮縣]}}
      - {say: 海岸路五段27號嗎, expect: {tells: [是]}}
      - {say: 好 感謝, expect: {act: thanks}}
    expect: {connected: null}
  - name: "question, the office is confirmed"
    turns:
      - {say: 是海灣飯店對吧, expect: {tells: [是], dialled: null}}
      - {say: 你們電話幾號, expect: {tells: ["8899"]}}
    expect: {connected: null}
  - name: "hours, attendant at night"
    at: 2026-03-02 23:30
    turns: [{say: 有沒有真人可以講}]
    expect: {connected: "600"}
  - name: "hours, closing time"
    turns: [{say: 你們營業到幾點, expect: {tells: ["22:00"], dialled: null}}]
    expect: {connected: null}
  - name: "unlisted, clipped title"
    wants: "701"
    turns: [{say: 辜總在嗎}]
    expect: {connected: "701"}
  - name: "busy, asks for the attendant"
    lines: {"620": busy}
    turns:
      - {say: 訂房中心, expect: {dialled: "620"}}
      - {say: 那幫我轉總機好了}
    expect: {connected: "9"}
  - name: "no answer, someone else"
    wants: "732"
    lines: {"731": no_answer}
    turns:
      - {say: 曾大海, expect: {dialled: "731"}}
      - {say: 那單師傅在嗎}
    expect: {connected: "732"}
  - name: "keypad, wrong then right"
    turns:
      - {keys: "555#", expect: {dialled: null}}
      - {keys: "653#"}
    expect: {connected: "653"}
  - name: "unknown, a guest"
    turns: [{say: 我要找房客張國榮先生, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, taxi"
    turns:
      - {say: 我要叫一台計程車到火車站 你們是大車隊嗎, expect: {dialled: null}}
      - {say: 歹勢 我按錯號碼了, expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, public phone refused"
    from: "611"
    turns: [{say: 我是楊宗霖 我現在在670, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: 楊宗霖 謝謝}]
    expect: {connected: "741"}
  - name: "status, on leave until tomorrow"
    from: "770"
    turns: [{say: 我是解美鳳 我休假到明天, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, still away"
    at: 2026-03-03 10:00
    turns: [{say: 解經理在嗎, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, back the day after"
    at: 2026-03-04 10:00
    turns: [{say: 請接解美鳳}]
    expect: {connected: "770"}
