"""Units in Spanish, Portuguese, French, German, Russian, Chinese and Arabic. The tables are model-translated.

Each line is what English says, then what the others do. Case and accents do not count, except in symbols.
"""

from __future__ import annotations

# Pieces that come before a unit, in the same word or apart from it.
PREFIXES = """
pico: pico piko пико 皮 بيكو
nano: nano нано 纳 奈 نانو
micro: micro mikro микро 微 ميكرو مايكرو
milli: milli mili милли 毫 ملي مللي ميلي مليلي
centi: centi zenti санти 厘 釐 سنتي
deci: deci dezi деци ديسي
deca: deca deka дека
hecto: hecto hekto гекто 百 هكتو هيكتو
kilo: kilo quilo кило 千 كيلو
mega: mega мега 兆 ميجا ميغا
giga: giga гига 吉 جيجا غيغا
square: quadrat квадратн кв 平方 二次方
cubic: kubik кубическ куб кубо 立方 三次方
"""

# English names serve too, so a word that differs only in its ending is not here.
NAMES = """
metre: metro метр 米 公尺 متر أمتار
kilometre: 公里
centimetre: 公分
decimetre: 分米
micron: micra микрон ميكرون
inch: pulgada polegada pouce zoll дюйм 英寸 بوصة بوصات إنش
foot: pie pies pé pés pied fuß фут 英尺 قدم أقدام
yard: yarda jarda ярд 码 ياردة
mile: milla milha meile мил миля мили миль 英里 ميل أميال
hectare: hectárea hektar гектар 公顷 هكتار
litre: litro литр 升 公升 لتر ليتر
gallon: galón galão galões gallone галлон 加仑 غالون جالون
gram: gramo grama gramm грамм 克 غرام جرام
kilogram: 公斤
tonne: tonelada тонн 吨 噸 公吨 طن أطنان
pound: libra livre фунт 磅 رطل
second: segundo sekunde секунд сек 秒 秒钟 ثانية ثوان ثواني
minute: minuto минут мин 分 分钟 分鐘 دقيقة دقائق
hour: hora heure stunde std hs час часа часов часы 时 時 小时 小時 ساعة ساعات
day: día días jour tag tage tagen день дня дней сутки суток сут 天 日 يوم أيام
week: semana semaine woche недел 周 أسبوع أسابيع
year: año años ano anos année jahr год года лет 年 سنة سنوات
newton: neutonio ньютон 牛 牛顿 牛頓 نيوتن
pascal: pascalio pascais паскал 帕 帕斯卡 باسكال
bar: bares бар бара баров 巴 بار
atmosphere: atmósfera atmosphäre атмосфер 大气压 标准大气压 个大气压 个标准大气压
joule: julio джоул 焦 焦耳 جول
calorie: caloría kalorie калори 卡 卡路里 سعرة سعر كالوري
electronvolt: electronvoltio elétronvolt elektronenvolt электронвольт 电子伏 电子伏特
watt: vatio ватт 瓦 瓦特 واط وات
PS: cv ch pferdestärke 马力 حصان
volt: voltio вольт 伏 伏特 فولت
ampere: amperio ампер 安 安培 أمبير
ohm: ohmio ом ома омов 欧 欧姆 歐姆 أوم
coulomb: culombio кулон 库 库仑 كولوم
farad: faradio фарад 法 法拉 فاراد
henry: henrio генри 亨 亨利 هنري
siemens: сименс 西门子 سيمنز
tesla: тесл 特 特斯拉 تسلا
weber: вебер 韦伯 ويبر
hertz: hercio герц 赫 赫兹 赫茲 هرتز هيرتز
mole: mol моль моля молей 摩 摩尔 مول
poise: пуаз 泊 بواز
stokes: стокс 斯 ستوكس
knot: nudo noeud nœud knoten узел узла узлов 节 عقدة
kelvin: кельвин 开 开尔文 كلفن كلفين
degree: grado grau degré grad градус град 度 درجة درجات
celsius: centígrado цельсия цельсию 摄氏度 攝氏度 مئوية سيلزيوس سلسيوس
fahrenheit: фаренгейт 华氏度 فهرنهايت
radian: radiano radiant радиан 弧度 راديان
revolution: revolución revolução revoluções rotação rotações vuelta tour umdrehung оборот 转 轉 دورة دورات لفة
percent: prozent porciento porcento pourcent процент بالمئة بالمائة
km/h: stundenkilometer
m^2: qm
cm^3: ccm
squared: cuadrado cuadrada quadrado quadrada carré مربع مربعة تربيع
cubed: cúbico cúbica cubo cube مكعب مكعبة
force: fuerza força сила силы 力
water: agua eau wassersäule воды 水柱 ماء
mercury: mercurio mercure quecksilbersäule ртути 汞柱 زئبق زئبقي
gauge: manométrica manométrico relatifs relatif überdruck изб 表压
absolute: absoluta absoluto absolu absolut абс 绝压 مطلق
per: por par pro je 每 في لكل على
"""

# Of plurals and cases. They follow a piece of four letters or more; outside the Latin script, three.
ENDINGS = """
s es e n en
а у ы е и о ь я ю й ов ом ам ах ей ий ый ая ое ые ие ую ой ых их ым ими ыми ого ому
ا ات ان ين
"""

# Phrases, and words that mean nothing of the kind on their own.
PHRASES = (
    (r"\b(?:por ciento|por cento|pour ?cent)\b|في الم[ئا]\w+", "percent"),
    (r" (?:(?:al|ao|au|zum|im) (?:[cq]uadra(?:do|t)|carr[ée])|в квадрате)\b", " squared"),
    (r" (?:(?:al|ao|au) cub[oe]|в кубе)\b", " cubed"),
    (r"(?<=\w) (?:[àa] la |[àa] l'|in der |(?-i:в|на|за) )(?=\w)", " per "),
    (r"(?<=\w) (?:y|e|et|und) (?=[^\W\d])| по (?=[ЦФ])", " "),
    (r"\b(?:de |d')(?:col(?:umna|una|onne) (?:de |d'))?(?=[aá]gua|eau|merc[uú]r)", "of "),
    (r"\.? ?вод(?:\.|яного)? ?ст(?:олба|\b\.?)", " water"),
    (r"\.? ?рт(?:\.|утного)? ?ст(?:олба|\b\.?)", " mercury"),
    (r"\b(кв|куб)\. ?", r"\1 "),
    (r"\bл\. ?с\b\.?|\bлошадин\w+ сил\w*|\bcaballos?(?: de vapor)?\b|\bcavalos?(?:-vapor)?\b", "PS"),
    (r"\b(?:chevaux|cheval)(?:-vapeur)?\b", "PS"),
    (r"\b(?-i:U|Umdr|trs?|rot)\.?(?= ?/ ?(?:min|mn|s)\b)|(?-i:\bU(?=pm\b))", "rev"),
    (r"\brevpm\b|\brev ?/ ?mn\b", "rpm"),
    (r"° ?[сцم]\b|\bم ?°", "°C"),
    (r"° ?ف\b", "°F"),
    (r"\bك[. ](?=\w{3})", "kilo "),
    (r"\bم[. ](?=باسكال|واط|أمبير|هرتز)", "م"),  # Milli or mega, so it is left as an unknown word.
    (r"(?<=[а-я]/)c\b", "s"),
)

RUSSIAN_PREFIXES = "p: п\nn: н\nµ: мк\nm: м\nc: с\nd: д\nh: г\nk: к\nM: М\nG: Г"
RUSSIAN_SYMBOLS = """
m: м | g: г | s: с | L: л | N: Н | Pa: Па | J: Дж | W: Вт | V: В | A: А | ohm: Ом | Hz: Гц | F: Ф | H: Гн
C: Кл | S: См | T: Тл | Wb: Вб | mol: моль | cal: кал | eV: эВ | bar: бар | P: П | St: Ст | K: К
"""
# These take no prefix.
OTHER_SYMBOLS = """
h: ч | t: т | kgf: кгс | tf: тс | atm: атм | rad: рад | rev: об | ha: га | lm: лм | lx: лк
m: م | cm: سم | mm: مم ملم | km: كم كلم | s: ث ثا | min: د | h: س سا | kg: كغ كجم كغم كج | g: غ جم غم
mg: مغ ملغ مجم ملغم | L: ل | mL: مل | N: ن
"""
