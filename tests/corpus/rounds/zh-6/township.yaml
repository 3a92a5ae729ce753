# Model-written calls to offices/township. They run in order and share one store.
calls:
  - name: "name, asks for the desk"
    turns: [{say: 幫我轉到柳美雲的座位}]
    expect: {connected: "141"}
  - name: "name, nickname"
    wants: "113"
    turns: [{say: 滿姨咧 她在不在}]
    expect: {connected: "113"}
  - name: "title, mayor"
    wants: "001"
    turns: [{say: 我要找鎮長陳情}]
    expect: {connected: "001"}
  - name: "title, social worker"
    wants: "123"
    turns: [{say: 你們那個社工在嗎}]
    expect: {connected: "123"}
  - name: "shared name, by title"
    wants: "122"
    turns:
      - {say: 林秀琴}
      - {say: 約僱的那位}
    expect: {connected: "122"}
  - name: "caller, council"
    turns: [{say: 縣政府農業處這邊 請問繆春生課長在不在}]
    expect: {connected: "140"}
  - name: "negation, no transfer wanted"
    turns: [{say: 我沒有要轉接 只想知道圖書館的分機, expect: {tells: ["229"], dialled: null}}]
    expect: {connected: null}
  - name: "number, leading zero"
    turns: [{say: 零九零}]
    expect: {connected: "090"}
  - name: "place, by room"
    wants: "115"
    turns: [{say: "203室"}]
    expect: {connected: "115"}
  - name: "affair, drain"
    wants: "131"
    turns: [{say: 門口水溝塞住了 臭得要命}]
    expect: {connected: "131"}
  - name: "affair, elder's card"
    wants: "121"
    turns:
      - {say: 我阿嬤滿六十五歲了 敬老卡去哪裡辦}
      - {say: 好 你幫我接}
    expect: {connected: "121"}
  - name: "question, main number"
    turns: [{say: 公所電話再跟我講一下, expect: {tells: ["0311"]}}]
    expect: {connected: null}
  - name: "silence, then a greeting"
    turns:
      - {silence: 8}
      - {say: 喂 有人在嗎, expect: {dialled: null}}
      - {say: 我找劉火旺}
    expect: {connected: "210"}
  - name: "unknown, name"
    turns: [{say: 李登科在你們那邊上班嗎, expect: {tells: [對不起], dialled: null}}]
    expect: {connected: null}
  - name: "status, until Friday"
    from: "160"
    turns: [{say: 我是歐陽芬 我請假到禮拜五, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, still away"
    at: 2026-03-05 10:00
    turns: [{say: 人事主任在嗎, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, back next week"
    at: 2026-03-09 10:00
    turns: [{say: 歐陽芬 謝謝}]
    expect: {connected: "160"}
