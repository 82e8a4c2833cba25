/** An encoding from before Unicode, and the letters of the languages that were written in it. */
export interface CodePage {
  encoding: string;
  /** For each language, its letters beyond ASCII, with the commonest in names first. */
  alphabets: string[];
  /** Where a character takes two bytes: the codes of the few thousand in everyday use. */
  everyday?: [first: number, last: number];
}

const WESTERN = [
  'éèçëïôîêâàùûüœÿ', // French
  'üöäßé', // German
  'øåæé', // Danish and Norwegian
  'äöåé', // Swedish and Finnish
  'íáéóñúüºª', // Spanish and Irish
  'ãçéáíóêâúôõàºª', // Portuguese
  'òàùìèéíçóïú', // Italian and Catalan
  'ëéïöü', // Dutch
  'âôêîïû', // Welsh
  'óðáíúöþæéýø', // Icelandic and Faroese
];

const CENTRAL = [
  'łńóśąężźć', // Polish
  'áíšěčřýžéůňťďúó', // Czech
  'áíčšýéžľúňťďôóäĺŕ', // Slovak
  'áéóöőíüúű', // Hungarian
  'ćčšžđ', // Croatian and Slovene
  'ăşţâî', // Romanian
  'ëç', // Albanian
  'üöäßé', // German
];

const RUSSIAN = 'аоиневрлксмтядйьупгчбшзжфхюыцёэщъ';
const JAPANESE = '田藤山子野川木井村本中郎佐小原松大島一美太高橋岡上伊林吉石谷夫雄男女妻父母姓名氏';

/** What GEDCOM calls ANSI is any of these. The first is by far the commonest. */
export const WINDOWS_PAGES: CodePage[] = [
  { encoding: 'windows-1252', alphabets: WESTERN },
  { encoding: 'windows-1250', alphabets: CENTRAL },
  {
    encoding: 'windows-1251',
    alphabets: [RUSSIAN, 'аонівкирелсмтудйчьяпгбшюхзцжфєїщґ', 'аиоенрвслмкћтдјгубпшзчжцљњђфхџќѓ'],
  },
  { encoding: 'windows-1253', alphabets: ['αοςιρνλτκηπμευσάίόδγέήωύχθβώφζξψϊΐ'] },
  { encoding: 'windows-1254', alphabets: ['ıüşçğöİâî'] },
  { encoding: 'windows-1255', alphabets: ['יורהלאמנבדשןתקסחעפגכזטםצףץך'] },
  { encoding: 'windows-1256', alphabets: ['اليمردنبحوسعةهفقتجزكشصأخطىإضغثذظءئآؤپچگکژ'] },
  { encoding: 'windows-1257', alphabets: ['ėšūčžąęįų', 'āšīņēūļžčķģ', 'äõüöšž'] },
  // Vietnamese has its tones as separate marks.
  { encoding: 'windows-1258', alphabets: ['\u0323\u0300\u0301êưôơđâă\u0303\u0309àáúùíóé'] },
  { encoding: 'windows-874', alphabets: ['ารนิัสม์งกวยทลพชีุดอเ่้ตบปะคจแณศธหูำภโญไขษใ็ึืฐถผฤซฉฟฝฎฏฑฒฬฮฆฌ๊๋'] },
  {
    encoding: 'gbk',
    alphabets: [
      '王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许韩冯邓曹明华文国英秀玉建小志伟芳丽兰平德金春红军氏男女子妻父母姓名',
    ],
    everyday: [0xb0a1, 0xd7f9],
  },
  {
    encoding: 'big5',
    alphabets: [
      '陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高明華文國英秀玉建美志偉芳麗蘭淑德金春雅俊氏男女子妻父母姓名',
    ],
    everyday: [0xa440, 0xc67e],
  },
  {
    encoding: 'shift_jis',
    // Older registers have names in narrow katakana.
    alphabets: [JAPANESE, 'ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟｬｭｮｯｰ'],
    everyday: [0x829f, 0x9872],
  },
  {
    encoding: 'euc-kr',
    alphabets: ['김이정영박수현민진성희지은준미경호최서우재윤선연주승자숙순상동용강조장임한오신남여'],
    everyday: [0xb0a1, 0xc8fe],
  },
];

/** Those of DOS, the old Macintosh and Unix. */
export const OTHER_PAGES: CodePage[] = [
  { encoding: 'macintosh', alphabets: WESTERN },
  { encoding: 'cp850', alphabets: WESTERN },
  { encoding: 'cp852', alphabets: CENTRAL },
  { encoding: 'iso-8859-2', alphabets: CENTRAL },
  { encoding: 'iso-8859-14', alphabets: ['âôŵŷêîû'] },
  { encoding: 'koi8-r', alphabets: [RUSSIAN] },
  { encoding: 'cp866', alphabets: [RUSSIAN] },
  { encoding: 'euc-jp', alphabets: [JAPANESE], everyday: [0xa4a1, 0xcfd3] },
];
