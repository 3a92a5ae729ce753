# Model-written calls to offices/software. They run in order and share one store.
calls:
  - name: "name, northern phrasing"
    turns: [{say: 师傅 受累问一下 徐桂英在没在}]
    expect: {connected: "8401"}
  - name: "name, pronoun in the sentence"
    turns: [{say: 那个孙悦她在不在工位上}]
    expect: {connected: "8003"}
  - name: "name, lao alias"
    wants: "8105"
    turns: [{say: 叫老张接下电话}]
    expect: {connected: "8105"}
  - name: "sound, near names"
    wants: "8203"
    turns: [{say: 销售部张小凤}]
    expect: {connected: "8203"}
  - name: "title, teacher as courtesy"
    wants: "8501"
    turns: [{say: 我找一下韩老师 人事的}]
    expect: {connected: "8501"}
  - name: "title, lawyer alone"
    wants: "8601"
    turns: [{say: 转你们公司律师}]
    expect: {connected: "8601"}
  - name: "caller, courier"
    wants: "8710"
    turns: [{say: 快递到楼下了 谁下来取一下}]
    expect: {connected: "8710"}
  - name: "correction, of a number"
    turns: [{say: "8301 哦不 8303"}]
    expect: {connected: "8303"}
  - name: "place, named room"
    wants: "8052"
    turns: [{say: 帮我接到钱塘 会议室}]
    expect: {connected: "8052"}
  - name: "affair, housing fund"
    wants: "8501"
    turns:
      - {say: 我是离职员工 想问下公积金转移找谁办}
      - {say: 嗯 可以}
    expect: {connected: "8501"}
  - name: "question, how to reach"
    turns: [{say: 怎么联系袁磊 他分机多少, expect: {tells: ["8801"]}}]
    expect: {connected: null}
  - name: "unlisted, absence set"
    from: "8003"
    turns: [{say: 赵建国今天不在, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "unlisted, absence withheld"
    turns: [{say: 赵建国的电话是多少, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "busy, thanks and goodbye"
    lines: {"8900": busy}
    turns:
      - {say: 客户服务部, expect: {dialled: "8900"}}
      - {say: 行吧 回头我再打, expect: {act: call_later}}
    expect: {connected: null}
  - name: "silence, throughout"
    turns:
      - {silence: 8}
      - {silence: 8, expect: {dialled: null}}
    expect: {connected: null}
