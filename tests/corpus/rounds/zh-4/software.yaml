# Model-written calls to offices/software. They run in order and share one store.
calls:
  - name: "name, could you call"
    turns: [{say: 能不能帮我喊一下邓超群}]
    expect: {connected: "8502"}
  - name: "name, English nickname"
    wants: "8301"
    turns: [{say: 市场部Mia}]
    expect: {connected: "8301"}
  - name: "title, supervisor"
    wants: "8701"
    turns: [{say: 曹主管在吗}]
    expect: {connected: "8701"}
  - name: "title, a director's secretary"
    wants: "8204"
    turns: [{say: 马总秘书在不在}]
    expect: {connected: "8204"}
  - name: "shared name, by title"
    wants: "8201"
    turns:
      - {say: 我找王伟}
      - {say: 客户经理}
    expect: {connected: "8201"}
  - name: "sound, given pronunciation"
    wants: "8204"
    turns: [{say: 秦海燕在吗}]
    expect: {connected: "8204"}
  - name: "caller, supplier"
    wants: "8103"
    turns: [{say: 喂 我是华信的老李啊 你们刘总监在吗}]
    expect: {connected: "8103"}
  - name: "number, with yao twice"
    turns: [{say: 麻烦转八幺幺零}]
    expect: {connected: "8110"}
  - name: "place, short form"
    wants: "8400"
    turns: [{say: 转财务}]
    expect: {connected: "8400"}
  - name: "affair, agency"
    wants: "8205"
    turns:
      - {say: 我们想做你们产品的代理 跟谁谈}
      - {say: 好的 转一下吧}
    expect: {connected: "8205"}
  - name: "visitor, with mister"
    wants: "8051"
    turns: [{say: 罗永福先生是不是在你们那边 麻烦叫他接个电话}]
    expect: {connected: "8051"}
  - name: "question, wrong read-back"
    turns:
      - {say: 胡一鸣分机多少, expect: {tells: ["8107"]}}
      - {say: "8101是吧", expect: {tells: ["8107"], dialled: null}}
      - {say: 明白了 再见}
    expect: {connected: null}
  - name: "busy, a number instead"
    wants: "8403"
    lines: {"8402": busy}
    turns:
      - {say: 找高兴, expect: {dialled: "8402"}}
      - {say: 那8403}
    expect: {connected: "8403"}
  - name: "unknown, one syllable off"
    turns: [{say: 我找韩雪松, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "negation, nobody wanted"
    turns: [{say: 我不找谁 就问下你们地址, expect: {tells: [杭州市], dialled: null}}]
    expect: {connected: null}
