"""Invented people, with surnames about as skewed as Taiwan's."""

import random

_SURNAMES = (
    "陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高潘簡朱鍾游彭詹胡施沈余盧梁趙顏柯翁魏孫戴"
    "范方宋鄧杜傅侯曹薛丁卓阮馬董温唐藍石蔣古紀姚連馮歐程湯黄田康姜白汪鄒尤巫鐘黎涂龔嚴韓袁金童陸夏柳邵錢"
    "伍倪溫于譚駱熊任甘秦顧毛章史官萬俞雷粘饒闕凌崔尹孔辛武辜陶段龍韋葛池孟褚殷麥賀賈莫文管關向包丘梅華利"
)
_GIVEN = (
    "志明俊傑建宏家豪冠宇承恩柏翰彥廷宗憲信雄文正國榮德華金龍添財進福清輝永昌世偉智強振東哲瑋嘉銘育誠政勳"
    "淑芬美玲雅婷怡君惠如麗娟秀英佳蓉欣儀詩涵宜靜心慧佩珊婉琪筱雯鈺萱思妤郁晴芳瑜玉蘭月梅素貞碧霞春桂鳳珠"
    "子軒品睿宥辰昱安庭凱博仁義忠孝和平光耀啟泰瑞祥聰賢達成良勇健順興發富貴松山海峰濤鵬飛翔超群立新學書倫"
    "小曉若夢語依亦可以采巧妙秋冬雪雨虹雲青紅丹彤潔瑩倩茹菁薇莉萍蓮菊桃燕鶯琴瑤璇琳珍寶愛恬柔敏真純馨寧"
    "大中天元友民生吉兆全旭伯克孟尚奇定武秉厚奕威恆致南浩朗峻展崇培堅紹翊凡鈞善堯敦敬煌源萬維肇遠豐鴻燦邦"
)


def invent_names(count: int, seed: int) -> list[str]:
    """`count` different names; one in twelve has a given name of one character."""
    rng = random.Random(seed)
    weights = [1 / (rank + 3) for rank in range(len(_SURNAMES))]
    names: dict[str, None] = {}
    while len(names) < count:
        for surname in rng.choices(_SURNAMES, weights, k=count - len(names)):
            names[surname + "".join(rng.sample(_GIVEN, 1 if rng.random() < 1 / 12 else 2))] = None
    return list(names)
