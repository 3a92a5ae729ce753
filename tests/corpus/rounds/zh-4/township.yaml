# Model-written calls to offices/township. They run in order and share one store.
calls:
  - name: "name, with Taiwanese particles"
    turns: [{say: 啊那個全志明咧 他有在嗎}]
    expect: {connected: "123"}
  - name: "name, the reason first"
    turns: [{say: 關於昨天那份公文 我想跟蕭有為討論一下}]
    expect: {connected: "130"}
  - name: "title, captain"
    wants: "210"
    turns: [{say: 清潔隊隊長}]
    expect: {connected: "210"}
  - name: "title, mister"
    wants: "112"
    turns: [{say: 有沒有一位巫先生}]
    expect: {connected: "112"}
  - name: "sound, alike told by department"
    wants: "170"
    turns: [{say: 主計室的顏碧霞}]
    expect: {connected: "170"}
  - name: "correction, of an affair"
    wants: "122"
    turns: [{say: 我要問敬老卡 不是不是 是育兒津貼}]
    expect: {connected: "122"}
  - name: "number, liang in hundreds"
    turns: [{say: 轉兩百三十}]
    expect: {connected: "230"}
  - name: "affair, tomb"
    wants: "112"
    turns: [{say: 清明節快到了 想問一下塔位的事情}]
    expect: {connected: "112"}
  - name: "affair, crash"
    wants: "115"
    turns: [{say: 我跟人家發生車禍 想要申請調解}]
    expect: {connected: "115"}
  - name: "question, full name then address"
    turns:
      - {say: 你們機關全銜是什麼, expect: {tells: [南投縣霧溪鎮公所]}}
      - {say: 地址咧, expect: {tells: [南投縣]}}
    expect: {connected: null}
  - name: "hours, open now"
    at: 2026-09-25 10:00
    turns: [{say: 現在過去有人在辦公嗎, expect: {tells: [沒有], dialled: null}}]
    expect: {connected: null}
  - name: "attendant, complaint about the machine"
    turns: [{say: 聽不懂啦 叫人來聽}]
    expect: {connected: "99"}
  - name: "status, colleague follows"
    from: "229"
    turns: [{say: 湯惠君現在在圖書館 她的電話請轉過來, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: 我要找湯惠君}]
    expect: {connected: "229"}
  - name: "status, outside line cannot cancel"
    turns: [{say: 我是湯惠君 取消轉接, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, still followed"
    turns: [{say: 湯惠君在嗎}]
    expect: {connected: "229"}
