# Model-written calls to offices/insurer. They run in order and share one store.
calls:
  - name: "name, polite request"
    turns: [{say: 你好 麻煩幫我接葉宗翰 謝謝}]
    expect: {connected: "214"}
  - name: "name, honorific after it"
    turns: [{say: 不好意思 我想請潘思穎小姐聽電話}]
    expect: {connected: "711"}
  - name: "name, destination first"
    wants: "521"
    turns: [{say: 游家瑜 幫我轉一下好嗎}]
    expect: {connected: "521"}
  - name: "name, hesitant"
    wants: "512"
    turns: [{say: 欸 那個 我要找那個 呃 方子傑啦}]
    expect: {connected: "512"}
  - name: "name, given name only"
    wants: "720"
    turns: [{say: 喂 曉雯在位子上嗎 我找她}]
    expect: {connected: "720"}
  - name: "name, nickname"
    wants: "413"
    turns: [{say: 幫我叫一下阿銘}]
    expect: {connected: "413"}
  - name: "name, nickname with a particle"
    wants: "740"
    turns: [{say: 我找福伯啦}]
    expect: {connected: "740"}
  - name: "name, English alias"
    wants: "312"
    turns: [{say: 哈囉 請幫我轉Peggy}]
    expect: {connected: "312"}
  - name: "name, returning a call"
    wants: "511"
    turns: [{say: 剛剛有一位賴欣妤打給我 我沒接到 現在回電}]
    expect: {connected: "511"}
  - name: "name, from a business card"
    wants: "415"
    turns: [{say: 我這邊有一張名片 上面寫曾志豪 可以幫我轉給他嗎}]
    expect: {connected: "415"}
  - name: "name, after a greeting"
    turns: [{say: 喂 早安}, {say: 我想跟謝文祥講一下話}]
    wants: "310"
    expect: {connected: "310"}
  - name: "name, after looking it up"
    wants: "213"
    turns: [{say: 你等我一下喔 我看一下單子, expect: {act: wait}}, {say: 有了 黃淑芬}]
    expect: {connected: "213"}
  - name: "name, surname and miss in a department"
    wants: "711"
    turns: [{say: 你們會計那邊有個潘小姐 我要找她}]
    expect: {connected: "711"}
  - name: "name, unlisted person"
    turns: [{say: 請幫我接嚴世昌先生}]
    expect: {connected: "688"}
  - name: "name, after checking the company"
    wants: "414"
    turns: [{say: 請問是禾岳人壽嗎}, {say: 我要找我的業務員吳美惠}]
    expect: {connected: "414"}
  - name: "title, surname and rank"
    turns: [{say: 麻煩請高協理聽電話}]
    expect: {connected: "601"}
  - name: "title, head of a department"
    wants: "310"
    turns: [{say: 我想直接跟你們核保部的經理談}]
    expect: {connected: "310"}
  - name: "title, assistant manager"
    wants: "213"
    turns: [{say: 黃襄理現在方便接電話嗎}]
    expect: {connected: "213"}
  - name: "title, secretary of a manager"
    wants: "211"
    turns: [{say: 幫我接郭經理的秘書就可以了}]
    expect: {connected: "211"}
  - name: "title, lawyer"
    turns: [{say: 您好 請接紀律師}]
    expect: {connected: "750"}
  - name: "title, clipped vice president"
    wants: "688"
    turns: [{say: 我跟嚴副總有約 麻煩轉一下}]
    expect: {connected: "688"}
  - name: "title, only holder"
    wants: "711"
    turns: [{say: 可以幫我轉你們的出納嗎}]
    expect: {connected: "711"}
  - name: "title, with the full name and department"
    turns: [{say: 我要找保戶服務部許秀琴課長}]
    expect: {connected: "510"}
  - name: "number, plain"
    turns: [{say: 麻煩分機三一二}]
    expect: {connected: "312"}
  - name: "number, radio digits"
    turns: [{say: 幫我轉拐三洞}]
    expect: {connected: "730"}
  - name: "number, from a text message"
    wants: "215"
    turns: [{say: 簡訊上面叫我打這支電話再轉215}]
    expect: {connected: "215"}
  - name: "number, keyed"
    turns: [{keys: "521#"}]
    expect: {connected: "521"}
  - name: "number, as a quantity"
    turns: [{say: 請轉四百一十四號分機}]
    expect: {connected: "414"}
  - name: "number, unknown and then right"
    turns:
      - {say: 我要轉分機九五六, expect: {dialled: null}}
      - {say: 啊 我看錯了 是五一二}
    wants: "512"
    expect: {connected: "512"}
  - name: "place, department"
    turns: [{say: 你好 理賠部 謝謝}]
    expect: {connected: "200"}
  - name: "place, alias"
    wants: "500"
    turns: [{say: 可不可以幫我接到保服那邊}]
    expect: {connected: "500"}
  - name: "place, meeting room from inside"
    from: "602"
    turns: [{say: 幫我撥到大會議室去}]
    expect: {connected: "810"}
  - name: "place, room number"
    wants: "830"
    turns: [{say: 請幫我接一二零六室}]
    expect: {connected: "830"}
  - name: "place, anyone will do"
    wants: "300"
    turns: [{say: 轉核保部 隨便哪一位都可以}]
    expect: {connected: "300"}
  - name: "place, department with no desk"
    wants: "521"
    turns: [{say: 請幫我轉團體保險部}, {say: 游小姐好了}]
    expect: {connected: "521"}
  - name: "place, guard at night"
    at: "2026-03-02 21:15"
    wants: "180"
    turns: [{say: 我東西忘在你們那邊了 幫我轉警衛室}]
    expect: {connected: "180"}
  - name: "affair, hospital claim"
    wants: "212"
    turns: [{say: 我媽上個禮拜住院開刀 想要申請理賠}]
    expect: {connected: "212"}
  - name: "affair, payment not received"
    wants: "215"
    turns: [{say: 我的理賠金怎麼到現在都還沒下來}]
    expect: {connected: "215"}
  - name: "affair, beneficiary"
    wants: "511"
    turns: [{say: 我想把受益人改成我女兒}]
    expect: {connected: "511"}
  - name: "affair, change of address"
    wants: "511"
    turns: [{say: 我搬家了 保單要改地址}]
    expect: {connected: "511"}
  - name: "affair, policy loan"
    wants: "512"
    turns: [{say: 請問一下 我這張保單可以借錢嗎}]
    expect: {connected: "512"}
  - name: "affair, surrender"
    wants: "512"
    turns: [{say: 我不想再繳了 我要辦解約}]
    expect: {connected: "512"}
  - name: "affair, complaint"
    wants: "510"
    turns: [{say: 你們的人態度真的很差耶 我要投訴}]
    expect: {connected: "510"}
  - name: "affair, charged twice"
    wants: "711"
    turns: [{say: 我這個月信用卡被扣了兩次保費}]
    expect: {connected: "711"}
  - name: "affair, travel cover"
    wants: "415"
    turns: [{say: 我們全家下禮拜要去日本 想保個旅平險}]
    expect: {connected: "415"}
  - name: "affair, job opening"
    wants: "720"
    turns: [{say: 我在104上看到你們有職缺 想了解一下}]
    expect: {connected: "720"}
  - name: "affair, printer from inside"
    from: "411"
    wants: "730"
    turns: [{say: 我們這邊印表機又卡紙了 可以找人來看一下嗎}]
    expect: {connected: "730"}
  - name: "affair, caller does not know whom"
    wants: "414"
    turns: [{say: 我也不知道要找哪一位欸}, {say: 就是想幫小孩買醫療險}]
    expect: {connected: "414"}
  - name: "visitor, by name"
    wants: "850"
    turns: [{say: 有一位杜承恩先生今天去你們那邊查帳 可以請他聽電話嗎}]
    expect: {connected: "850"}
  - name: "visitor, lecturer"
    wants: "820"
    turns: [{say: 我找今天來上課的韓若梅老師}]
    expect: {connected: "820"}
  - name: "caller, hospital"
    wants: "214"
    turns: [{say: 您好 這裡是榮總病歷室 要找葉宗翰先生}]
    expect: {connected: "214"}
  - name: "caller, same surname as a member of staff"
    wants: "312"
    turns: [{say: 你好 敝姓郭 想找廖副理}]
    expect: {connected: "312"}
  - name: "caller, relative"
    wants: "730"
    turns: [{say: 我是邱柏凱的媽媽 可以叫他聽一下電話嗎}]
    expect: {connected: "730"}
  - name: "caller, introduction in its own turn"
    wants: "510"
    turns:
      - {say: 喂 你好 我是你們的保戶 我姓黃, expect: {dialled: null}}
      - {say: 我想找許課長}
    expect: {connected: "510"}
  - name: "caller, colleague names herself"
    from: "720"
    turns: [{say: 我是羅曉雯 幫我接簡麗華}]
    expect: {connected: "710"}
  - name: "caller, referred by someone"
    wants: "313"
    turns: [{say: 是洪啟銘叫我打來找彭醫師的}]
    expect: {connected: "313"}
  - name: "correction, name"
    wants: "411"
    turns: [{say: 幫我轉蘇怡君 啊不對 是鄧巧玲才對}]
    expect: {connected: "411"}
  - name: "correction, number"
    wants: "413"
    turns: [{say: 分機三一三 講錯了 四一三}]
    expect: {connected: "413"}
  - name: "correction, change of mind about a place"
    wants: "700"
    turns: [{say: 我要轉業務部 欸等一下 還是先轉會計部好了}]
    expect: {connected: "700"}
  - name: "correction, after being asked which"
    wants: "213"
    turns: [{say: 請找陳冠宇}, {say: 算了 改找黃淑芬好了}]
    expect: {connected: "213"}
  - name: "negation, not the manager"
    wants: "602"
    turns: [{say: 不用吵高協理 我找溫秘書就好}]
    expect: {connected: "602"}
  - name: "negation, not the namesake"
    wants: "412"
    turns: [{say: 我要找陳冠宇 不是理賠的那位喔}]
    expect: {connected: "412"}
  - name: "negation, not the department"
    wants: "500"
    turns: [{say: 不要再幫我轉業務部了 我要的是客服}]
    expect: {connected: "500"}
  - name: "shared, asked for the department"
    turns:
      - {say: 麻煩你 我找陳冠宇先生, expect: {dialled: null}}
      - {say: 他應該是在理賠部吧}
    wants: "212"
    expect: {connected: "212"}
  - name: "shared, told by title"
    wants: "412"
    turns: [{say: 陳冠宇主任麻煩一下}]
    expect: {connected: "412"}
  - name: "shared, department afterwards"
    wants: "412"
    turns: [{say: 找陳冠宇 做業務的那個}]
    expect: {connected: "412"}
  - name: "shared, two managers of one surname"
    wants: "520"
    turns: [{say: 林經理在嗎}, {say: 團體保險的}]
    expect: {connected: "520"}
  - name: "shared, settled by given name"
    wants: "410"
    turns: [{say: 幫我接一下林經理}, {say: 正雄 林正雄}]
    expect: {connected: "410"}
  - name: "sound, alike told by department"
    wants: "311"
    turns: [{say: 我要找核保部的張永晴}]
    expect: {connected: "311"}
  - name: "sound, alike with the surname explained"
    wants: "215"
    turns: [{say: 我找張詠晴 弓長張}]
    expect: {connected: "215"}
  - name: "sound, wrong characters"
    wants: "750"
    turns: [{say: 請轉季維輪}]
    expect: {connected: "750"}
  - name: "sound, one syllable misremembered"
    wants: "710"
    turns: [{say: 我要找一位好像叫簡麗花的}]
    expect: {connected: "710"}
  - name: "human, asks for a person"
    turns: [{say: 我不要跟機器講 有沒有真人可以接}]
    expect: {connected: "9"}
  - name: "human, key zero"
    turns: [{keys: "0"}]
    expect: {connected: "9"}
  - name: "human, after hours"
    at: "2026-03-02 20:30"
    turns: [{say: 麻煩幫我轉總機人員}]
    expect: {connected: "180"}
  - name: "unknown, then someone who works here"
    wants: "511"
    turns:
      - {say: 請問有沒有一位歐陽婷婷, expect: {dialled: null}}
      - {say: 沒有喔 那我找小魚}
    expect: {connected: "511"}
  - name: "extension, to note down"
    turns:
      - {say: 可以給我葉宗翰的分機嗎 我抄一下, expect: {tells: ["214"], dialled: null}}
      - {say: 好 謝謝你 掰掰}
    expect: {connected: null}
  - name: "extension, then put through"
    wants: "312"
    turns:
      - {say: 請問廖副理分機是多少, expect: {tells: ["312"]}}
      - {say: 那你直接幫我接過去好了}
    expect: {connected: "312"}
  - name: "extension, and another person"
    turns:
      - {say: 羅曉雯是幾號分機啊, expect: {tells: ["720"], dialled: null}}
      - {say: 那邱柏凱的呢, expect: {tells: ["730"], dialled: null}}
    expect: {connected: null}
  - name: "extension, of a place"
    turns: [{say: 我下次要找收發室的話 分機要按幾號, expect: {tells: ["840"], dialled: null}}]
    expect: {connected: null}
  - name: "extension, without a transfer"
    turns: [{say: 先不用轉 跟我說謝經理的分機就好, expect: {tells: ["310"], dialled: null}}]
    expect: {connected: null}
  - name: "extension, shared name"
    turns:
      - {say: 我想查一下陳冠宇的分機號碼, expect: {dialled: null}}
      - {say: 業務部那一位, expect: {tells: ["412"], dialled: null}}
    expect: {connected: null}
  - name: "extension, unlisted"
    turns: [{say: 方便告訴我嚴世昌的分機幾號嗎, expect: {act: question, dialled: null}}]
    expect: {connected: null}
  - name: "readback, right extension"
    turns:
      - {say: 請問方子傑的分機, expect: {tells: ["512"], dialled: null}}
      - {say: 五一二對不對, expect: {dialled: null}}
    expect: {connected: null}
  - name: "readback, wrong extension"
    turns:
      - {say: 吳美惠分機幾號, expect: {tells: ["414"]}}
      - {say: 你是說四一一嗎, expect: {tells: ["414"], dialled: null}}
    expect: {connected: null}
  - name: "readback, wrong phone number"
    turns:
      - {say: 你們公司電話是幾號, expect: {tells: ["6927"]}}
      - {say: 我唸一次喔 零四二三五八六九七二 對嗎, expect: {tells: ["6927"], dialled: null}}
    expect: {connected: null}
  - name: "repeat, did not catch the extension"
    turns:
      - {say: 紀律師的分機是幾號, expect: {tells: ["750"]}}
      - {say: 蛤 我這邊有點吵 你再講一遍, expect: {tells: ["750"], dialled: null}}
    expect: {connected: null}
  - name: "presence, then put through"
    wants: "210"
    turns: [{say: 請問郭經理今天有進辦公室嗎}, {say: 好 那麻煩幫我轉給他}]
    expect: {connected: "210"}
  - name: "presence, only asking"
    turns:
      - {say: 想問一下許秀琴今天有沒有來上班, expect: {about: 許秀琴, dialled: null}}
      - {say: 不用轉了 我等一下直接過去找她, expect: {act: call_later}}
    expect: {connected: null}
  - name: "presence, then his extension"
    turns:
      - {say: 彭醫師今天有上班嗎, expect: {about: 彭國棟, dialled: null}}
      - {say: 那他分機幾號, expect: {tells: ["313"], dialled: null}}
    expect: {connected: null}
  - name: "who, handles group cover"
    turns: [{say: 請問團保是哪一位在負責的, expect: {tells: ["521"], dialled: null}}]
    expect: {connected: null}
  - name: "who, handles receipts and accepts"
    wants: "711"
    turns: [{say: 報稅要用的繳費證明要跟誰拿}]
    expect: {connected: "711"}
  - name: "address, to visit"
    turns: [{say: 我想親自過去一趟 你們公司在哪裡, expect: {tells: [台中市], dialled: null}}]
    expect: {connected: null}
  - name: "address, piece by piece"
    turns:
      - {say: 麻煩給我你們的地址 我要寄東西, expect: {tells: [台中市]}}
      - {say: 好 然後呢, expect: {tells: [文心路], dialled: null}}
    expect: {connected: null}
  - name: "address, after the full name"
    turns:
      - {say: 請問你們公司的全名怎麼寫, expect: {tells: [禾岳人壽保險股份有限公司]}}
      - {say: 那地址咧, expect: {tells: [台中市], dialled: null}}
    expect: {connected: null}
  - name: "address, then a transfer"
    wants: "840"
    turns:
      - {say: 我是送快遞的 請問你們地址是哪裡, expect: {tells: [台中市]}}
      - {say: 知道了 那幫我轉收發室}
    expect: {connected: "840"}
  - name: "phone, main number"
    turns: [{say: 可以跟我說一下你們的代表號嗎, expect: {tells: ["6927"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, closing time"
    turns: [{say: 你們今天營業到幾點, expect: {act: question, dialled: null}}]
    expect: {connected: null}
  - name: "hours, Saturday and then Monday"
    turns:
      - {say: 禮拜六你們有人上班嗎, expect: {act: question, dialled: null}}
      - {say: 那禮拜一呢, expect: {act: question, dialled: null}}
    expect: {connected: null}
  - name: "hours, asked in the evening"
    at: "2026-03-02 19:00"
    turns: [{say: 請問明天早上幾點開門, expect: {act: question, dialled: null}}]
    expect: {connected: null}
  - name: "busy, names a colleague"
    lines: {"511": busy}
    turns:
      - {say: 請幫我接賴欣妤, expect: {dialled: "511"}}
      - {say: 那改接方子傑好了}
    expect: {connected: "512"}
  - name: "busy, takes the secretary"
    lines: {"210": busy}
    wants: "211"
    turns:
      - {say: 我找郭明德經理, expect: {dialled: "210"}}
      - {say: 那找他秘書也可以}
    expect: {connected: "211"}
  - name: "busy, tries another number"
    lines: {"413": busy}
    turns:
      - {say: 轉四一三, expect: {dialled: "413"}}
      - {say: 不然四一五試試看}
    expect: {connected: "415"}
  - name: "busy, will call again"
    lines: {"710": busy}
    turns:
      - {say: 麻煩接簡主任, expect: {dialled: "710"}}
      - {say: 沒關係 我過十分鐘再打好了, expect: {act: call_later, dialled: null}}
    expect: {connected: null}
  - name: "busy, asks for the extension"
    lines: {"214": busy}
    turns:
      - {say: 我要找葉宗翰, expect: {dialled: "214"}}
      - {say: 那他的分機給我 我晚點自己打, expect: {tells: ["214"], dialled: null}}
    expect: {connected: null}
  - name: "busy, unlisted person"
    lines: {"688": busy}
    wants: "602"
    turns:
      - {say: 請轉嚴世昌副總, expect: {dialled: "688"}}
      - {say: 那請溫雅筑聽好了}
    expect: {connected: "602"}
  - name: "no answer, goes to the desk"
    lines: {"312": no_answer}
    wants: "300"
    turns:
      - {say: 廖佩珊麻煩一下, expect: {dialled: "312"}}
      - {say: 那幫我轉到核保部好了}
    expect: {connected: "300"}
  - name: "no answer, visitor and then the host"
    lines: {"850": no_answer}
    wants: "710"
    turns:
      - {say: 請幫我找杜承恩, expect: {dialled: "850"}}
      - {say: 那我找簡麗華}
    expect: {connected: "710"}
  - name: "no answer, asks about the line"
    lines: {"740": no_answer}
    turns:
      - {say: 幫我接江福來, expect: {dialled: "740"}}
      - {say: 他那邊都沒有人接喔, expect: {dialled: null}}
      - {say: 好吧 那我下午再打}
    expect: {connected: null}
  - name: "no answer, wants the attendant"
    lines: {"215": no_answer}
    turns:
      - {say: 分機二一五 謝謝, expect: {dialled: "215"}}
      - {say: 我很急欸 幫我轉總機啦}
    expect: {connected: "9"}
  - name: "ending, wrong number"
    turns: [{say: 啊 不是診所喔 歹勢 我打錯了, expect: {act: wrong_number, dialled: null}}]
    expect: {connected: null}
  - name: "ending, will call back with the papers"
    turns: [{say: 我保單不在手邊 我找到再打過來好了, expect: {act: call_later, dialled: null}}]
    expect: {connected: null}
  - name: "ending, nothing after all"
    turns: [{say: 喔 沒事了 先這樣 再見, expect: {act: goodbye, dialled: null}}]
    expect: {connected: null}
  - name: "ending, three silences"
    turns: [{silence: 10}, {silence: 10}, {silence: 10}]
    expect: {connected: "9"}
  - name: "silence, then a request"
    wants: "410"
    turns: [{silence: 8}, {say: 喂 有聽到嗎 我找雄哥}]
    expect: {connected: "410"}
  - name: "repeat, did not catch the greeting"
    wants: "400"
    turns:
      - {say: 不好意思 你剛剛說什麼 我沒聽清楚, expect: {act: repeat, dialled: null}}
      - {say: 喔 那請轉業務部}
    expect: {connected: "400"}
  - name: "status, sets sick leave"
    from: "512"
    at: "2026-03-10 08:40"
    turns: [{say: 我人不太舒服 今天要請病假, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, person on leave is not rung"
    at: "2026-03-10 11:00"
    turns:
      - {say: 你好 我要找方子傑, expect: {about: 方子傑, dialled: null}}
      - {say: 這樣喔 那換賴欣妤好了}
    expect: {connected: "511"}
  - name: "status, leave lapsed overnight"
    at: "2026-03-11 09:30"
    turns: [{say: 麻煩轉方子傑先生}]
    expect: {connected: "512"}
  - name: "follow, sets it to a room"
    from: "213"
    at: "2026-03-17 09:00"
    turns: [{say: 有我的電話麻煩都幫我轉到大會議室, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "follow, rings the room"
    at: "2026-03-17 10:00"
    turns: [{say: 請幫我接黃淑芬}]
    expect: {connected: "810"}
  - name: "follow, cancelled"
    from: "213"
    at: "2026-03-17 11:30"
    turns: [{say: 我回到座位了 電話不用再轉了, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "follow, rings the desk again"
    at: "2026-03-17 13:30"
    turns: [{say: 我要找黃淑芬襄理}]
    expect: {connected: "213"}
  - name: "status, secretary sets a trip"
    from: "411"
    at: "2026-03-24 09:00"
    turns: [{say: 幫我登記一下 林正雄經理去高雄出差 到禮拜四, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, still away the next day"
    at: "2026-03-25 14:00"
    turns:
      - {say: 麻煩幫我轉林正雄, expect: {about: 林正雄, dialled: null}}
      - {say: 好 那我下禮拜再打給他}
    expect: {connected: null}
  - name: "follow, set from another phone"
    from: "820"
    at: "2026-03-31 09:10"
    turns: [{say: 我是邱柏凱 我現在人在八二零 找我的電話請轉過來, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "follow, reached by nickname"
    from: "711"
    at: "2026-03-31 10:20"
    wants: "820"
    turns: [{say: 幫我找一下凱哥}]
    expect: {connected: "820"}
  - name: "status, meeting until a time"
    from: "310"
    at: "2026-04-14 13:30"
    turns: [{say: 我現在要去開會 開到下午四點, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, not rung during the meeting"
    at: "2026-04-14 15:00"
    turns: [{say: 請接謝文祥經理, expect: {about: 謝文祥, dialled: null}}]
    expect: {connected: null}
  - name: "status, rung after the meeting"
    at: "2026-04-14 16:30"
    turns: [{say: 再麻煩幫我轉謝文祥}]
    expect: {connected: "310"}
