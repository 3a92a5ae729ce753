# Model-written calls to offices/school. They run in order and share one store.
calls:
  - name: "name, parent"
    turns: [{say: 喂 早安 可以幫我接孟繁星老師嗎}]
    expect: {connected: "611"}
  - name: "name, whether in class"
    turns: [{say: 蘇郁婷現在有空嗎 我有事找她}]
    expect: {connected: "202"}
  - name: "name, holds a keyword"
    turns: [{say: 請問一下 甘在福是不是在學校 幫我轉一下}]
    expect: {connected: "403"}
  - name: "name, holds another keyword"
    turns: [{say: 我找曾有義教官}]
    expect: {connected: "303"}
  - name: "name, compound surname"
    wants: "101"
    turns: [{say: 端木校長在嗎}]
    expect: {connected: "101"}
  - name: "name, nickname"
    wants: "651"
    turns: [{say: 大熊教練在不在}]
    expect: {connected: "651"}
  - name: "name, English nickname"
    wants: "622"
    turns: [{say: 我想找Peter老師}]
    expect: {connected: "622"}
  - name: "name, a role as alias"
    wants: "304"
    turns: [{say: 我要找護士阿姨}]
    expect: {connected: "304"}
  - name: "sound, two people alike"
    wants: "632"
    turns:
      - {say: 張玉成老師}
      - {say: 教數學的}
    expect: {connected: "632"}
  - name: "sound, special surname written as heard"
    wants: "631"
    turns: [{say: 數學科謝老師}]
    expect: {connected: "631"}
  - name: "sound, wrong characters"
    wants: "701"
    turns: [{say: 請轉錢素清}]
    expect: {connected: "701"}
  - name: "title, short department and head"
    wants: "201"
    turns: [{say: 教務主任在嗎}]
    expect: {connected: "201"}
  - name: "title, part of a longer title"
    wants: "203"
    turns: [{say: 麻煩找黃組長}]
    expect: {connected: "203"}
  - name: "title, alone"
    wants: "302"
    turns: [{say: 請幫我轉生輔組長}]
    expect: {connected: "302"}
  - name: "title, someone's secretary"
    wants: "102"
    turns: [{say: 那個 校長的秘書池小姐}]
    expect: {connected: "102"}
  - name: "title, several heads"
    wants: "401"
    turns:
      - {say: 主任在嗎}
      - {say: 總務}
    expect: {connected: "401"}
  - name: "shared name, by subject"
    turns:
      - {say: 我找林怡君老師, expect: {asks: department}}
      - {say: 她教英文}
    expect: {connected: "621"}
  - name: "shared name, settled once"
    turns:
      - {say: 林怡君的分機是幾號, expect: {asks: department}}
      - {say: 國文科的, expect: {tells: ["611"]}}
      - {say: 那請幫我接林怡君}
    expect: {connected: "611"}
  - name: "caller, parent names the child"
    wants: "642"
    turns: [{say: 你好 我是二年三班陳柏宇的爸爸 我要找查老師}]
    expect: {connected: "642"}
  - name: "caller, another school"
    turns: [{say: 這邊是左營國中人事室 請問任家珍主任在嗎}]
    expect: {connected: "711"}
  - name: "correction, of a place"
    wants: "300"
    turns: [{say: 請轉教務處 呃 應該是學務處才對}]
    expect: {connected: "300"}
  - name: "correction, of a name"
    turns: [{say: 江文彥 喔 抱歉 我要找的是賀一峰}]
    expect: {connected: "301"}
  - name: "negation, not the head"
    wants: "402"
    turns: [{say: 不用找杜主任 找涂雅琴就可以了}]
    expect: {connected: "402"}
  - name: "number, with dong"
    turns: [{say: 八洞么}]
    expect: {connected: "801"}
  - name: "number, does not exist then a name"
    turns:
      - {say: 分機123, expect: {dialled: null}}
      - {say: 那我找尤世傑}
    expect: {connected: "801"}
  - name: "place, alias"
    turns: [{say: 幫我接保健室}]
    expect: {connected: "305"}
  - name: "place, which laboratory"
    wants: "645"
    turns:
      - {say: 請轉實驗室}
      - {say: 化學}
    expect: {connected: "645"}
  - name: "place, with department"
    wants: "630"
    turns: [{say: 數學科辦公室}]
    expect: {connected: "630"}
  - name: "place, part of its name"
    wants: "580"
    turns: [{say: 合作社 謝謝}]
    expect: {connected: "580"}
  - name: "affair, a sick child"
    wants: "302"
    turns: [{say: 我女兒今天發燒 要幫她請病假}]
    expect: {connected: "302"}
  - name: "affair, lunch"
    wants: "402"
    turns:
      - {say: 想請問這學期的餐費怎麼繳}
      - {say: 可以 謝謝}
    expect: {connected: "402"}
  - name: "affair, court"
    wants: "401"
    turns: [{say: 假日想跟你們借籃球場}]
    expect: {connected: "401"}
  - name: "visitor, speaker"
    wants: "570"
    turns: [{say: 今天去演講的高慧敏老師還在學校嗎}]
    expect: {connected: "570"}
  - name: "question, read-back and thanks"
    turns:
      - {say: 輔導室分機幾號, expect: {tells: ["500"], dialled: null}}
      - {say: 五百喔 好 謝謝你, expect: {act: thanks, dialled: null}}
    expect: {connected: null}
  - name: "question, omitted then pronoun"
    turns:
      - {say: 請給我葉心慈的分機, expect: {tells: ["501"], dialled: null}}
      - {say: 還有錢素卿, expect: {tells: ["701"], dialled: null}}
      - {say: 她在嗎}
    expect: {connected: "701"}
  - name: "question, address"
    turns: [{say: 請問學校在什麼路上, expect: {tells: [翠華路]}}]
    expect: {connected: null}
  - name: "question, full name"
    turns: [{say: 學校的正式名稱是什麼, expect: {tells: [高雄市立明湖高級中學]}}]
    expect: {connected: null}
  - name: "hours, one-off closure"
    at: 2026-03-23 09:00
    turns: [{say: 請問今天學校有沒有人上班, expect: {tells: [沒有]}}]
    expect: {connected: null}
  - name: "hours, attendant at night"
    at: 2026-03-02 18:30
    turns: [{say: 我要找值班的人 幫我轉總機}]
    expect: {connected: "555"}
  - name: "unlisted, extension withheld"
    turns: [{say: 鄒語晴老師分機多少, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "unlisted, connected"
    turns: [{say: 請幫我轉鄒語晴}]
    expect: {connected: "502"}
  - name: "busy, someone else"
    wants: "303"
    lines: {"300": busy}
    turns:
      - {say: 訓導處, expect: {dialled: "300"}}
      - {say: 不然轉教官好了}
    expect: {connected: "303"}
  - name: "no answer, call later"
    lines: {"651": no_answer}
    turns:
      - {say: 熊大為, expect: {dialled: "651"}}
      - {say: 他可能在上課 我晚點再撥, expect: {act: call_later}}
    expect: {connected: null}
  - name: "keypad, zero after a miss"
    turns:
      - {say: 咿咿呀呀}
      - {keys: "0"}
    expect: {connected: "9"}
  - name: "unknown, teacher"
    turns: [{say: 我找歷史科的吳老師, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "wrong number, cram school"
    turns:
      - {say: 請問是補習班嗎, expect: {dialled: null}}
      - {say: 啊 我弄錯了 抱歉, expect: {act: wrong_number}}
    expect: {connected: null}
  - name: "status, outside line refused"
    turns: [{say: 我是解宏達 我今天不進學校, expect: {dialled: null}}]
    expect: {connected: null}
  - name: "status, so nothing changed"
    turns: [{say: 解宏達老師在嗎}]
    expect: {connected: "631"}
  - name: "status, follow-me"
    from: "645"
    turns:
      - {say: 我是查曉雲 我今天都會待在化學實驗室, expect: {act: set_status, dialled: null}}
      - {say: 章玉成也在這裡, expect: {act: set_status, dialled: null}}
    expect: {connected: null}
  - name: "status, followed"
    turns: [{say: 自然科章玉成}]
    expect: {connected: "645"}
  - name: "status, absent"
    from: "200"
    turns: [{say: 蘇郁婷今天沒來 她請假, expect: {act: set_status, dialled: null}}]
    expect: {connected: null}
  - name: "status, absence then another"
    wants: "201"
    turns:
      - {say: 請轉蘇郁婷}
      - {say: 那找江主任}
    expect: {connected: "201"}
  - name: "status, lapsed overnight"
    at: 2026-03-03 08:00
    turns: [{say: 我要找蘇郁婷}]
    expect: {connected: "202"}
