# Model-written calls to offices/university. They run in order and share one store.
calls:
  - name: "name, with honorific"
    turns: [{say: 煩請代為轉接宋懷遠教務長 感恩}]
    expect: {connected: "1201"}
  - name: "name, nickname"
    wants: "1405"
    turns:
      - {say: 好姨今天有來嗎}
      - {say: 幫我轉她}
    expect: {connected: "1405"}
  - name: "title, librarian"
    wants: "6101"
    turns: [{say: 圖書館館長}]
    expect: {connected: "6101"}
  - name: "title, special surname"
    wants: "3203"
    turns: [{say: 電機的曾老師在嗎}]
    expect: {connected: "3203"}
  - name: "shared name, asked then connected"
    wants: "3102"
    turns:
      - {say: 李宗憲老師的電話}
      - {say: 資工, expect: {tells: ["3102"]}}
      - {say: 幫我轉}
    expect: {connected: "3102"}
  - name: "caller, publisher"
    wants: "4102"
    turns: [{say: 您好 我這邊是三民出版社 想跟樂教授確認一下稿子}]
    expect: {connected: "4102"}
  - name: "number, room with a letter"
    wants: "3100"
    turns: [{say: 請轉E301}]
    expect: {connected: "3100"}
  - name: "place, short form"
    wants: "7101"
    turns: [{say: 男宿 謝啦}]
    expect: {connected: "7101"}
  - name: "affair, fees"
    wants: "1410"
    turns: [{say: 我的繳費單不見了 怎麼補}]
    expect: {connected: "1410"}
  - name: "affair, admission"
    wants: "1220"
    turns:
      - {say: 我小孩想報名你們學校 請問要問誰}
      - {say: 嗯 好}
    expect: {connected: "1220"}
  - name: "question, who is this"
    turns: [{say: 喂 你那邊是什麼單位, expect: {tells: [青嵐], dialled: null}}]
    expect: {connected: null}
  - name: "no answer, the assistant instead"
    wants: "3105"
    lines: {"3101": no_answer}
    turns:
      - {say: 張哲維, expect: {dialled: "3101"}}
      - {say: 那助教呢}
    expect: {connected: "3105"}
  - name: "silence, then keys"
    turns:
      - {silence: 8}
      - {keys: "6100#"}
    expect: {connected: "6100"}
  - name: "unknown, a place"
    turns: [{say: 請轉游泳池, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, in a meeting elsewhere"
    from: "1200"
    turns: [{say: 我是林雅慧 我改坐1200這邊, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: 林雅慧小姐}]
    expect: {connected: "1200"}
  - name: "status, cancelled"
    from: "1203"
    turns: [{say: 我林雅慧 電話不用再轉了 我回來了, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, back at the desk"
    turns: [{say: 請轉林雅慧}]
    expect: {connected: "1203"}
