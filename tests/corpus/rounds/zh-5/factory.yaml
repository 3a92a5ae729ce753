# Model-written calls to offices/factory. They run in order and share one store.
calls:
  - name: "name, blunt"
    turns: [{say: 给我找侯勇}]
    expect: {connected: "511"}
  - name: "name, trailing request"
    turns: [{say: 张秀英 在的话让她接一下}]
    expect: {connected: "212"}
  - name: "name, holds a keyword"
    turns: [{say: 毛接力这会儿在班上吗}]
    expect: {connected: "241"}
  - name: "name, an ordinary word"
    turns: [{say: 你好 请问宁静在不在呀}]
    expect: {connected: "310"}
  - name: "name, compound surname and title"
    wants: "510"
    turns: [{say: 东方科长在吗}]
    expect: {connected: "510"}
  - name: "name, nickname"
    wants: "411"
    turns: [{say: 红姐在不在 我有点急事}]
    expect: {connected: "411"}
  - name: "name, lao prefix not in the table"
    wants: "110"
    turns: [{say: 老段在吗}]
    expect: {connected: "110"}
  - name: "name, master as courtesy"
    wants: "431"
    turns: [{say: 我找田师傅}]
    expect: {connected: "431"}
  - name: "sound, given pronunciation"
    wants: "601"
    turns: [{say: 请转玉迟刚}]
    expect: {connected: "601"}
  - name: "sound, two people alike"
    wants: "211"
    turns:
      - {say: 找一下付长江}
      - {say: 管调度的}
    expect: {connected: "211"}
  - name: "sound, special surname written as heard"
    wants: "410"
    turns: [{say: 求玉兰在吗}]
    expect: {connected: "410"}
  - name: "title, chief engineer clipped"
    wants: "320"
    turns: [{say: 华总工在不在}]
    expect: {connected: "320"}
  - name: "title, engineer clipped"
    wants: "321"
    turns: [{say: 麻烦叫一下吕工}]
    expect: {connected: "321"}
  - name: "title, alone"
    wants: "601"
    turns: [{say: 我要找你们厂长}]
    expect: {connected: "601"}
  - name: "title, someone's secretary"
    wants: "513"
    turns: [{say: 东方亮的秘书在吗}]
    expect: {connected: "513"}
  - name: "title, doctor"
    wants: "120"
    turns: [{say: 孔大夫在吗}]
    expect: {connected: "120"}
  - name: "title, workshop head"
    wants: "240"
    turns: [{say: 焊接车间主任 帮忙接一下}]
    expect: {connected: "240"}
  - name: "shared name, by department"
    turns:
      - {say: 李强在不在, expect: {asks: department}}
      - {say: 车间那个 装配的}
    expect: {connected: "231"}
  - name: "shared name, by title first"
    wants: "210"
    turns: [{say: 我找李强李科长}]
    expect: {connected: "210"}
  - name: "caller, supplier"
    turns: [{say: 喂 我是安阳钢厂的小赵 张爱民在吗}]
    expect: {connected: "512"}
  - name: "caller, family"
    wants: "411"
    turns: [{say: 我是崔莹她妈 让她接个电话}]
    expect: {connected: "411"}
  - name: "correction, slip of the tongue"
    turns: [{say: 转石铁柱 说错了说错了 转单国庆}]
    expect: {connected: "240"}
  - name: "negation, stop"
    turns: [{say: 别转姚远了 给我转牛志远}]
    expect: {connected: "604"}
  - name: "number, with yao and ling"
    turns: [{say: 五幺三}]
    expect: {connected: "513"}
  - name: "number, as hundreds"
    turns: [{say: 请转四百三十五号分机}]
    expect: {connected: "435"}
  - name: "number, does not exist"
    turns: [{say: 给我接六六六, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "place, which duty room"
    wants: "249"
    turns:
      - {say: 转值班室, expect: {asks: department}}
      - {say: 焊接的}
    expect: {connected: "249"}
  - name: "place, short form"
    wants: "500"
    turns: [{say: 接供销}]
    expect: {connected: "500"}
  - name: "place, part of its name"
    wants: "520"
    turns: [{say: 你们仓库电话帮我转一下}]
    expect: {connected: "520"}
  - name: "place, department with no phone"
    wants: "310"
    turns:
      - {say: 我找质检科}
      - {say: 找宁科长}
    expect: {connected: "310"}
  - name: "affair, spare parts"
    wants: "511"
    turns: [{say: 我们那台机器要换几个零件 想订一下}]
    expect: {connected: "511"}
  - name: "affair, delivery"
    wants: "520"
    turns:
      - {say: 上周订的那批东西发货了没有}
      - {say: 那你给转一下}
    expect: {connected: "520"}
  - name: "affair, pension"
    wants: "420"
    turns: [{say: 我是厂里的老职工 想问问养老金咋回事}]
    expect: {connected: "420"}
  - name: "visitor, expert"
    wants: "329"
    turns: [{say: 北京来的梅若松专家在你们厂吧 我找他}]
    expect: {connected: "329"}
  - name: "question, then omitted"
    turns:
      - {say: 问一下 祁文秀分机是几, expect: {tells: ["513"], dialled: null}}
      - {say: 常淑珍的呢, expect: {tells: ["603"], dialled: null}}
      - {say: 好 给我接她吧}
    expect: {connected: "603"}
  - name: "question, repeat"
    turns:
      - {say: 配电房电话多少, expect: {tells: ["435"], dialled: null}}
      - {say: 啥 没听清, expect: {tells: ["435"]}}
      - {say: 知道了 谢谢啊, expect: {act: thanks}}
    expect: {connected: null}
  - name: "question, address read back wrongly"
    turns:
      - {say: 你们厂具体位置在哪儿, expect: {tells: [洛阳市]}}
      - {say: 建设路260号是吧, expect: {tells: ["206"]}}
    expect: {connected: null}
  - name: "question, the office is confirmed"
    turns: [{say: 是恒岳机械厂吗, expect: {tells: [是], dialled: null}}]
    expect: {connected: null}
  - name: "hours, Saturday"
    turns: [{say: 周六上班不, expect: {tells: ["11:30"], dialled: null}}]
    expect: {connected: null}
  - name: "hours, attendant at lunch"
    at: 2026-03-02 12:00
    turns: [{say: 给我接人工吧}]
    expect: {connected: "119"}
  - name: "unlisted, extension withheld"
    turns: [{say: 贾书记办公室电话是多少, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "busy, someone else"
    wants: "511"
    lines: {"510": busy}
    turns:
      - {say: 东方亮, expect: {dialled: "510"}}
      - {say: 那换侯勇也行}
    expect: {connected: "511"}
  - name: "no answer, call later"
    lines: {"320": no_answer}
    turns:
      - {say: 华建军在吗, expect: {dialled: "320"}}
      - {say: 那我过会儿再打过来, expect: {act: call_later}}
    expect: {connected: null}
  - name: "keypad, while asked for a department"
    turns:
      - {say: 我找李强, expect: {dialled: null}}
      - {keys: "210#"}
    expect: {connected: "210"}
  - name: "unknown, name"
    turns: [{say: 你们那儿有没有一个叫马冬梅的, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, hospital"
    turns:
      - {say: 是中心医院吗, expect: {dialled: null}}
      - {say: 不好意思啊 拨错号了, expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, public phone refused"
    from: "190"
    turns: [{say: 我是侯勇 今天不来了, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: 侯勇在吗}]
    expect: {connected: "511"}
  - name: "status, follow-me"
    from: "450"
    turns: [{say: 我是崔莹 我在工会活动室呢 找我的电话转这儿来, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: 麻烦找崔莹}]
    expect: {connected: "450"}
  - name: "status, the desk-mate stays"
    turns: [{say: 麻烦找范红霞}]
    expect: {connected: "411"}
  - name: "status, business trip"
    from: "510"
    turns: [{say: 张爱民去外地出差了 周五才回来, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, still away"
    at: 2026-03-04 10:00
    turns: [{say: 张爱民在不在, expect: {dialled: null}}]
    expect: {connected: null}
