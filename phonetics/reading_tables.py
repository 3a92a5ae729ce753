"""Readings that pypinyin's mainland dictionary lacks. Keys are in simplified characters."""


def _table(text: str) -> dict[str, tuple[str, ...]]:
    entries = (entry.split() for entry in text.split(","))
    return {word: tuple(syllables) for word, *syllables in entries}


SURNAMES = _table(
    """曾 zeng1, 单 shan4, 解 xie4, 仇 qiu2, 沈 shen3, 区 ou1, 查 zha1, 朴 piao2, 乐 yue4, 任 ren2,
    华 hua4, 纪 ji3, 盖 ge3, 缪 miao4, 翟 zhai2, 覃 qin2, 葛 ge3, 燕 yan1, 应 ying1, 种 chong2,
    召 shao4, 秘 bi4, 繁 po2, 过 guo1, 都 du1, 柏 bo2, 薄 bo2, 卜 bu3, 宁 ning4, 那 na1, 哈 ha3,
    员 yun4, 贲 ben1, 句 gou1, 阚 kan4, 隗 wei3, 谌 chen2, 折 she2, 粘 nian2, 曲 qu1, 舍 she4,
    长 chang2, 重 chong2, 乜 nie4, 祭 zhai4, 莘 shen1, 占 zhan1, 干 gan1, 么 yao1,
    万俟 mo4 qi2, 尉迟 yu4 chi2, 长孙 zhang3 sun1, 令狐 ling2 hu2, 单于 chan2 yu2,
    澹台 tan2 tai2, 皇甫 huang2 fu3, 诸葛 zhu1 ge3, 乐正 yue4 zheng4, 夏侯 xia4 hou2"""
)

# The first reading is the likeliest in a given name.
GIVEN_NAMES = _table(
    """乐 le4 yue4, 长 chang2, 朝 chao2 zhao1, 重 zhong4 chong2, 行 xing2, 柏 bo2 bai3,
    茜 qian4 xi1, 莘 xin1 shen1, 蔚 wei4, 曾 zeng1, 都 du1, 少 shao4 shao3, 兴 xing1, 传 chuan2,
    得 de2, 地 di4, 子 zi3, 为 wei2 wei4, 中 zhong1 zhong4, 藏 cang2 zang4, 奇 qi2, 娜 na4 nuo2,
    莎 sha1, 强 qiang2, 盛 sheng4 cheng2, 应 ying4 ying1, 思 si1, 晟 sheng4 cheng2, 玟 wen2 min2,
    彧 yu4, 媛 yuan2 yuan4, 禅 chan2, 缪 miao4, 更 geng1 geng4, 冠 guan4 guan1, 觉 jue2,
    菲 fei1 fei3, 琦 qi2, 莞 wan3 guan3, 蕃 fan2, 筠 yun2 jun1, 珩 heng2, 偲 si1 cai1, 的 di4,
    济 ji4, 省 xing3 sheng3, 还 huan2, 相 xiang1 xiang4, 仔 zi3 zai3, 了 liao3, 嫚 man4,
    俶 chu4, 圻 qi2, 芃 peng2, 瑄 xuan1, 劭 shao4, 泓 hong2, 姵 pei4, 妘 yun2, 湋 wei2"""
)

# Characters that Taiwan reads differently in every word: the mainland's reading, then Taiwan's.
TAIWAN_CHARACTERS = _table(
    """期 qi1 qi2, 质 zhi4 zhi2, 究 jiu1 jiu4, 企 qi3 qi4, 微 wei1 wei2, 薇 wei1 wei2,
    危 wei1 wei2, 息 xi1 xi2, 惜 xi1 xi2, 昔 xi1 xi2, 夕 xi1 xi4, 熄 xi1 xi2, 锡 xi1 xi2,
    汐 xi1 xi4, 击 ji1 ji2, 迹 ji4 ji1, 绩 ji4 ji1, 寂 ji4 ji2, 突 tu1 tu2, 暂 zan4 zhan4,
    识 shi2 shi4, 综 zong1 zong4, 储 chu3 chu2, 播 bo1 bo4, 携 xie2 xi1, 液 ye4 yi4, 亚 ya4 ya3,
    拥 yong1 yong3, 崖 ya2 yai2, 髮 fa4 fa3, 帆 fan1 fan2, 涛 tao1 tao2, 淑 shu1 shu2,
    叔 shu1 shu2, 俄 e2 e4, 驯 xun4 xun2, 垃 la1 le4, 圾 ji1 se4, 蜗 wo1 gua1, 档 dang4 dang3,
    艘 sou1 sao1, 娅 ya4 ya3, 筑 zhu4 zhu2, 穴 xue2 xue4,
    跌 die1 die2, 讽 feng3 feng4, 伐 fa2 fa1, 藩 fan1 fan2, 椰 ye1 ye2,
    媛 yuan4 yuan2, 堤 di1 ti2, 括 kuo4 gua1, 框 kuang4 kuang1,
    绥 sui2 sui1, 署 shu3 shu4, 曙 shu3 shu4, 菽 shu1 shu2, 巍 wei1 wei2"""
)
TAIWAN_WORDS = _table(
    """法国 fa4 guo2, 血液 xie3 yi4, 抽血 chou1 xie3, 验血 yan4 xie3, 捐血 juan1 xie3,
    成熟 cheng2 shou2, 知识 zhi1 shi4, 认识 ren4 shi4, 休息 xiu1 xi2, 消息 xiao1 xi2,
    部署 bu4 shu3, 签署 qian1 shu4, 血型 xie3 xing2, 说服 shui4 fu2, 广播 guang3 bo4"""
)

WORDS = _table(
    """谢谢 xie4 xie5, 先生 xian1 sheng1, 太太 tai4 tai5, 妈妈 ma1 ma5, 爸爸 ba4 ba5,
    哥哥 ge1 ge5, 姐姐 jie3 jie5, 弟弟 di4 di5, 妹妹 mei4 mei5, 意思 yi4 si5, 谁 shei2,
    嗯 en1, 喂 wei2, 喔 o1, 哦 o2, 欸 ei4, 诶 ei4, 呗 bei5, 咯 lo5, 啰 luo1, 噢 o1, 耶 ye1,
    为 wei4, 为止 wei2 zhi3, 改为 gai3 wei2, 设为 she4 wei2, 定为 ding4 wei2, 记为 ji4 wei2,
    称为 cheng1 wei2, 转为 zhuan3 wei2, 视为 shi4 wei2, 分为 fen1 wei2, 名为 ming2 wei2,
    时间为 shi2 jian1 wei2, 号码为 hao4 ma3 wei2, 分机为 fen1 ji1 wei2, 地址为 di4 zhi3 wei2,
    电话为 dian4 hua4 wei2, 重拨 chong2 bo1, 重打 chong2 da3, 重说 chong2 shuo1,
    重听 chong2 ting1, 重按 chong2 an4, 重试 chong2 shi4, 重设 chong2 she4, 重来 chong2 lai2,
    重讲 chong2 jiang3, 重输 chong2 shu1, 三重 san1 chong2, 差旅 chai1 lv3, 公差 gong1 chai1,
    差勤 chai1 qin2, 差假 chai1 jia4, 假别 jia4 bie2, 公假 gong1 jia4, 年假 nian2 jia4,
    连假 lian2 jia4, 销假 xiao1 jia4, 假单 jia4 dan1, 产假 chan3 jia4, 丧假 sang1 jia4,
    行销 xing2 xiao1, 行员 hang2 yuan2, 总行 zong3 hang2, 本行 ben3 hang2, 行库 hang2 ku4,
    主计 zhu3 ji4, 会计 kuai4 ji4, 财会 cai2 kuai4, 调职 diao4 zhi2, 调薪 tiao2 xin1,
    调剂 tiao2 ji4, 调班 diao4 ban1, 还书 huan2 shu1, 还款 huan2 kuan3, 借还 jie4 huan2,
    处理 chu3 li3, 处方 chu3 fang1, 长照 chang2 zhao4, 长官 zhang3 guan1, 长庚 chang2 geng1,
    长辈 zhang3 bei4, 长者 zhang3 zhe3, 长大 zhang3 da4, 长得 zhang3 de5, 多长 duo1 chang2,
    很长 hen3 chang2, 太长 tai4 chang2, 较长 jiao4 chang2, 过长 guo4 chang2, 最长 zui4 chang2,
    不长 bu4 chang2, 全长 quan2 chang2, 空档 kong4 dang4, 有空 you3 kong4, 没空 mei2 kong4,
    地下 di4 xia4, 得先 dei3 xian1, 还得 hai2 dei3, 都会 dou1 hui4, 都市 du1 shi4,
    转接 zhuan3 jie1, 转到 zhuan3 dao4, 转给 zhuan3 gei3, 数字 shu4 zi4, 倒车 dao4 che1,
    了解 liao3 jie3, 不了 bu4 liao3, 中坜 zhong1 li4, 埔里 pu3 li3,
    干事 gan4 shi4, 干部 gan4 bu4, 干净 gan1 jing4, 几号 ji3 hao4, 便当 bian4 dang1,
    应征 ying4 zheng1, 应答 ying4 da2, 回应 hui2 ying4, 教务 jiao4 wu4, 背景 bei4 jing3,
    执行 zhi2 xing2, 的确认 de5 que4 ren4, 的确切 de5 que4 qie4"""
)
