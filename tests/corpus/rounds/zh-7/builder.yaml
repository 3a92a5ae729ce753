# Model-written calls to offices/builder. They run in order and share one store.
calls:
  - name: "name, sorry to trouble"
    turns: [{say: 不好意思打擾了，麻煩幫我接一下曾佩珊小姐好嗎}]
    expect: {connected: "303"}
  - name: "name, returning a call"
    wants: "352"
    turns: [{say: 剛剛有一位柯宜庭打給我，我回電}]
    expect: {connected: "352"}
  - name: "name, missed call by surname"
    wants: "351"
    turns: [{say: 我手機有一通未接來電，好像是你們一位姓康的先生}]
    expect: {connected: "351"}
  - name: "name, at his seat"
    wants: "204"
    turns: [{say: 請問何家安現在在位子上嗎，我有事找他}]
    expect: {connected: "204"}
  - name: "name, urgent"
    turns: [{say: 很急，快點幫我找洪志強}]
    expect: {connected: "202"}
  - name: "name, was told to ask"
    wants: "301"
    turns: [{say: 我朋友介紹我來找邱怡君}]
    expect: {connected: "301"}
  - name: "name, have an appointment"
    wants: "603"
    turns: [{say: 我跟葉子豪約好十點通電話}]
    expect: {connected: "603"}
  - name: "name, compound surname"
    wants: "205"
    turns: [{say: 歐陽副理有空嗎}]
    expect: {connected: "205"}
  - name: "name, rare compound surname"
    wants: "602"
    turns: [{say: 找范姜小姐}]
    expect: {connected: "602"}
  - name: "name, keyword inside"
    turns: [{say: 幫我轉溫在興}]
    expect: {connected: "751"}
  - name: "name, given with ah"
    wants: "401"
    turns: [{say: 阿欽在嗎，財務那個}]
    expect: {connected: "401"}
  - name: "name, nickname"
    wants: "304"
    turns: [{say: 發哥在不在啊}]
    expect: {connected: "304"}
  - name: "name, nickname sister"
    wants: "403"
    turns: [{say: 我要找琴姐啦}]
    expect: {connected: "403"}
  - name: "name, English alias"
    wants: "812"
    turns: [{say: "Hi 我找 Wendy"}]
    expect: {connected: "812"}
  - name: "name, spelt out"
    wants: "601"
    turns: [{say: 我找施建成，施工的施，建設的建，成功的成}]
    expect: {connected: "601"}
  - name: "name, surname described"
    wants: "402"
    turns: [{say: 我找江美惠，長江的江}]
    expect: {connected: "402"}
  - name: "name, forgot the rest"
    wants: "501"
    turns: [{say: 我要找一位彭先生，名字我忘了}]
    expect: {connected: "501"}
  - name: "name, stammer"
    wants: "401"
    turns: [{say: 我找那個呂呂呂文欽}]
    expect: {connected: "401"}
  - name: "name, order reversed"
    turns: [{say: 方大為，麻煩你，謝謝喔}]
    expect: {connected: "701"}
  - name: "name, Taiwanese greeting"
    wants: "304"
    turns: [{say: 歹勢，借問一下，高來發有在嗎}]
    expect: {connected: "304"}
  - name: "name, family"
    wants: "403"
    turns: [{say: 我是盧秀琴的兒子，我要找我媽}]
    expect: {connected: "403"}
  - name: "name, spouse"
    wants: "251"
    turns: [{say: 我找我先生，他叫沈柏宏}]
    expect: {connected: "251"}
  - name: "name, get him to the phone"
    turns: [{say: 可以請蕭明哲來聽一下嗎}]
    expect: {connected: "201"}
  - name: "name, leave a word"
    wants: "305"
    turns: [{say: 我有份文件要跟簡淑芬確認一下}]
    expect: {connected: "305"}
  - name: "name, wrong characters"
    wants: "811"
    turns: [{say: 請轉廖國東}]
    expect: {connected: "811"}
  - name: "name, simplified"
    turns: [{say: 请帮我转接叶子豪}]
    expect: {connected: "603"}
  - name: "title, clipped"
    wants: "811"
    turns: [{say: 廖總在嗎}]
    expect: {connected: "811"}
  - name: "title, clipped chairman"
    wants: "801"
    turns: [{say: 賴董今天有進來嗎，幫我接一下}]
    expect: {connected: "801"}
  - name: "title, lawyer"
    wants: "701"
    turns: [{say: 我要找你們公司的律師}]
    expect: {connected: "701"}
  - name: "title, architect"
    wants: "601"
    turns: [{say: 施建築師麻煩一下}]
    expect: {connected: "601"}
  - name: "title, assistant of"
    wants: "812"
    turns: [{say: 我要找總經理的特助}]
    expect: {connected: "812"}
  - name: "title, secretary of"
    wants: "802"
    turns: [{say: 幫我接賴董的秘書}]
    expect: {connected: "802"}
  - name: "title, head of a department"
    wants: "351"
    turns: [{say: 我想跟你們客服的主管談}]
    expect: {connected: "351"}
  - name: "title, person in charge"
    wants: "501"
    turns: [{say: 請問人事部是誰負責的，幫我轉給他們主任}]
    expect: {connected: "501"}
  - name: "title, cashier"
    wants: "403"
    turns: [{say: 麻煩轉出納}]
    expect: {connected: "403"}
  - name: "title, site manager"
    wants: "202"
    turns: [{say: 工地主任洪先生}]
    expect: {connected: "202"}
  - name: "title, which manager"
    turns:
      - {say: 我找經理}
      - {say: 設計部的}
    expect: {connected: "603"}
  - name: "title, wrong rank"
    wants: "201"
    turns: [{say: 蕭經理在嗎}]
    expect: {connected: "201"}
  - name: "shared, by department"
    turns:
      - {say: 林俊宇在嗎, expect: {asks: department}}
      - {say: 他是做業務的}
    expect: {connected: "302"}
  - name: "shared, by title"
    turns:
      - {say: 我找林俊宇}
      - {say: 應該是工程師吧}
    expect: {connected: "203"}
  - name: "shared, does not know"
    wants: "302"
    turns:
      - {say: 請轉林俊宇}
      - {say: 我不清楚他哪個部門耶}
    expect: {connected: "302"}
  - name: "shared, at once"
    turns: [{say: 工務那邊的林俊宇}]
    expect: {connected: "203"}
  - name: "shared, by negation"
    wants: "302"
    turns:
      - {say: 找林俊宇}
      - {say: 不是工務的}
    expect: {connected: "302"}
  - name: "shared, by extension"
    wants: "302"
    turns:
      - {say: 林俊宇}
      - {say: 分機好像是三開頭的}
    expect: {connected: "302"}
  - name: "sound, alike with department"
    wants: "502"
    turns: [{say: 人事的江美惠}]
    expect: {connected: "502"}
  - name: "correction, said wrong"
    turns: [{say: 請轉邱怡君，啊講錯了，是曾佩珊}]
    expect: {connected: "303"}
  - name: "correction, changed mind"
    turns: [{say: 我找呂文欽，算了，還是找盧秀琴好了}]
    expect: {connected: "403"}
  - name: "correction, number"
    turns: [{say: 分機三零二，不對不對，三零三}]
    expect: {connected: "303"}
  - name: "correction, last digit"
    wants: "403"
    turns: [{say: 轉四零一，欸不是，是四零三才對}]
    expect: {connected: "403"}
  - name: "negation, need not"
    wants: "303"
    turns: [{say: 不用找經理，找曾佩珊就可以了}]
    expect: {connected: "303"}
  - name: "negation, either will do"
    wants: "352"
    turns: [{say: 柯宜庭，她不在的話康永泰也可以}]
    expect: {connected: "352"}
  - name: "caller, company first"
    turns: [{say: 你好，這邊是台灣水泥，我姓吳，想找採購的沈課長}]
    expect: {connected: "251"}
  - name: "caller, same surname as staff"
    turns: [{say: 喂我是邱先生啦，幫我轉葉子豪}]
    expect: {connected: "603"}
  - name: "caller, resident"
    wants: "351"
    turns: [{say: 我是你們市政大樓十二樓的住戶，我家浴室在漏水}]
    expect: {connected: "351"}
  - name: "caller, on behalf"
    wants: "811"
    turns: [{say: 我幫我們王總打的，他要找廖總經理}]
    expect: {connected: "811"}
  - name: "caller, then request"
    turns:
      - {say: 您好，我這裡是國泰世華}
      - {say: 想請問呂經理在不在，幫我轉}
    expect: {connected: "401"}
  - name: "caller, courier"
    wants: "251"
    turns: [{say: 黑貓宅急便，有潘思妤的包裹}]
    expect: {connected: "251"}
  - name: "number, plain"
    turns: [{say: 麻煩七五一}]
    expect: {connected: "751"}
  - name: "number, hundreds"
    turns: [{say: 幫我接六百零二}]
    expect: {connected: "602"}
  - name: "number, military"
    turns: [{say: 拐洞么}]
    expect: {connected: "701"}
  - name: "number, with hash word"
    turns: [{say: 分機號碼是２０４，謝謝}]
    expect: {connected: "204"}
  - name: "number, on a card"
    wants: "352"
    turns: [{say: 名片上寫分機352}]
    expect: {connected: "352"}
  - name: "number, not there"
    turns:
      - {say: 轉分機五五五, expect: {dialled: null}}
      - {say: 喔那五零一}
    expect: {connected: "501"}
  - name: "number, keys"
    turns: [{keys: "610#"}]
    expect: {connected: "610"}
  - name: "place, alias"
    turns: [{say: 請幫我接樣品屋}]
    expect: {connected: "310"}
  - name: "place, room"
    wants: "902"
    turns: [{say: "1502會議室"}]
    expect: {connected: "902"}
  - name: "place, ordinal"
    wants: "901"
    turns:
      - {say: 幫我轉會議室}
      - {say: 第一間}
    expect: {connected: "901"}
  - name: "place, guard"
    wants: "119"
    turns: [{say: 我要找警衛}]
    expect: {connected: "119"}
  - name: "place, anyone there"
    wants: "400"
    turns: [{say: 財務部隨便哪一位都可以}]
    expect: {connected: "400"}
  - name: "place, short form"
    wants: "200"
    turns: [{say: 轉工務}]
    expect: {connected: "200"}
  - name: "place, department with no desk"
    turns:
      - {say: 請接設計部, expect: {asks: who}}
      - {say: 找葉經理}
    expect: {connected: "603"}
  - name: "affair, viewing"
    wants: "310"
    turns: [{say: 我看到你們的廣告，想約個時間去看房子}]
    expect: {connected: "310"}
  - name: "affair, crack"
    wants: "351"
    turns: [{say: 我家牆壁出現裂縫了，要找誰處理}]
    expect: {connected: "351"}
  - name: "affair, payment"
    wants: "402"
    turns: [{say: 我們上個月的貨款還沒收到耶}]
    expect: {connected: "402"}
  - name: "affair, interview"
    wants: "502"
    turns: [{say: 我明天要來面試，想改一下時間}]
    expect: {connected: "502"}
  - name: "affair, quotation"
    wants: "251"
    turns: [{say: 我們是做磁磚的，想跟貴公司報價}]
    expect: {connected: "251"}
  - name: "affair, renewal"
    wants: "811"
    turns: [{say: 我們社區想做都更，不知道可以跟哪位談}]
    expect: {connected: "811"}
  - name: "affair, noise"
    wants: "202"
    turns: [{say: 你們工地一大早就在施工，吵死人了}]
    expect: {connected: "202"}
  - name: "affair, handover"
    wants: "352"
    turns: [{say: 請問我那一戶什麼時候可以交屋}]
    expect: {connected: "352"}
  - name: "affair, part of its name"
    wants: "351"
    turns: [{say: 修繕的事情}]
    expect: {connected: "351"}
  - name: "affair, vague then clear"
    wants: "402"
    turns:
      - {say: 我有個問題想請教一下}
      - {say: 是關於發票的}
    expect: {connected: "402"}
  - name: "visitor, by name"
    wants: "605"
    turns: [{say: 有一位日本來的佐藤健一先生在你們那邊，可以幫我轉嗎}]
    expect: {connected: "605"}
  - name: "visitor, by surname"
    wants: "405"
    turns: [{say: 請問來查帳的鍾文玲會計師在嗎}]
    expect: {connected: "405"}
  - name: "question, extension"
    turns:
      - {say: 可以給我曾佩珊的分機嗎, expect: {tells: ["303"]}}
      - {say: 好，我記下來了，謝謝}
    expect: {connected: null}
  - name: "question, extension to dial later"
    turns: [{say: 下次要直接找方律師的話要按幾號, expect: {tells: ["701"]}}]
    expect: {connected: null}
  - name: "question, then another"
    turns:
      - {say: 呂經理分機多少, expect: {tells: ["401"]}}
      - {say: 那出納的咧, expect: {tells: ["403"]}}
      - {say: 那就幫我轉她好了}
    expect: {connected: "403"}
  - name: "question, first of two"
    turns:
      - {say: 何家安分機幾號, expect: {tells: ["204"]}}
      - {say: 洪志強呢, expect: {tells: ["202"]}}
      - {say: 幫我轉何家安好了}
    expect: {connected: "204"}
  - name: "question, unlisted"
    turns: [{say: 董事長的分機是幾號, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "question, address"
    turns: [{say: 我要寄東西過去，地址可以給我嗎, expect: {tells: ["台中市"]}}]
    expect: {connected: null}
  - name: "question, how to get there"
    turns: [{say: 你們公司怎麼走, expect: {tells: ["台中市"]}}]
    expect: {connected: null}
  - name: "question, floor"
    turns: [{say: 你們在幾樓啊, expect: {tells: ["15樓"]}}]
    expect: {connected: null}
  - name: "question, invoice title"
    turns: [{say: 請問貴公司的完整名稱是, expect: {tells: ["宏遠建設開發股份有限公司"]}}]
    expect: {connected: null}
  - name: "question, is this"
    turns:
      - {say: 請問這裡是宏遠建設嗎, expect: {dialled: null}}
      - {say: 那幫我轉客服}
    expect: {connected: "350"}
  - name: "question, phone"
    turns: [{say: 你們公司代表號幾號, expect: {tells: ["2251"]}}]
    expect: {connected: null}
  - name: "question, Saturday"
    turns: [{say: 禮拜六有人上班嗎, expect: {tells: ["12"], dialled: null}}]
    expect: {connected: null}
  - name: "question, lunch"
    turns: [{say: 你們中午休息到幾點, expect: {dialled: null, act: question}}]
    expect: {connected: null}
  - name: "question, closing"
    turns: [{say: 最晚幾點以前打來有人接, expect: {act: question}}]
    expect: {connected: null}
  - name: "question, repeat slowly"
    turns:
      - {say: 警衛室分機幾號, expect: {tells: ["119"]}}
      - {say: 蛤，太快了我沒聽清楚, expect: {tells: ["119"]}}
    expect: {connected: null}
  - name: "question, read back"
    turns:
      - {say: 施建成的分機}
      - {say: 六零七是不是, expect: {tells: ["601"], dialled: null}}
    expect: {connected: null}
  - name: "question, whose extension"
    turns: [{say: 分機303是誰啊, expect: {tells: ["曾佩珊"], dialled: null}}]
    expect: {connected: null}
  - name: "question, which department"
    turns: [{say: 請問柯宜庭是哪個部門的, expect: {tells: ["客服"], dialled: null}}]
    expect: {connected: null}
  - name: "busy, takes the offer"
    lines: {"301": busy}
    turns:
      - {say: 我找邱經理, expect: {dialled: "301"}}
      - {say: 好啊那就麻煩你}
    expect: {connected: "305"}
  - name: "busy, calls later"
    lines: {"401": busy}
    turns:
      - {say: 呂文欽, expect: {dialled: "401"}}
      - {say: 沒關係，那我晚一點再撥好了, expect: {act: call_later}}
    expect: {connected: null}
  - name: "busy, someone else"
    lines: {"203": busy}
    turns:
      - {say: 工務部林俊宇, expect: {dialled: "203"}}
      - {say: 那何家安有空嗎，轉他}
    expect: {connected: "204"}
  - name: "busy, try again"
    lines: {"701": busy}
    turns:
      - {say: 方大為}
      - {say: 你再幫我試一次看看, expect: {dialled: "701"}}
    expect: {connected: null}
  - name: "no answer, attendant"
    lines: {"602": no_answer}
    turns:
      - {say: 范姜瑜, expect: {dialled: "602"}}
      - {say: 那幫我轉給櫃台小姐}
    expect: {connected: "9"}
  - name: "no answer, department"
    lines: {"352": no_answer}
    turns:
      - {say: 柯宜庭, expect: {dialled: "352"}}
      - {say: 那他們部門其他人呢}
      - {say: 好}
    expect: {connected: "351"}
  - name: "attendant, no machine"
    turns: [{say: 我不要跟機器講話}]
    expect: {connected: "9"}
  - name: "attendant, service person"
    turns: [{say: 有沒有專人可以服務}]
    expect: {connected: "9"}
  - name: "attendant, after hours"
    at: "2026-03-02 21:00"
    turns: [{say: 還有人在嗎，我要找人工}]
    expect: {connected: "119"}
  - name: "ending, wrong number"
    turns: [{say: 啊，抱歉，我好像撥錯了, expect: {act: wrong_number}}]
    expect: {connected: null}
  - name: "ending, nothing"
    turns: [{say: 沒事了，謝謝你，掰掰, expect: {act: goodbye}}]
    expect: {connected: null}
  - name: "waiting, look it up"
    turns:
      - {say: 等我一下喔，我看一下名片, expect: {dialled: null}}
      - {say: 叫做沈柏宏}
    expect: {connected: "251"}
  - name: "unknown, nobody of that name"
    turns:
      - {say: 我找陳大文, expect: {dialled: null}}
      - {say: 喔那可能離職了，幫我轉人事部彭主任}
    expect: {connected: "501"}
  - name: "status, site visit"
    from: "203"
    at: "2026-03-03 09:00"
    turns: [{say: 我今天整天都在工地，不會進辦公室, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, site visit is told"
    at: "2026-03-03 10:00"
    turns: [{say: 工務部的林俊宇, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, sick"
    from: "303"
    at: "2026-03-04 08:30"
    turns: [{say: 我身體不舒服，今天請病假, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, sick is told"
    at: "2026-03-04 11:00"
    turns: [{say: 曾佩珊今天有來嗎, expect: {tells: ["請假"], dialled: null}}]
    expect: {connected: null}
  - name: "status, follow me"
    from: "603"
    at: "2026-03-05 09:00"
    turns: [{say: 我等下會在第二會議室，有電話幫我轉過去, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, follow me works"
    at: "2026-03-05 09:30"
    turns: [{say: 葉子豪}]
    expect: {connected: "902"}
  - name: "status, back"
    from: "603"
    at: "2026-03-05 11:00"
    turns: [{say: 我回到座位了，電話不用轉了, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, back works"
    at: "2026-03-05 11:30"
    turns: [{say: 葉子豪}]
    expect: {connected: "603"}
  - name: "status, colleague covers"
    from: "402"
    at: "2026-03-06 09:00"
    turns: [{say: 找我的電話都先轉給盧秀琴, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, colleague covers works"
    at: "2026-03-06 10:00"
    wants: "403"
    turns: [{say: 財務部江美惠}]
    expect: {connected: "403"}
  - name: "status, trip until"
    from: "201"
    at: "2026-03-09 09:00"
    turns: [{say: 我去高雄出差，禮拜四才會回來, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, trip holds"
    at: "2026-03-11 10:00"
    turns: [{say: 蕭協理, expect: {dialled: null, tells: ["出差"]}}]
    expect: {connected: null}
  - name: "status, trip lapses"
    at: "2026-03-13 10:00"
    turns: [{say: 蕭協理}]
    expect: {connected: "201"}
  - name: "status, shared phone"
    from: "251"
    at: "2026-03-16 09:00"
    turns: [{say: 我是潘思妤，下午休假, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, shared phone leaves the other"
    at: "2026-03-16 15:00"
    turns: [{say: 沈柏宏}]
    expect: {connected: "251"}
  - name: "status, outside line"
    at: "2026-03-17 09:00"
    turns: [{say: 我是康永泰，我今天請假, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, outside line changed nothing"
    at: "2026-03-17 10:00"
    turns: [{say: 康永泰}]
    expect: {connected: "351"}
