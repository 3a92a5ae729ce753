# Model-written calls to offices/factory. They run in order and share one store.
calls:
  - name: "name, soft request"
    turns: [{say: 那什么 我想找一下陆小冬 方便吗}]
    expect: {connected: "322"}
  - name: "name, nickname"
    wants: "231"
    turns: [{say: 大李在吗}]
    expect: {connected: "231"}
  - name: "name, xiao prefix"
    wants: "411"
    turns: [{say: 财务的小崔}]
    expect: {connected: "411"}
  - name: "title, deputy"
    wants: "604"
    turns: [{say: 牛厂长在不在}]
    expect: {connected: "604"}
  - name: "title, by department"
    wants: "110"
    turns: [{say: 保卫科科长是谁啊 给我转过去}]
    expect: {connected: "110"}
  - name: "sound, alike told by department"
    wants: "312"
    turns: [{say: 质检的付长江}]
    expect: {connected: "312"}
  - name: "caller, bank"
    wants: "410"
    turns: [{say: 您好 我是工商银行的 找一下仇科长}]
    expect: {connected: "410"}
  - name: "negation, not the namesake"
    wants: "231"
    turns: [{say: 李强 不是生产科那个}]
    expect: {connected: "231"}
  - name: "number, with liang and yao"
    turns: [{say: 两幺两}]
    expect: {connected: "212"}
  - name: "place, alias"
    turns: [{say: 帮我转到工会去}]
    expect: {connected: "450"}
  - name: "affair, complaint"
    wants: "310"
    turns: [{say: 你们这设备质量也太差了 我要投诉}]
    expect: {connected: "310"}
  - name: "affair, job"
    wants: "420"
    turns:
      - {say: 你们厂还招学徒不}
      - {say: 中 转吧}
    expect: {connected: "420"}
  - name: "question, wrong read-back"
    turns:
      - {say: 食堂电话是多少, expect: {tells: ["436"], dialled: null}}
      - {say: 四六三 对吧, expect: {tells: ["436"], dialled: null}}
    expect: {connected: null}
  - name: "hours, holiday attendant"
    at: 2026-05-01 09:00
    turns: [{keys: "0"}]
    expect: {connected: "119"}
  - name: "no answer, the secretary instead"
    wants: "603"
    lines: {"601": no_answer}
    turns:
      - {say: 尉迟厂长, expect: {dialled: "601"}}
      - {say: 那找他秘书吧}
    expect: {connected: "603"}
  - name: "unknown, one syllable off"
    turns: [{say: 我找石铁生, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, apology"
    turns: [{say: 哎呀 打岔了 我打错了, expect: {act: wrong_number}}]
    expect: {connected: null}
