"""Facts about English names."""

HONORIFICS = frozenset("mr mrs ms miss mx dr doctor prof professor sir dame rev fr".split())
SUFFIXES = frozenset("jr sr ii iii iv phd md esq cpa rn".split())
PARTICLES = frozenset("van von de del della di da dos du la le el al bin ter st mac".split())

# Each given name, then its usual short forms.
_GIVEN_NAMES = """
alan al; allen al; alistair ali; carolyn carol; curtis curt; gordon gord; lucille lucy;
abigail abby abbie gail; abraham abe; albert al bert; alexander alex sandy xander alec;
alexandra alex lexi sandra sasha; alfred alf alfie fred; alison ali allie; amanda mandy;
andrea andie; andrew andy drew; angela angie; ann annie; anne annie; anthony tony; antonio tony;
arnold arnie; arthur art artie; barbara barb babs; beatrice bea; benjamin ben benny benji;
bernard bernie; beverly bev; bradley brad; calvin cal; cameron cam; caroline carol carrie;
cassandra cass cassie; catherine cathy cath cat kate katie; charles charlie chuck chas;
charlotte charlie lottie; christian chris; christina chris chrissy tina; christine chris chrissy;
christopher chris kit; clifford cliff; constance connie; cynthia cindy; daniel dan danny;
danielle dani; david dave davy; deborah deb debbie; debra deb debbie; dennis denny; diana di;
dominic dom; donald don donnie; dorothy dot dottie; douglas doug; edmund ed eddie;
edward ed eddie ted teddy ned; edwin ed eddie; eleanor ellie nora nell;
elizabeth liz lizzie beth betty betsy eliza libby; emily em emmy; eugene gene; florence flo;
frances fran frankie; francesca fran; francis frank; francisco paco frank; franklin frank;
frederick fred freddie; gabriel gabe; gabriella gabby; gabrielle gabby; geoffrey geoff;
georgina georgie gina; gerald gerry jerry; gregory greg; gwendolyn gwen; harold harry hal;
harriet hattie; henry harry hank; howard howie; isaac ike; isabel izzy bella; isabella izzy bella;
isabelle izzy; jacob jake; jacqueline jackie; james jim jimmy jamie; janet jan; janice jan;
jeffrey jeff; jennifer jen jenny jenn; jeremy jez; jerome jerry; jessica jess jessie; joanna jo;
joanne jo; john johnny jack; jonathan jon jonny; joseph joe joey; josephine jo josie; joshua josh;
judith judy; katharine kate katie kathy; katherine kate katie kathy kath kat;
kathleen kathy kath kate; kathryn kate katie kathy; kenneth ken kenny; kevin kev; kimberly kim;
laurence larry laurie; lawrence larry; leonard len lenny leo; lillian lily; louis lou; louise lou;
madeleine maddie; madeline maddie; madison maddie; margaret maggie meg peggy marge margie;
martin marty; matilda tilly; matthew matt matty; maximilian max; maxwell max; megan meg;
melanie mel; melissa mel missy; michael mike mikey mick mickey; michelle shelly; mitchell mitch;
mohammed mo; muhammad mo; natalie nat; natasha tasha; nathan nate; nathaniel nate nat nathan;
nicholas nick nicky; nicola nicky; nicole nikki; oliver ollie; olivia liv; pamela pam;
patricia pat patty trish tricia; patrick pat paddy; penelope penny; peter pete; philip phil;
phillip phil; rachel rach; rajesh raj; randall randy; raymond ray; rebecca becky becca;
reginald reg reggie; richard rich richie rick ricky dick; robert rob robbie bob bobby bert;
roberta bobbie; rodney rod; ronald ron ronnie; rosemary rose rosie; russell russ;
samantha sam sammy; samuel sam sammy; sandra sandy; sarah sally; sebastian seb; sidney sid;
stanley stan; stephanie steph; stephen steve; steven steve; stuart stu; susan sue susie;
suzanne sue suzy; teresa terry tess; terence terry; theodore theo ted teddy; theresa terry tess;
thomas tom tommy; timothy tim timmy; tobias toby; valerie val; veronica ronnie; victor vic;
victoria vicky tori; vincent vince vinny; virginia ginny; walter walt wally; wesley wes;
william will willie bill billy liam; zachary zach zack
"""
# Each name that the rules of spelling misread, then a regular spelling of it.
_SAID_AS = """
sean shawn; siobhan shivon; niamh neev; aoife eefa; saoirse seersha; sinead shinade; caoimhe keeva;
eoin owen; stephen steven; stephens stevens; stephenson stevenson; geoff jeff; geoffrey jeffrey;
michael mikel; micheal mikel; nicholas nikolas; nichols nikols; nicholson nikolson; nichole nikol;
zachary zakary; zach zak; nguyen nwin; hugh hew; hughes hews; vaughan vawn; holmes homes;
lincoln linkon; malcolm malkom; walker wawker; anthony antony; esther ester; aaron erin;
graham gram; graeme gram; isla ila; leigh lee; cohen coen; koch kok; bach bak; schultz shults;
schneider snyder; mueller muller; joaquin wakeen; leonard lenard; george jorj; reilly riley;
oreilly oriley; rogers rojers; roger rojer; angela anjela; nigel nijel; eugene yoojeen; lloyd loyd;
stewart stuart;
grey gray; garcia garsia; lucia lusia
"""

GIVEN_NAMES = {full: tuple(short) for full, *short in map(str.split, _GIVEN_NAMES.split(";"))}
SAID_AS = dict(map(str.split, _SAID_AS.split(";")))
