"""English names that office workers in Taiwan go by, in Kokoro's phonemes. Model-written."""

_NAMES = """
Amy ˈAmi, Kevin kˈɛvɪn, David dˈAvɪd, Vivian vˈɪviən, Eric ˈɛɹɪk, Peggy pˈɛɡi, Jason ʤˈAsən,
Grace ɡɹˈAs, Michael mˈIkəl, Cindy sˈɪndi, Alex ˈælɪks, Irene Iɹˈin, Tony tˈOni, Jessica ʤˈɛsɪkə,
Frank fɹˈæŋk, Sophie sˈOfi, Peter pˈitəɹ, Tina tˈinə, Jack ʤˈæk, Emily ˈɛməli, Steven stˈivən,
Ivy ˈIvi, Andy ˈændi, Joyce ʤˈYs, Daniel dˈænjəl, Wendy wˈɛndi, Brian bɹˈIən, Alice ˈælɪs,
Sam sˈæm, Maggie mˈæɡi, Vincent vˈɪnsənt, Claire klˈɛɹ, Leo lˈiO, Sharon ʃˈɛɹən, Henry hˈɛnɹi,
Linda lˈɪndə, James ʤˈAmz, Fiona fiˈOnə, Allen ˈælən, Kelly kˈɛli, Richard ɹˈɪʧəɹd, Judy ʤˈudi,
Mark mˈɑɹk, Angela ˈænʤələ, William wˈɪljəm, Ruby ɹˈubi, Chris kɹˈɪs, Michelle mɪʃˈɛl,
Jerry ʤˈɛɹi, Stella stˈɛlə, Paul pˈɔl, Nancy nˈænsi, Oscar ˈɑskəɹ, Carol kˈɛɹəl, Ryan ɹˈIən,
Doris dˈɔɹɪs, Thomas tˈɑməs, Rita ɹˈitə, Gary ɡˈɛɹi, Rebecca ɹəbˈɛkə, Simon sˈImən, Betty bˈɛti,
Howard hˈWəɹd, Lucy lˈusi, Victor vˈɪktəɹ, Monica mˈɑnɪkə, George ʤˈɔɹʤ, Helen hˈɛlən,
Patrick pˈætɹɪk, Zoe zˈOi, Roger ɹˈɑʤəɹ, Candy kˈændi, Edward ˈɛdwəɹd, Phoebe fˈibi,
Charles ʧˈɑɹlz, Olivia Olˈɪviə, Martin mˈɑɹtɪn, Susan sˈuzən, Bruce bɹˈus, Penny pˈɛni
"""
PHONEMES = dict(map(str.split, _NAMES.split(",")))
