# Model-written calls to offices/publisher. They run in order and share one store.
calls:
  - name: "name, plain request"
    turns: [{say: 你好，麻煩幫我接陳冠宇}]
    expect: {connected: "312"}
  - name: "name, with apology and honorific"
    turns: [{say: 不好意思打擾一下 我要找謝宛真小姐}]
    expect: {connected: "602"}
  - name: "name, said before the verb"
    wants: "402"
    turns: [{say: 鄧凱翔 幫我轉一下 謝謝喔}]
    expect: {connected: "402"}
  - name: "name, come to the phone"
    wants: "521"
    turns: [{say: 可以請廖國棟先生聽電話嗎}]
    expect: {connected: "521"}
  - name: "name, given name only"
    wants: "331"
    turns: [{say: 喂 映彤在位子上嗎}]
    expect: {connected: "331"}
  - name: "name, nickname with a"
    wants: "504"
    turns: [{say: 我找你們家阿豪啦}]
    expect: {connected: "504"}
  - name: "name, nickname with sang"
    wants: "521"
    turns: [{say: 啊廖桑有在嗎}]
    expect: {connected: "521"}
  - name: "name, English alias"
    wants: "401"
    turns: [{say: 哈囉 請幫我接Sophie}]
    expect: {connected: "401"}
  - name: "name, after a bare hello"
    turns:
      - {say: 喂 你好, expect: {dialled: null}}
      - say: 我想跟潘若琳講一下話
    expect: {connected: "423"}
  - name: "name, after checking the company"
    turns:
      - {say: 請問是青硯出版社嗎, expect: {dialled: null}}
      - say: 那麻煩找黃品瑄
    expect: {connected: "332"}
  - name: "name, after looking for the card"
    wants: "352"
    turns:
      - {say: 等我一下喔 我看一下名片, expect: {dialled: null}}
      - say: 有了 叫邱于庭
    expect: {connected: "352"}
  - name: "name, returning a missed call"
    wants: "621"
    turns: [{say: 剛剛有一位鍾佳蓉打給我 我沒接到}]
    expect: {connected: "621"}
  - name: "name, surname and department"
    wants: "603"
    turns: [{say: 財務部有一位游小姐 麻煩幫我轉給她}]
    expect: {connected: "603"}
  - name: "name, hesitant"
    wants: "641"
    turns: [{say: 呃 我要找那個 柯 柯秉勳}]
    expect: {connected: "641"}
  - name: "name, unlisted person"
    turns: [{say: 請幫我轉賀文瀾}]
    expect: {connected: "201"}
  - name: "name, wrong characters"
    wants: "302"
    turns: [{say: 請接溫雅竹}]
    expect: {connected: "302"}
  - name: "name, unknown then a real one"
    wants: "701"
    turns:
      - {say: 我要找歐陽德勝, expect: {dialled: null}}
      - say: 沒這個人喔 那找呂欣蓓好了
    expect: {connected: "701"}
  - name: "title, editor in chief"
    wants: "301"
    turns: [{say: 我想找貴社的總編輯}]
    expect: {connected: "301"}
  - name: "title, clipped with surname"
    wants: "301"
    turns: [{say: 駱總編現在方便接電話嗎}]
    expect: {connected: "301"}
  - name: "title, surname and manager"
    turns: [{say: 麻煩請郭經理}]
    expect: {connected: "501"}
  - name: "title, in a department"
    wants: "331"
    turns: [{say: 幫我接童書部的主編好嗎}]
    expect: {connected: "331"}
  - name: "title, secretary of the president"
    wants: "202"
    turns: [{say: 請幫我轉社長的秘書}]
    expect: {connected: "202"}
  - name: "title, secretary of a named manager"
    wants: "502"
    turns: [{say: 我找郭經理的秘書就可以了}]
    expect: {connected: "502"}
  - name: "title, cashier"
    wants: "603"
    turns: [{say: 你們出納在不在}]
    expect: {connected: "603"}
  - name: "title, full name and title"
    turns: [{say: 您好 請轉美術部范哲銘總監}]
    expect: {connected: "351"}
  - name: "title, name forgotten"
    wants: "401"
    turns: [{say: 我要找版權部的經理 名字我忘記了}]
    expect: {connected: "401"}
  - name: "number, plain"
    turns: [{say: 麻煩分機三一四}]
    expect: {connected: "314"}
  - name: "number, in digits"
    turns: [{say: 你好 幫我轉423謝謝}]
    expect: {connected: "423"}
  - name: "number, with dong and guai"
    turns: [{say: 轉拐洞么}]
    expect: {connected: "701"}
  - name: "number, keyed"
    turns: [{keys: "602#"}]
    expect: {connected: "602"}
  - name: "number, from an email"
    wants: "332"
    turns: [{say: 信上面寫分機是三三二}]
    expect: {connected: "332"}
  - name: "number, with the name"
    wants: "504"
    turns: [{say: 五零四 洪先生}]
    expect: {connected: "504"}
  - name: "number, no such extension then right"
    turns:
      - {say: 請轉分機九七八, expect: {dialled: null}}
      - say: 喔我看錯了 是三五二
    expect: {connected: "352"}
  - name: "place, department desk"
    turns: [{say: 請幫我接編輯部}]
    expect: {connected: "300"}
  - name: "place, alias"
    turns: [{say: 我要找讀者服務部}]
    expect: {connected: "700"}
  - name: "place, shop downstairs"
    wants: "150"
    turns: [{say: 可以幫我轉到你們樓下的書店嗎}]
    expect: {connected: "150"}
  - name: "place, room number"
    from: "312"
    wants: "803"
    turns: [{say: 幫我接6103室}]
    expect: {connected: "803"}
  - name: "place, anyone there"
    wants: "720"
    turns: [{say: 倉庫那邊隨便哪一位都可以}]
    expect: {connected: "720"}
  - name: "place, department short form"
    wants: "420"
    turns: [{say: 轉行銷}]
    expect: {connected: "420"}
  - name: "place, department without a desk"
    turns:
      - {say: 麻煩轉美術部, expect: {dialled: null}}
      - say: 邱于庭好了
    expect: {connected: "352"}
  - name: "affair, manuscript"
    wants: "312"
    turns: [{say: 我寫了一本小說 想要投稿}]
    expect: {connected: "312"}
  - name: "affair, missing pages"
    wants: "701"
    turns: [{say: 我上禮拜買的書有缺頁耶 中間少了十幾頁}]
    expect: {connected: "701"}
  - name: "affair, royalties"
    wants: "602"
    turns: [{say: 我去年下半年的版稅到現在還沒有收到}]
    expect: {connected: "602"}
  - name: "affair, group order"
    wants: "504"
    turns: [{say: 我們班想團購三十本 不知道有沒有折扣}]
    expect: {connected: "504"}
  - name: "affair, adaptation rights"
    wants: "402"
    turns: [{say: 想跟你們談一下影視改編的授權}]
    expect: {connected: "402"}
  - name: "affair, misprint"
    wants: "314"
    turns: [{say: 我看到第58頁有錯字 想跟你們反映一下}]
    expect: {connected: "314"}
  - name: "affair, internship"
    wants: "621"
    turns: [{say: 請問你們暑假還有在收實習生嗎}]
    expect: {connected: "621"}
  - name: "affair, computer from inside"
    from: "314"
    wants: "641"
    turns: [{say: 我的電腦開不了機 可以找人來看一下嗎}]
    expect: {connected: "641"}
  - name: "affair, vague and then stated"
    wants: "423"
    turns:
      - {say: 你好 我有件事情想請教一下, expect: {dialled: null}}
      - say: 就是簽書會報名的事
    expect: {connected: "423"}
  - name: "visitor, by name"
    wants: "802"
    turns: [{say: 麻煩幫我找韓秋白老師}]
    expect: {connected: "802"}
  - name: "visitor, there for a recording"
    wants: "804"
    turns: [{say: 有一位孟筱嵐今天去你們那邊 可以幫我接給她嗎}]
    expect: {connected: "804"}
  - name: "visitor, colleague calling"
    wants: "805"
    turns: [{say: 我同事杜維鈞在你們公司查帳 我要找他}]
    expect: {connected: "805"}
  - name: "caller, printer"
    wants: "521"
    turns: [{say: 你好 這邊是永昌印刷廠 找廖主任}]
    expect: {connected: "521"}
  - name: "caller, surname of a staff member"
    wants: "504"
    turns: [{say: 我是金石堂的謝小姐 想找洪志豪}]
    expect: {connected: "504"}
  - name: "caller, introduction alone first"
    turns:
      - {say: 您好 敝姓郭 我是譯者, expect: {dialled: null}}
      - say: 我要找葉思涵
    expect: {connected: "401"}
  - name: "caller, family"
    wants: "332"
    turns: [{say: 我是黃品瑄的媽媽 可以叫她聽一下嗎}]
    expect: {connected: "332"}
  - name: "caller, colleague from inside"
    from: "423"
    wants: "351"
    turns: [{say: 我是行銷部潘若琳 幫我接老范}]
    expect: {connected: "351"}
  - name: "caller, introduction last"
    wants: "331"
    turns: [{say: 麻煩找蘇主編 我姓陳 跟她約好十點通電話}]
    expect: {connected: "331"}
  - name: "caller, referred by another"
    wants: "402"
    turns: [{say: 葉經理叫我打來找鄧凱翔}]
    expect: {connected: "402"}
  - name: "caller, reporter with an affair"
    wants: "423"
    turns: [{say: 我這裡是教育廣播電台 想約你們的作者做採訪}]
    expect: {connected: "423"}
  - name: "correction, name"
    wants: "603"
    turns: [{say: 我找謝宛真 啊不對 是游淑芬}]
    expect: {connected: "603"}
  - name: "correction, number"
    wants: "521"
    turns: [{say: 分機五零一 欸講錯了 五二一}]
    expect: {connected: "521"}
  - name: "correction, place"
    wants: "700"
    turns: [{say: 幫我轉發行部 算了 還是轉客服部好了}]
    expect: {connected: "700"}
  - name: "correction, while asked which"
    wants: "314"
    turns:
      - {say: 我要找林怡君, expect: {dialled: null}}
      - say: 啊抱歉 我搞錯人了 是曾曉薇才對
    expect: {connected: "314"}
  - name: "negation, not this but that"
    wants: "502"
    turns: [{say: 我不是要找郭經理 我要找方淑娟}]
    expect: {connected: "502"}
  - name: "negation, no need to trouble"
    wants: "302"
    turns: [{say: 不用麻煩總編輯了 轉溫秘書就好}]
    expect: {connected: "302"}
  - name: "negation, namesake ruled out"
    wants: "311"
    turns: [{say: 我找林怡君 不是行銷部的那位喔}]
    expect: {connected: "311"}
  - name: "negation, after the wanted one"
    wants: "720"
    turns: [{say: 幫我接倉庫 不要轉客服}]
    expect: {connected: "720"}
  - name: "shared, department when asked"
    turns:
      - {say: 請問林怡君在嗎, expect: {dialled: null}}
      - say: 行銷部的那一位
    expect: {connected: "422"}
  - name: "shared, department up front"
    turns: [{say: 麻煩接編輯部的林怡君}]
    expect: {connected: "311"}
  - name: "shared, title when asked"
    wants: "311"
    turns:
      - say: 幫我找一下林怡君
      - say: 部門我不清楚欸 她是主編
    expect: {connected: "311"}
  - name: "shared, two managers of one surname"
    wants: "601"
    turns:
      - say: 請轉許經理
      - say: 管財務的
    expect: {connected: "601"}
  - name: "shared, full name when asked"
    wants: "421"
    turns:
      - say: 許經理在嗎
      - say: 應該是叫許家瑋
    expect: {connected: "421"}
  - name: "sound, told by department"
    wants: "503"
    turns: [{say: 我要找發行部張育成}]
    expect: {connected: "503"}
  - name: "sound, surname described"
    wants: "313"
    turns: [{say: 找章育誠 立早章的那個}]
    expect: {connected: "313"}
  - name: "sound, characters of neither"
    wants: "313"
    turns:
      - say: 請幫我轉張育程
      - say: 編輯部的
    expect: {connected: "313"}
  - name: "attendant, wants a human"
    turns: [{say: 我不想跟機器講 有沒有真人}]
    expect: {connected: "100"}
  - name: "attendant, after hours"
    at: "2026-03-02 20:30"
    turns: [{say: 麻煩幫我轉總機小姐}]
    expect: {connected: "190"}
  - name: "extension, asked and thanked"
    turns:
      - {say: 請問一下鄧凱翔的分機是多少, expect: {tells: ["402"], dialled: null}}
      - say: 好 我記下來了 謝謝 掰掰
    expect: {connected: null}
  - name: "extension, then put through"
    turns:
      - {say: 蘇映彤分機幾號啊, expect: {tells: ["331"], dialled: null}}
      - say: 那你直接幫我轉過去好了
    expect: {connected: "331"}
  - name: "extension, and another"
    turns:
      - {say: 可以給我謝宛真的分機號碼嗎, expect: {tells: ["602"], dialled: null}}
      - {say: 那游淑芬的呢, expect: {tells: ["603"], dialled: null}}
    expect: {connected: null}
  - name: "extension, of a place"
    from: "352"
    turns: [{say: 收發室要撥幾號, expect: {tells: ["160"], dialled: null}}]
    expect: {connected: null}
  - name: "extension, number only"
    turns: [{say: 先不用幫我轉 我只是想問廖國棟的分機, expect: {tells: ["521"], dialled: null}}]
    expect: {connected: null}
  - name: "extension, unlisted"
    turns: [{say: 你們賀社長的分機是幾號, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "extension, shared name"
    turns:
      - {say: 我想查林怡君的分機, expect: {dialled: null}}
      - {say: 行銷部, expect: {tells: ["422"], dialled: null}}
    expect: {connected: null}
  - name: "readback, wrong extension"
    turns:
      - {say: 請問柯秉勳分機多少, expect: {tells: ["641"]}}
      - {say: 六一四對不對, expect: {tells: ["641"], dialled: null}}
    expect: {connected: null}
  - name: "readback, right extension"
    turns:
      - {say: 石進財的分機麻煩跟我說一下, expect: {tells: ["721"]}}
      - {say: 七二一是嗎, expect: {dialled: null}}
      - say: 好的 感謝 再見
    expect: {connected: null}
  - name: "readback, wrong phone"
    turns:
      - {say: 你們公司的電話是幾號, expect: {tells: ["4180"]}}
      - {say: 二三六五四一八九 對嗎, expect: {tells: ["4180"], dialled: null}}
    expect: {connected: null}
  - name: "repeat, extension missed"
    turns:
      - {say: 曾曉薇的分機是幾號呢, expect: {tells: ["314"]}}
      - {say: 不好意思 剛剛沒聽清楚 可以再講一次嗎, expect: {tells: ["314"], dialled: null}}
    expect: {connected: null}
  - name: "presence, in today"
    wants: "351"
    turns: [{say: 請問范總監今天有進公司嗎}]
    expect: {connected: "351"}
  - name: "presence, then a pronoun"
    turns:
      - {say: 陳冠宇今天有來上班嗎, expect: {about: 陳冠宇}}
      - say: 好啊 幫我接給他
    expect: {connected: "312"}
  - name: "presence, then the extension"
    turns:
      - {say: 我想問一下葉思涵今天有沒有上班, expect: {dialled: null}}
      - {say: 那她分機幾號, expect: {tells: ["401"], dialled: null}}
    expect: {connected: null}
  - name: "handler, asked and accepted"
    turns:
      - {say: 請問廠商請款是哪一位負責的, expect: {tells: ["603"], dialled: null}}
      - say: 好 麻煩你了
    expect: {connected: "603"}
  - name: "handler, asked and declined"
    turns:
      - {say: 經銷的事情要找誰啊, expect: {tells: ["503"], dialled: null}}
      - {say: 先不用 我下午自己打給他, expect: {dialled: null}}
    expect: {connected: null}
  - name: "address, in pieces"
    turns:
      - {say: 請問貴公司的地址, expect: {tells: [台北市], dialled: null}}
      - {say: 嗯 然後呢, expect: {tells: [汀州路], dialled: null}}
    expect: {connected: null}
  - name: "address, coming in person"
    turns: [{say: 我等一下要過去 你們出版社在哪裡啊, expect: {tells: [台北市], dialled: null}}]
    expect: {connected: null}
  - name: "address, after the full name"
    turns:
      - {say: 請問你們公司的全名是什麼, expect: {tells: [青硯文化], dialled: null}}
      - {say: 好 那地址也給我一下, expect: {tells: [台北市], dialled: null}}
    expect: {connected: null}
  - name: "phone, main number"
    from: "332"
    turns: [{say: 我們公司的代表號是多少, expect: {tells: ["4180"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, closing time"
    turns: [{say: 你們今天上班到幾點, expect: {act: question, dialled: null}}]
    expect: {connected: null}
  - name: "hours, weekend and follow-up"
    turns:
      - {say: 請問禮拜六有人上班嗎, expect: {act: question, dialled: null}}
      - {say: 那禮拜一呢, expect: {act: question, dialled: null}}
    expect: {connected: null}
  - name: "hours, then a transfer"
    turns:
      - {say: 你們早上幾點開始營業, expect: {act: question, dialled: null}}
      - say: 了解 那幫我轉門市
    expect: {connected: "150"}
  - name: "busy, names a colleague"
    lines: {"312": busy}
    turns:
      - {say: 請轉陳冠宇, expect: {dialled: "312"}}
      - say: 那曾曉薇在嗎 找她也可以
    expect: {connected: "314"}
  - name: "busy, takes the secretary"
    lines: {"501": busy}
    wants: "502"
    turns: [{say: 麻煩幫我接郭明達, expect: {dialled: "501"}}]
    expect: {connected: "502"}
  - name: "busy, will call back"
    lines: {"602": busy}
    turns:
      - {say: 我要找謝宛真, expect: {dialled: "602"}}
      - {say: 沒關係 那我過十分鐘再打, expect: {act: call_later, dialled: null}}
    expect: {connected: null}
  - name: "busy, another number"
    lines: {"401": busy}
    turns:
      - {say: 請轉分機四零一, expect: {dialled: "401"}}
      - say: 不然試試看四零二
    expect: {connected: "402"}
  - name: "busy, asks the extension for later"
    lines: {"423": busy}
    turns:
      - {say: 幫我轉潘若琳, expect: {dialled: "423"}}
      - {say: 那你給我她的分機 我晚點自己撥, expect: {tells: ["423"], dialled: null}}
    expect: {connected: null}
  - name: "busy, unlisted then his secretary"
    lines: {"201": busy}
    turns:
      - {say: 麻煩請接賀文瀾社長, expect: {dialled: "201"}}
      - say: 那幫我轉他的秘書
    expect: {connected: "202"}
  - name: "no answer, asks for the desk"
    lines: {"504": no_answer}
    turns:
      - {say: 請幫我接洪志豪, expect: {dialled: "504"}}
      - say: 那就轉發行部吧
    expect: {connected: "500"}
  - name: "no answer, visitor then host"
    lines: {"802": no_answer}
    wants: "301"
    turns: [{say: 請轉韓秋白, expect: {dialled: "802"}}]
    expect: {connected: "301"}
  - name: "no answer, asks about the line"
    lines: {"720": no_answer}
    turns:
      - {say: 麻煩轉倉庫, expect: {dialled: "720"}}
      - {say: 都沒有人接喔, expect: {dialled: null}}
      - say: 那找石進財看看
    expect: {connected: "721"}
  - name: "no answer, falls back on the attendant"
    lines: {"621": no_answer}
    turns:
      - {say: 我找鍾佳蓉, expect: {dialled: "621"}}
      - say: 我有點急 幫我轉總機好了
    expect: {connected: "100"}
  - name: "ending, wrong number"
    turns: [{say: 啊 歹勢 我打錯電話了, expect: {act: wrong_number, dialled: null}}]
    expect: {connected: null}
  - name: "ending, wanted another business"
    turns:
      - {say: 喂 請問是牙醫診所嗎, expect: {dialled: null}}
      - {say: 喔 那我撥錯了 不好意思, expect: {act: wrong_number, dialled: null}}
    expect: {connected: null}
  - name: "ending, will check the name"
    turns: [{say: 我忘記他叫什麼了 我查一下再打過來, expect: {act: call_later, dialled: null}}]
    expect: {connected: null}
  - name: "ending, nothing after all"
    turns: [{say: 沒事了 先這樣 拜拜, expect: {act: goodbye, dialled: null}}]
    expect: {connected: null}
  - name: "ending, three silences"
    turns: [{silence: 10}, {silence: 10}, {silence: 10}]
    expect: {connected: "100"}
  - name: "ending, three turns to someone else"
    turns:
      - say: 弟弟你不要爬那麼高
      - say: 快點下來 鞋子穿好
      - say: 鍋子裡的湯滾了啦
    expect: {connected: "100"}
  - name: "status, sets sick leave"
    from: "314"
    at: "2026-03-10 09:10"
    turns: [{say: 我人不太舒服 今天要請病假, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, absent person is not rung"
    from: "311"
    at: "2026-03-10 11:00"
    turns:
      - {say: 幫我接曾曉薇, expect: {tells: [假], dialled: null}}
      - say: 這樣啊 那我找陳冠宇
    expect: {connected: "312"}
  - name: "status, sets follow-me"
    from: "352"
    at: "2026-03-12 10:00"
    turns: [{say: 我現在要去攝影棚 有我的電話幫我轉到那邊, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, follow-me is used"
    from: "351"
    at: "2026-03-12 10:40"
    turns: [{say: 麻煩找邱于庭}]
    expect: {connected: "803"}
  - name: "status, cancels follow-me"
    from: "352"
    at: "2026-03-12 14:00"
    turns: [{say: 我回到座位了 電話不用再轉了, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, desk rings after the cancel"
    from: "332"
    at: "2026-03-12 14:30"
    turns: [{say: 請幫我轉邱于庭}]
    expect: {connected: "352"}
  - name: "status, secretary sets a trip"
    from: "502"
    at: "2026-03-16 09:20"
    turns: [{say: 幫我登記一下 郭經理去高雄出差到禮拜四, expect: {act: set_status, about: 郭明達, dialled: null}}]
    expect: {connected: null}
  - name: "status, trip is told days later"
    from: "601"
    at: "2026-03-18 10:00"
    turns: [{say: 郭明達今天有在公司嗎, expect: {tells: [出差], dialled: null}}]
    expect: {connected: null}
  - name: "status, sets a meeting with an end"
    from: "401"
    at: "2026-03-24 13:30"
    turns: [{say: 我接下來要開會 開到下午四點, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, meeting is told"
    from: "301"
    at: "2026-03-24 15:00"
    turns: [{say: 接一下葉思涵, expect: {tells: [會], dialled: null}}]
    expect: {connected: null}
  - name: "status, meeting has lapsed"
    from: "301"
    at: "2026-03-24 16:20"
    turns: [{say: 再幫我轉一次葉思涵}]
    expect: {connected: "401"}
  - name: "status, sets leave for tomorrow"
    from: "602"
    at: "2026-03-26 16:00"
    turns: [{say: 我是宛真 明天我休假一天喔, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, leave has begun"
    from: "504"
    at: "2026-03-27 10:00"
    turns: [{say: 我要找會計謝宛真, expect: {tells: [假], dialled: null}}]
    expect: {connected: null}
