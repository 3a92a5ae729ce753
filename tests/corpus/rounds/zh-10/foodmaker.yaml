# Model-written calls to offices/foodmaker. They run in order and share one store.
calls:
  - name: "name, polite"
    turns: [{say: 你好，麻煩幫我接廖國樑，謝謝}]
    expect: {connected: "401"}
  - name: "name, hurried"
    wants: "542"
    turns: [{say: 鄭文彬鄭文彬，快一點，很急}]
    expect: {connected: "542"}
  - name: "name, with an honorific"
    turns: [{say: 不好意思，我想找詹凱婷小姐}]
    expect: {connected: "321"}
  - name: "name, come to the phone"
    wants: "513"
    turns: [{say: 可以請阮玉梅來聽一下電話嗎}]
    expect: {connected: "513"}
  - name: "name, elderly"
    wants: "512"
    turns: [{say: 喂，小姐啊，我要找那個黃水木啦，他在你們那邊做很久了}]
    expect: {connected: "512"}
  - name: "name, given name only"
    wants: "102"
    turns: [{say: 嗨，我找佩珊}]
    expect: {connected: "102"}
  - name: "name, returning a call"
    wants: "212"
    turns: [{say: 剛剛有一位戴宇翔打我手機，我沒接到，現在回電給他}]
    expect: {connected: "212"}
  - name: "name, after a greeting"
    turns: [{say: 喂，早安}, {say: 我要跟謝宗翰講話}]
    expect: {connected: "521"}
  - name: "name, after checking the company"
    turns: [{say: 請問是穗滿食品嗎, expect: {dialled: null}}, {say: 那麻煩找葉淑芬}]
    expect: {connected: "201"}
  - name: "name, looking for the card"
    wants: "311"
    turns: [{say: 等我一下喔，我看一下名片, expect: {dialled: null}}, {say: 有了，叫范曉薇}]
    expect: {connected: "311"}
  - name: "name, surname and miss"
    wants: "203"
    turns: [{say: 你們那邊有一位潘小姐，幫我接給她好嗎}]
    expect: {connected: "203"}
  - name: "name, cut off earlier"
    wants: "331"
    turns: [{say: 我剛才跟柯美惠講到一半斷掉了，再幫我接一次}]
    expect: {connected: "331"}
  - name: "name, characters described"
    wants: "411"
    turns: [{say: 我找游子豪，游泳的游}]
    expect: {connected: "411"}
  - name: "name, unlisted"
    turns: [{say: 請幫我接郭進財先生}]
    expect: {connected: "168"}
  - name: "name, not on the staff and then another"
    wants: "401"
    turns: [{say: 我要找歐陽天賜, expect: {dialled: null}}, {say: 喔那可能離職了，那找廖國樑好了}]
    expect: {connected: "401"}
  - name: "nickname, master"
    wants: "512"
    turns: [{say: 阿木師有在那邊嗎}]
    expect: {connected: "512"}
  - name: "nickname, uncle"
    wants: "551"
    from: "515"
    turns: [{say: 幫我叫一下福伯}]
    expect: {connected: "551"}
  - name: "nickname, English"
    wants: "311"
    turns: [{say: 哈囉，我要找Vivian喔}]
    expect: {connected: "311"}
  - name: "nickname, elder sister"
    wants: "203"
    from: "304"
    turns: [{say: 欸幫我接琴姐一下好不好}]
    expect: {connected: "203"}
  - name: "nickname, from a driver"
    wants: "541"
    turns: [{say: 歹勢，找你們山哥啦}]
    expect: {connected: "541"}
  - name: "title, plant manager"
    wants: "501"
    turns: [{say: 我有事情要跟你們廠長談}]
    expect: {connected: "501"}
  - name: "title, surname and title"
    turns: [{say: 洪協理，麻煩你}]
    expect: {connected: "301"}
  - name: "title, clipped"
    wants: "101"
    turns: [{say: 蘇總現在方便接電話嗎}]
    expect: {connected: "101"}
  - name: "title, in a department"
    wants: "521"
    turns: [{say: 幫我接你們品保的經理好了}]
    expect: {connected: "521"}
  - name: "title, the plant manager's secretary"
    wants: "502"
    turns: [{say: 我想跟曾廠長的秘書約個時間}]
    expect: {connected: "502"}
  - name: "title, the general manager's secretary"
    wants: "102"
    turns: [{say: 總經理秘書那邊幫我接一下}]
    expect: {connected: "102"}
  - name: "title, cashier"
    wants: "203"
    turns: [{say: 請接出納小姐}]
    expect: {connected: "203"}
  - name: "title, held by several"
    wants: "541"
    turns: [{say: 我要找你們課長}, {say: 物流那邊的，姓蔡}]
    expect: {connected: "541"}
  - name: "title, chairman"
    wants: "168"
    turns: [{say: 我是你們郭董的老朋友啦，幫我接郭董}]
    expect: {connected: "168"}
  - name: "title, department and name as well"
    turns: [{say: 請接研發部賴靜宜經理}]
    expect: {connected: "531"}
  - name: "number, plain"
    turns: [{say: 麻煩五二一}]
    expect: {connected: "521"}
  - name: "number, in digits"
    turns: [{say: 你好，幫我撥分機304，感謝}]
    expect: {connected: "304"}
  - name: "number, army digits"
    turns: [{say: 給我接五么兩}]
    expect: {connected: "512"}
  - name: "number, keyed"
    turns: [{keys: "402#"}]
    expect: {connected: "402"}
  - name: "number, from a note"
    wants: "212"
    turns: [{say: 簡訊上面叫我打來轉二一二}]
    expect: {connected: "212"}
  - name: "number, unknown and then right"
    turns: [{say: 幫我轉七八六, expect: {dialled: null}}, {say: 啊我看錯行了，是三三一}]
    expect: {connected: "331"}
  - name: "number, with its owner"
    wants: "202"
    turns: [{say: 分機二零二陳小姐}]
    expect: {connected: "202"}
  - name: "place, a driver for the dock"
    wants: "543"
    turns: [{say: 我車子十分鐘就到了，幫我接收貨碼頭}]
    expect: {connected: "543"}
  - name: "place, guard by alias"
    turns: [{say: 守衛室幫我轉一下}]
    expect: {connected: "590"}
  - name: "place, cold store"
    wants: "544"
    from: "542"
    turns: [{say: 接冷凍庫，看誰在都可以}]
    expect: {connected: "544"}
  - name: "place, shop"
    wants: "160"
    turns: [{say: 你們不是有一間門市嗎，可以幫我接過去嗎}]
    expect: {connected: "160"}
  - name: "place, room number"
    wants: "151"
    from: "102"
    turns: [{say: 幫我打到1208室}]
    expect: {connected: "151"}
  - name: "place, short form"
    wants: "400"
    turns: [{say: 你好，我找採購}]
    expect: {connected: "400"}
  - name: "place, anyone in the department"
    wants: "210"
    turns: [{say: 人事那邊隨便哪一位都行}]
    expect: {connected: "210"}
  - name: "place, department without a desk"
    wants: "531"
    turns: [{say: 請幫我接研發部}, {say: 找賴博士}]
    expect: {connected: "531"}
  - name: "affair, mould"
    wants: "331"
    turns: [{say: 我昨天買你們的蘿蔔糕，回家一打開就發霉了，這是怎樣}]
    expect: {connected: "331"}
  - name: "affair, a shop orders"
    wants: "304"
    turns: [{say: 我這邊早餐店啦，要叫貨，蛋餅皮二十箱}]
    expect: {connected: "304"}
  - name: "affair, group purchase"
    wants: "304"
    turns: [{say: 我們社區想要團購水餃，不知道有沒有比較便宜}]
    expect: {connected: "304"}
  - name: "affair, wrong tax number"
    wants: "202"
    turns: [{say: 你們上個月開給我們的發票統編打錯了，要重開}]
    expect: {connected: "202"}
  - name: "affair, unpaid supplier"
    wants: "203"
    turns: [{say: 一月份的貨款到現在還沒進來耶，我想查一下}]
    expect: {connected: "203"}
  - name: "affair, job seeker"
    wants: "212"
    turns: [{say: 請問你們作業員還有在徵人嗎}]
    expect: {connected: "212"}
  - name: "affair, school trip"
    wants: "321"
    turns: [{say: 您好，我是國小老師，想帶三年級的小朋友去校外教學}]
    expect: {connected: "321"}
  - name: "affair, contract manufacturing"
    wants: "531"
    turns: [{say: 我們有自己的牌子，想問你們有沒有幫人家代工}]
    expect: {connected: "531"}
  - name: "affair, allergens"
    wants: "521"
    turns: [{say: 我小孩不能吃花生，想問一下產品的過敏原}]
    expect: {connected: "521"}
  - name: "affair, late delivery"
    wants: "542"
    turns: [{say: 說好今天早上到貨，現在都幾點了還沒看到車}]
    expect: {connected: "542"}
  - name: "affair, power cut"
    wants: "551"
    from: "513"
    turns: [{say: 我們這邊又跳電了，趕快找人來看}]
    expect: {connected: "551"}
  - name: "affair, locked out"
    wants: "411"
    from: "302"
    turns: [{say: 我密碼打錯三次被鎖住了啦}]
    expect: {connected: "411"}
  - name: "affair, packaging vendor"
    wants: "402"
    turns: [{say: 我們是做包材的，想跟負責的窗口介紹一下}]
    expect: {connected: "402"}
  - name: "affair, after a vague opening"
    wants: "211"
    turns: [{say: 呃，我也不知道該找誰耶, expect: {dialled: null}}, {say: 就是我要申請一張在職證明}]
    expect: {connected: "211"}
  - name: "visitor, auditor"
    wants: "525"
    turns: [{say: 我同事周立德今天去你們廠裡，可以幫我接給他嗎}]
    expect: {connected: "525"}
  - name: "visitor, from Japan"
    wants: "535"
    turns: [{say: 麻煩找日本來的山田健一先生}]
    expect: {connected: "535"}
  - name: "visitor, plain"
    wants: "205"
    turns: [{say: 請問高慧敏小姐是不是在你們那裡，我要找她}]
    expect: {connected: "205"}
  - name: "caller, flour mill"
    wants: "401"
    turns: [{say: 你好，這裡是大豐麵粉，敝姓蔡，請找廖經理}]
    expect: {connected: "401"}
  - name: "caller, wife"
    wants: "542"
    turns: [{say: 我是鄭文彬的太太，他手機都不接，幫我叫他一下}]
    expect: {connected: "542"}
  - name: "caller, mother"
    wants: "321"
    turns: [{say: 喂，我要找我女兒啦, expect: {dialled: null}}, {say: 她叫做詹凱婷}]
    expect: {connected: "321"}
  - name: "caller, colleague gives his own name"
    wants: "502"
    from: "304"
    turns: [{say: 我邱俊傑啦，幫我接呂婉如}]
    expect: {connected: "502"}
  - name: "caller, introduction first"
    wants: "521"
    turns: [{say: 您好，我這邊是衛生局，我姓黃, expect: {dialled: null}}, {say: 想請謝經理聽電話}]
    expect: {connected: "521"}
  - name: "caller, introduction last"
    wants: "201"
    turns: [{say: 麻煩接葉經理，我是第一銀行的方小姐}]
    expect: {connected: "201"}
  - name: "caller, referred by someone"
    wants: "311"
    turns: [{say: 是洪協理叫我打來找范曉薇的}]
    expect: {connected: "311"}
  - name: "caller, wordy"
    wants: "301"
    turns: [{say: 你好你好，是這樣子的，我們上禮拜在南港食品展有跟你們換過名片，那時候聊得滿愉快的，他說回來再聯絡，所以我想找一下洪志偉先生}]
    expect: {connected: "301"}
  - name: "caller, a driver names himself"
    wants: "541"
    turns: [{say: 我貨運行司機阿明啦，蔡課長在不在}]
    expect: {connected: "541"}
  - name: "correction, name"
    wants: "211"
    turns: [{say: 幫我接葉淑芬，啊講錯了，是簡文玲}]
    expect: {connected: "211"}
  - name: "correction, number"
    wants: "513"
    turns: [{say: 轉五三一，欸不對，五一三才對}]
    expect: {connected: "513"}
  - name: "correction, place"
    wants: "515"
    turns: [{say: 接鍋爐房，等一下，還是先接包裝室好了}]
    expect: {connected: "515"}
  - name: "correction, the secretary instead"
    wants: "302"
    turns: [{say: 我找洪協理，算了不要吵他，找方秘書就好}]
    expect: {connected: "302"}
  - name: "correction, after a question back"
    wants: "512"
    turns: [{say: 我要找林建宏}, {say: 啊不是不是，我搞錯人了，是黃水木}]
    expect: {connected: "512"}
  - name: "negation, not the manager"
    wants: "212"
    turns: [{say: 我不是要找簡經理，我要找的是小戴}]
    expect: {connected: "212"}
  - name: "negation, not customer service"
    wants: "520"
    turns: [{say: 不要再給我轉客服了，直接幫我接品保部}]
    expect: {connected: "520"}
  - name: "negation, afterthought"
    wants: "502"
    turns: [{say: 找呂秘書就可以了，不用找廠長}]
    expect: {connected: "502"}
  - name: "negation, the other namesake"
    wants: "532"
    turns: [{say: 請找陳怡君}, {say: 不是財務的，是另外那一位}]
    expect: {connected: "532"}
  - name: "shared, settled by department"
    wants: "511"
    turns: [{say: 麻煩找林建宏先生}, {say: 他好像是在生產部}]
    expect: {connected: "511"}
  - name: "shared, department given at once"
    turns: [{say: 請接業務部林建宏}]
    expect: {connected: "303"}
  - name: "shared, settled by title"
    wants: "202"
    turns: [{say: 我要找陳怡君小姐}, {say: 做會計的那個}]
    expect: {connected: "202"}
  - name: "shared, title given at once"
    wants: "511"
    turns: [{say: 找當領班的那個林建宏}]
    expect: {connected: "511"}
  - name: "shared, the caller knows there are two"
    wants: "532"
    turns: [{say: 你們有兩個陳怡君對不對，我要研發的那個}]
    expect: {connected: "532"}
  - name: "shared, surname only"
    wants: "303"
    turns: [{say: 請問林先生在嗎}, {say: 跑業務的，是課長}]
    expect: {connected: "303"}
  - name: "sound, alike told by department"
    wants: "522"
    turns: [{say: 幫我找品保部的張育成}]
    expect: {connected: "522"}
  - name: "sound, alike settled in a second turn"
    wants: "402"
    turns: [{say: 我找張玉成}, {say: 採購部的那位}]
    expect: {connected: "402"}
  - name: "sound, wrong characters"
    wants: "302"
    turns: [{say: 麻煩轉方小函}]
    expect: {connected: "302"}
  - name: "sound, a Taiwanese accent"
    wants: "551"
    turns: [{say: 我要找斯添福啦}]
    expect: {connected: "551"}
  - name: "attendant, no machines"
    turns: [{say: 我不會跟機器講話啦，叫真的人來聽}]
    expect: {connected: "9"}
  - name: "attendant, at night"
    at: "2026-03-02 21:40"
    wants: "590"
    turns: [{say: 麻煩幫我接總機小姐}]
    expect: {connected: "590"}
  - name: "extension, noted and done"
    turns:
      - {say: 跟你問一下，廖國樑的分機是多少, expect: {tells: ["401"], dialled: null}}
      - {say: 好，我記下來了，謝謝，拜拜}
    expect: {connected: null}
  - name: "extension, then put through"
    turns:
      - {say: 請問柯主任分機幾號, expect: {tells: ["331"]}}
      - {say: 那你直接幫我接過去好了}
    expect: {connected: "331"}
  - name: "extension, of a place"
    from: "202"
    turns: [{say: 試吃室要撥幾號啊, expect: {tells: ["152"], dialled: null}}]
    expect: {connected: null}
  - name: "extension, of a second person"
    turns:
      - {say: 可以給我溫佩珊的分機嗎, expect: {tells: ["102"]}}
      - {say: 還有呂婉如的呢, expect: {tells: ["502"]}}
    expect: {connected: null}
  - name: "extension, shared name"
    turns:
      - {say: 我想查陳怡君的分機, expect: {dialled: null}}
      - {say: 研發部那位, expect: {tells: ["532"]}}
    expect: {connected: null}
  - name: "extension, unlisted"
    turns: [{say: 你們董事長的分機號碼可以告訴我嗎, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "extension, no transfer wanted"
    turns: [{say: 先不用轉，跟我說蔡坤山分機幾號就好, expect: {tells: ["541"], dialled: null}}]
    expect: {connected: null}
  - name: "extension, said again"
    turns:
      - {say: 阿豪的分機是幾號, expect: {tells: ["411"]}}
      - {say: 蛤，這邊機器很吵，你再講一遍, expect: {tells: ["411"]}}
    expect: {connected: null}
  - name: "read-back, right extension"
    turns:
      - {say: 請問潘秀琴的分機, expect: {tells: ["203"]}}
      - {say: 二零三對不對, expect: {dialled: null}}
    expect: {connected: null}
  - name: "read-back, wrong extension"
    turns:
      - {say: 賴靜宜分機多少, expect: {tells: ["531"]}}
      - {say: 你是說五一三嗎, expect: {tells: ["531"], dialled: null}}
    expect: {connected: null}
  - name: "read-back, wrong house number"
    turns:
      - {say: 請給我你們的地址, expect: {tells: [台南市]}}
      - {say: 嗯，然後呢, expect: {tells: ["276"]}}
      - {say: 永安路267號是不是, expect: {tells: ["276"], dialled: null}}
    expect: {connected: null}
  - name: "presence, then connected"
    wants: "501"
    turns: [{say: 請問曾廠長今天有進公司嗎}, {say: 好啊，幫我接給他}]
    expect: {connected: "501"}
  - name: "presence, only asking"
    turns:
      - {say: 我問一下喔，邱俊傑今天有來上班嗎, expect: {about: 邱俊傑, dialled: null}}
      - {say: 不用轉，我等一下自己過去找他, expect: {dialled: null}}
    expect: {connected: null}
  - name: "presence, then her extension"
    turns:
      - {say: 簡文玲今天是不是請假, expect: {about: 簡文玲, dialled: null}}
      - {say: 那她分機幾號, expect: {tells: ["211"]}}
    expect: {connected: null}
  - name: "who handles, export"
    wants: "311"
    turns: [{say: 請問出口的事情是哪一位在負責, expect: {tells: [范曉薇]}}]
    expect: {connected: "311"}
  - name: "who handles, offer declined"
    turns:
      - {say: 履歷是要交給誰啊, expect: {tells: ["212"]}}
      - {say: 先不用，我準備好再打, expect: {dialled: null}}
    expect: {connected: null}
  - name: "address, a driver"
    turns:
      - {say: 我導航找不到，你們工廠到底在哪裡, expect: {tells: [台南市]}}
      - {say: 好, expect: {tells: ["276"]}}
    expect: {connected: null}
  - name: "address, for a parcel"
    turns: [{say: 我有東西要寄給你們，地址要怎麼寫, expect: {tells: [台南市], dialled: null}}]
    expect: {connected: null}
  - name: "address, after the full name"
    turns:
      - {say: 請問貴公司的全名是什麼, expect: {tells: [穗滿食品工業股份有限公司]}}
      - {say: 好，地址也給我一下, expect: {tells: [台南市]}}
    expect: {connected: null}
  - name: "phone, main number"
    turns: [{say: 你們公司代表號是幾號, expect: {tells: ["7480"], dialled: null}}]
    expect: {connected: null}
  - name: "phone, then a transfer"
    turns:
      - {say: 我要填表格，你們公司電話多少, expect: {tells: ["7480"]}}
      - {say: 好，再幫我轉一下財務部}
    expect: {connected: "200"}
  - name: "hours, closing time"
    turns: [{say: 你們今天做到幾點, expect: {act: question, tells: ["30"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, the weekend"
    turns:
      - {say: 禮拜六你們有人上班嗎, expect: {tells: ["12"], dialled: null}}
      - {say: 啊禮拜天咧, expect: {dialled: null}}
    expect: {connected: null}
  - name: "hours, asked at night"
    at: "2026-03-02 22:10"
    turns: [{say: 請問明天早上幾點開始上班, expect: {tells: ["8"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, then the dock"
    wants: "543"
    turns:
      - {say: 想請教一下你們的營業時間, expect: {act: question, dialled: null}}
      - {say: 了解，那幫我接卸貨區}
    expect: {connected: "543"}
  - name: "busy, the secretary will do"
    lines: {"301": busy}
    wants: "302"
    turns: [{say: 請幫我接洪志偉, expect: {dialled: "301"}}, {say: 那找方筱涵}]
    expect: {connected: "302"}
  - name: "busy, names another"
    lines: {"401": busy}
    turns: [{say: 我找廖國樑, expect: {dialled: "401"}}, {say: 講那麼久喔，那改接葉淑芬}]
    expect: {connected: "201"}
  - name: "busy, another number"
    lines: {"543": busy}
    turns: [{say: 轉五四三, expect: {dialled: "543"}}, {say: 不然試試看五四二}]
    expect: {connected: "542"}
  - name: "busy, will call later"
    lines: {"203": busy}
    turns:
      - {say: 麻煩接潘秀琴, expect: {dialled: "203"}}
      - {say: 沒關係，我過十分鐘再打來, expect: {act: call_later, dialled: null}}
    expect: {connected: null}
  - name: "busy, takes the extension"
    lines: {"521": busy}
    turns:
      - {say: 請找謝宗翰, expect: {dialled: "521"}}
      - {say: 那他分機給我，我晚點自己撥, expect: {tells: ["521"], dialled: null}}
    expect: {connected: null}
  - name: "busy, asks for the attendant"
    lines: {"330": busy}
    turns: [{say: 幫我接客服中心, expect: {dialled: "330"}}, {say: 每次都佔線，給我接總機啦}]
    expect: {connected: "9"}
  - name: "busy, two in a row"
    lines: {"541": busy, "542": busy}
    turns:
      - {say: 接蔡坤山, expect: {dialled: "541"}}
      - {say: 那換鄭文彬, expect: {dialled: "542"}}
      - {say: 怎麼都在講電話，那接警衛室}
    expect: {connected: "590"}
  - name: "no answer, asks for his secretary"
    lines: {"501": no_answer}
    turns: [{say: 請接曾金龍廠長, expect: {dialled: "501"}}, {say: 那幫我轉他的秘書看看}]
    expect: {connected: "502"}
  - name: "no answer, a visitor's host"
    lines: {"525": no_answer}
    wants: "521"
    turns: [{say: 請幫我轉周立德, expect: {dialled: "525"}}, {say: 那找謝宗翰}]
    expect: {connected: "521"}
  - name: "no answer, tries a place"
    lines: {"513": no_answer}
    turns: [{say: 我要找阮玉梅, expect: {dialled: "513"}}, {say: 她可能在包裝室，你幫我轉那邊}]
    expect: {connected: "515"}
  - name: "no answer, gives up"
    lines: {"411": no_answer}
    from: "321"
    turns: [{say: 幫我接游子豪, expect: {dialled: "411"}}, {say: 算了，我傳訊息給他就好，掰掰, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "no answer, unlisted"
    lines: {"168": no_answer}
    turns: [{say: 請轉郭董事長, expect: {dialled: "168"}}, {say: 那蘇總經理好了，幫我接他}]
    expect: {connected: "101"}
  - name: "ending, wrong number"
    turns: [{say: 咦，這裡不是診所喔，拍謝打錯了, expect: {act: wrong_number}}]
    expect: {connected: null}
  - name: "ending, something came up"
    turns: [{say: 啊我客人來了，等一下再打給你們, expect: {act: call_later}}]
    expect: {connected: null}
  - name: "ending, nothing after all"
    turns: [{say: 喂喂，聽得到嗎}, {say: 沒事了沒事了，就這樣，再見, expect: {act: goodbye}}]
    expect: {connected: null}
  - name: "ending, three silences"
    turns: [{silence: 10}, {silence: 10}, {silence: 10}]
    expect: {connected: "9"}
  - name: "ending, a pocket call"
    turns: [{say: 那個醬油放哪裡去了}, {say: 弟弟你不要爬那麼高}, {say: 外面衣服收了沒}]
    expect: {connected: "9"}
  - name: "silence, then a name"
    turns: [{silence: 10}, {say: 喔換我講了喔，我要找柯美惠}]
    wants: "331"
    expect: {connected: "331"}
  - name: "affair, foreign object"
    wants: "331"
    turns: [{say: 我在你們的貢丸裡面吃到異物，我要投訴}]
    expect: {connected: "331"}
  - name: "affair, reporter"
    wants: "321"
    turns: [{say: 您好，我是美食雜誌的記者，想安排一個採訪}]
    expect: {connected: "321"}
  - name: "name, the subject is another's affair"
    wants: "201"
    turns: [{say: 我要找葉淑芬，跟她講支票的事}]
    expect: {connected: "201"}
  - name: "name, an appointment"
    wants: "531"
    turns: [{say: 我跟賴靜宜約好十點要通電話}]
    expect: {connected: "531"}
  - name: "name, stammered"
    wants: "304"
    turns: [{say: 呃那個那個，邱，邱俊傑，對}]
    expect: {connected: "304"}
  - name: "title, surname and foreman's rank"
    wants: "513"
    from: "544"
    turns: [{say: 阮組長借我找一下}]
    expect: {connected: "513"}
  - name: "place, from the canteen phone"
    from: "580"
    turns: [{say: 我要接人資}]
    expect: {connected: "210"}
  - name: "number, with hundreds"
    turns: [{say: 請轉三百二十一號分機}]
    expect: {connected: "321"}
  - name: "place, the meeting room"
    wants: "151"
    from: "502"
    turns: [{say: 他們應該還在大會議室，幫我接進去}]
    expect: {connected: "151"}
  - name: "follow-me, set to a place"
    from: "521"
    at: "2026-03-03 09:00"
    turns: [{say: 我等一下都會待在化驗室，有我的電話就轉過去那邊, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "follow-me, reaches the place"
    at: "2026-03-03 10:30"
    wants: "523"
    turns: [{say: 你好，我要找謝宗翰經理}]
    expect: {connected: "523"}
  - name: "follow-me, cancelled"
    from: "521"
    at: "2026-03-03 13:00"
    turns: [{say: 我回到位子了，電話不用再轉了, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "follow-me, back at the desk"
    at: "2026-03-03 14:00"
    turns: [{say: 謝宗翰，麻煩一下}]
    expect: {connected: "521"}
  - name: "status, leave tomorrow"
    from: "203"
    at: "2026-03-04 16:00"
    turns: [{say: 跟你說一聲，我明天休假不會進來, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, not yet on leave"
    at: "2026-03-04 16:30"
    turns: [{say: 幫我找潘秀琴小姐}]
    expect: {connected: "203"}
  - name: "status, on leave and not rung"
    at: "2026-03-05 10:00"
    turns:
      - {say: 請幫我接一下潘秀琴, expect: {about: 潘秀琴, dialled: null}}
      - {say: 這樣喔，那我找葉淑芬}
    expect: {connected: "201"}
  - name: "status, a secretary reports a trip"
    from: "302"
    at: "2026-03-09 08:30"
    turns: [{say: 幫我登記一下，洪協理去高雄出差到禮拜三, expect: {act: set_status, about: 洪志偉, dialled: null}}]
    expect: {connected: null}
  - name: "status, the trip is told"
    from: "401"
    at: "2026-03-10 11:00"
    turns: [{say: 洪志偉今天有在公司嗎, expect: {tells: [出差], dialled: null}}]
    expect: {connected: null}
  - name: "status, the trip has lapsed"
    at: "2026-03-12 09:30"
    turns: [{say: 麻煩幫我轉洪協理}]
    expect: {connected: "301"}
  - name: "status, a meeting"
    from: "531"
    at: "2026-03-16 13:30"
    turns: [{say: 我現在要去開會，開到下午四點, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, in the meeting"
    at: "2026-03-16 15:00"
    turns:
      - {say: 我想找賴靜宜, expect: {about: 賴靜宜, dialled: null}}
      - {say: 好吧，那我四點過後再打, expect: {dialled: null}}
    expect: {connected: null}
  - name: "follow-me, set from another phone"
    from: "552"
    at: "2026-03-18 09:00"
    turns: [{say: 我是施添福，今天找我的電話都幫我轉到五五二, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "follow-me, reaches the other phone"
    from: "512"
    at: "2026-03-18 11:00"
    wants: "552"
    turns: [{say: 給我接福伯}]
    expect: {connected: "552"}
  - name: "status, refused from outside"
    at: "2026-03-20 08:10"
    turns: [{say: 我是鄭文彬，我今天發燒要請病假, expect: {act: set_status}}]
    expect: {connected: null}
  - name: "status, the refused one has no effect"
    at: "2026-03-20 10:00"
    turns: [{say: 請幫我轉鄭文彬}]
    expect: {connected: "542"}
