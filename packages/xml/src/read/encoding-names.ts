/** Names that are no label of `TextDecoder` however they are punctuated, in lower case and without punctuation. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(utf8(sig|bom)?|u8|utf|cp65001)$/, 'utf-8'],
  [/^(usascii|ascii7?|iso646us|us|csascii|cp(367|819|20127|28591)|latin|iso8859|isolatin1)$/, 'windows-1252'],
  [/^(?:iso|cp2859)(?:8859)?([1-9]|1[013-6])$/, 'iso-8859-$1'],
  [/^(?:iso)?(?:latin|l)([1-6])$/, 'latin$1'],
  [/^(latin7|l7|cp28603)$/, 'iso-8859-13'],
  [/^(latin8|l8)$/, 'iso-8859-14'],
  [/^(latin[09]|iso885915fdis|cp28605)$/, 'iso-8859-15'],
  [/^cp(125[0-8]|874)$/, 'windows-$1'],
  [/^(tis620|thai)$/, 'windows-874'],
  [/^(cp932|cp943c?|windows31j|sjis|shiftjis|mskanji)$/, 'shift_jis'],
  [/^(eucjp|ujis|cp51932|cp20932)$/, 'euc-jp'],
  [/^(iso2022jp|jis|cp5022[01])$/, 'iso-2022-jp'],
  [/^(cp949|cp51949|uhc|euckr|ksc5601(1987)?|ksx1001)$/, 'euc-kr'],
  [/^(cp936|gbk|gb2312(80|1980)?|euccn)$/, 'gbk'],
  [/^(gb18030(2000|2022)?|cp54936)$/, 'gb18030'],
  [/^(cp950|big5(tw)?)$/, 'big5'],
  [/^(koi8r|cp20866)$/, 'koi8-r'],
  [/^(koi8u|cp21866)$/, 'koi8-u'],
  [/^cp866$/, 'ibm866'],
  [/^(macroman|cp10000)$/, 'macintosh'],
  [/^(maccyrillic|cp10007)$/, 'x-mac-cyrillic'],
];

function known(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The name that `TextDecoder` has for an encoding, from one that the web, Java, Python or Windows has for it. */
export function encodingNamed(label: string): string | undefined {
  const bare = label
    .toLowerCase()
    .replace(/^x-|[-_.]/g, '')
    .replace(/^(?:windows|mswin|win|ms|ibm)(?=\d+c?$)/, 'cp');
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  return known(label) ?? known(label.replaceAll('_', '-')) ?? (alias && known(bare.replace(...alias)));
}
