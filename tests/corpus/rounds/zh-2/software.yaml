# Model-written calls to offices/software. They run in order and share one store.
calls:
  - name: "name, mainland phrasing"
    turns: [{say: 喂 您好 麻烦给我转一下胡一鸣}]
    expect: {connected: "8107"}
  - name: "name, padded two characters"
    turns: [{say: 袁磊在吗}]
    expect: {connected: "8801"}
  - name: "name, an ordinary word"
    turns: [{say: 我找一下高兴}]
    expect: {connected: "8402"}
  - name: "name, holds a keyword"
    turns: [{say: 劳驾 曹在田在不在}]
    expect: {connected: "8701"}
  - name: "name, traditional characters"
    turns: [{say: 請幫我轉韓雪梅}]
    expect: {connected: "8501"}
  - name: "name, xiao prefix not in the table"
    wants: "8801"
    turns: [{say: 帮我叫一下小袁}]
    expect: {connected: "8801"}
  - name: "name, nickname"
    wants: "8205"
    turns: [{say: 强哥在不}]
    expect: {connected: "8205"}
  - name: "name, compound surname"
    wants: "8302"
    turns: [{say: 找一下皇甫}]
    expect: {connected: "8302"}
  - name: "sound, special surname written as heard"
    wants: "8104"
    turns: [{say: 我找瓢成浩}]
    expect: {connected: "8104"}
  - name: "sound, given pronunciation"
    wants: "8601"
    turns: [{say: 请转葛律师}]
    expect: {connected: "8601"}
  - name: "sound, two people alike"
    wants: "8951"
    turns:
      - {say: 我找余静}
      - {say: 做产品的那个}
    expect: {connected: "8951"}
  - name: "title, zong for the general manager"
    wants: "8002"
    turns: [{say: 钱总在吗 我跟他约好了}]
    expect: {connected: "8002"}
  - name: "title, zong for a director"
    wants: "8202"
    turns: [{say: 给我接一下马总}]
    expect: {connected: "8202"}
  - name: "title, engineer clipped"
    wants: "8107"
    turns: [{say: 胡工在吗}]
    expect: {connected: "8107"}
  - name: "title, by department"
    wants: "8401"
    turns: [{say: 我想找你们财务总监}]
    expect: {connected: "8401"}
  - name: "title, someone's assistant"
    wants: "8003"
    turns: [{say: 那个 钱总的助理在吗}]
    expect: {connected: "8003"}
  - name: "title, person in charge"
    wants: "8301"
    turns: [{say: 你们市场部经理是哪位 帮我转一下}]
    expect: {connected: "8301"}
  - name: "shared name, by department"
    turns:
      - {say: 王伟在吗, expect: {asks: department}}
      - {say: 搞研发的}
    expect: {connected: "8101"}
  - name: "shared name, not that department"
    wants: "8201"
    turns: [{say: 找王伟 不是研发的 是销售的}]
    expect: {connected: "8201"}
  - name: "caller, company first"
    turns: [{say: 哎 你好 我这儿是顺达快运的 找一下冯丽丽}]
    expect: {connected: "8702"}
  - name: "caller, same name as staff"
    turns: [{say: 我叫李娜 是你们的客户 我找郭强}]
    expect: {connected: "8205"}
  - name: "correction, by wait"
    turns: [{say: 转一下刘洋 等等 还是转杨帆吧}]
    expect: {connected: "8303"}
  - name: "negation, never mind"
    turns: [{say: 算了 不用找周敏了, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "number, with yao"
    turns: [{say: 转八幺零五}]
    expect: {connected: "8105"}
  - name: "number, among other digits"
    turns: [{say: 我手机尾号3366 麻烦转分机8403}]
    expect: {connected: "8403"}
  - name: "number, does not exist then corrected"
    turns:
      - {say: 转8999, expect: {dialled: null}}
      - {say: 哦 那是8901}
    expect: {connected: "8901"}
  - name: "place, short form"
    wants: "8900"
    turns: [{say: 给我转客服}]
    expect: {connected: "8900"}
  - name: "place, alias"
    turns: [{say: 接一下门卫}]
    expect: {connected: "8110"}
  - name: "place, part of its name"
    wants: "8090"
    turns: [{say: 帮忙转下食堂}]
    expect: {connected: "8090"}
  - name: "place, department with no phone"
    wants: "8105"
    turns:
      - {say: 转研发部}
      - {say: 张晓峰}
    expect: {connected: "8105"}
  - name: "affair, broken system"
    wants: "8900"
    turns: [{say: 你们那个系统出故障了 登不上去 赶紧找个人给看看}]
    expect: {connected: "8900"}
  - name: "affair, invoice"
    wants: "8402"
    turns: [{say: 我想咨询一下开专票的事儿}]
    expect: {connected: "8402"}
  - name: "affair, internship"
    wants: "8502"
    turns:
      - {say: 请问你们还招实习生吗}
      - {say: 行 转吧}
    expect: {connected: "8502"}
  - name: "visitor, padded name"
    wants: "8052"
    turns: [{say: 有个叫苗青的在你们那儿做审计 能找一下她吗}]
    expect: {connected: "8052"}
  - name: "question, extension and pronoun"
    turns:
      - {say: 任晓霞分机号是多少啊, expect: {tells: ["8403"], dialled: null}}
      - {say: 她这会儿在吗}
    expect: {connected: "8403"}
  - name: "question, subject given later"
    turns:
      - {say: 帮我查个分机号, expect: {dialled: null}}
      - {say: 邓超群, expect: {tells: ["8502"], dialled: null}}
      - {say: 好嘞 谢了, expect: {act: thanks}}
    expect: {connected: null}
  - name: "question, address"
    turns: [{say: 你们公司在什么地方, expect: {tells: [杭州市]}}]
    expect: {connected: null}
  - name: "question, full name"
    turns:
      - {say: 你们单位全称叫啥, expect: {tells: [杭州云帆信息技术有限公司]}}
      - {say: 电话呢, expect: {tells: ["6600"]}}
    expect: {connected: null}
  - name: "hours, closing time"
    turns: [{say: 你们几点下班, expect: {tells: ["18:00"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, attendant at lunch"
    at: 2026-03-02 12:30
    turns: [{say: 转人工}]
    expect: {connected: "8110"}
  - name: "hours, attendant on a working Saturday"
    at: 2026-10-10 10:00
    turns: [{say: 人工服务}]
    expect: {connected: "8000"}
  - name: "unlisted, clipped title"
    wants: "8001"
    turns: [{say: 赵董在吗}]
    expect: {connected: "8001"}
  - name: "busy, anyone else"
    wants: "8200"
    lines: {"8202": busy}
    turns:
      - {say: 我找马跃进, expect: {dialled: "8202"}}
      - {say: 占线啊 那转销售部吧}
    expect: {connected: "8200"}
  - name: "no answer, goodbye"
    lines: {"8601": no_answer}
    turns:
      - {say: 盖文博在吗, expect: {dialled: "8601"}}
      - {say: 那先这样吧 拜拜, expect: {dialled: null}}
    expect: {connected: null}
  - name: "keypad, no hash"
    turns: [{keys: "8302"}]
    expect: {connected: "8302"}
  - name: "attendant, misses are not in a row"
    turns:
      - {say: 叽里呱啦}
      - {say: 稀里哗啦}
      - {say: 周敏的分机是多少, expect: {tells: ["8301"]}}
      - {say: 噼里啪啦, expect: {dialled: null}}
      - {say: 帮我转周敏}
    expect: {connected: "8301"}
  - name: "unknown, name"
    turns: [{say: 麻烦找下欧阳锋, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "unknown, title nobody of that surname has"
    turns: [{say: 我找孟经理, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, takeaway"
    turns:
      - {say: 喂 我的外卖怎么还没到啊, expect: {dialled: null}}
      - {say: 哦 打错电话了, expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, sick colleague"
    from: "8103"
    turns: [{say: 李娜今天请病假了, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, absence then another"
    wants: "8104"
    turns:
      - {say: 我找李娜}
      - {say: 那朴成浩呢}
    expect: {connected: "8104"}
  - name: "status, absence cancelled"
    from: "8102"
    turns: [{say: 我是李娜 我回来上班了, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, rung again"
    turns: [{say: 李娜在吗}]
    expect: {connected: "8102"}
  - name: "status, follow-me to a place"
    from: "8810"
    turns: [{say: 我是运维的袁磊 我下午都在数据机房, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, followed"
    at: 2026-03-02 14:00
    turns: [{say: 给我转袁磊}]
    expect: {connected: "8810"}
  - name: "status, lapsed overnight"
    at: 2026-03-03 09:30
    turns: [{say: 找袁磊}]
    expect: {connected: "8801"}
