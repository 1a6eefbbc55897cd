// `Encoding::UTF_8` and the rest. The names are spelled out so that the linker can tell which are used.
import { constant } from "../../dispatch/define.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { binary, EncodingClass, type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { frozenString } from "../../values/interning.ts";
import { encodingRegistry } from "./registry.ts";

constant(EncodingClass, "UTF_8", () => utf8);
constant(EncodingClass, "US_ASCII", () => usAscii);
constant(EncodingClass, "ASCII", () => usAscii);
constant(EncodingClass, "BINARY", () => binary);
constant(EncodingClass, "ASCII_8BIT", () => binary);
constant(EncodingClass, "UNICODE_VERSION", () => frozenString("17.0.0", usAscii));

function encodingOfConstant(name: string): REncoding {
  const { encodings } = encodingRegistry();
  return [...encodings].find(([key]) => key.replace(/\W/g, "_") === name.toUpperCase())![1];
}

function encodingConstants(owner: RModule, names: string): void {
  for (const name of names.split(" ")) constant(owner, name, () => encodingOfConstant(name));
}

encodingConstants(EncodingClass, "ANSI_X3_4_1968 BIG5 BIG5_HKSCS BIG5_HKSCS_2008 BIG5_UAO Big5 Big5_HKSCS");
encodingConstants(EncodingClass, "Big5_HKSCS_2008 Big5_UAO CESU_8 CP1250 CP1251 CP1252 CP1253 CP1254");
encodingConstants(EncodingClass, "CP1255 CP1256 CP1257 CP1258 CP437 CP50220 CP50221 CP51932 CP65000");
encodingConstants(EncodingClass, "CP65001 CP720 CP737 CP775 CP850 CP852 CP855 CP857 CP860 CP861 CP862");
encodingConstants(EncodingClass, "CP863 CP864 CP865 CP866 CP869 CP874 CP878 CP932 CP936 CP949 CP950 CP951");
encodingConstants(EncodingClass, "CSWINDOWS31J CsWindows31J EBCDIC_CP_US EMACS_MULE EUCCN EUCJP EUCJP_MS");
encodingConstants(EncodingClass, "EUCKR EUCTW EUC_CN EUC_JISX0213 EUC_JIS_2004 EUC_JP EUC_JP_MS EUC_KR");
encodingConstants(EncodingClass, "EUC_TW Emacs_Mule EucCN EucJP EucJP_ms EucKR EucTW GB12345 GB18030");
encodingConstants(EncodingClass, "GB1988 GB2312 GBK IBM037 IBM437 IBM720 IBM737 IBM775 IBM850 IBM852");
encodingConstants(EncodingClass, "IBM855 IBM857 IBM860 IBM861 IBM862 IBM863 IBM864 IBM865 IBM866 IBM869");
encodingConstants(EncodingClass, "ISO2022_JP ISO2022_JP2 ISO8859_1 ISO8859_10 ISO8859_11 ISO8859_13");
encodingConstants(EncodingClass, "ISO8859_14 ISO8859_15 ISO8859_16 ISO8859_2 ISO8859_3 ISO8859_4 ISO8859_5");
encodingConstants(EncodingClass, "ISO8859_6 ISO8859_7 ISO8859_8 ISO8859_9 ISO_2022_JP ISO_2022_JP_2");
encodingConstants(EncodingClass, "ISO_2022_JP_KDDI ISO_8859_1 ISO_8859_10 ISO_8859_11 ISO_8859_13");
encodingConstants(EncodingClass, "ISO_8859_14 ISO_8859_15 ISO_8859_16 ISO_8859_2 ISO_8859_3 ISO_8859_4");
encodingConstants(EncodingClass, "ISO_8859_5 ISO_8859_6 ISO_8859_7 ISO_8859_8 ISO_8859_9 KOI8_R KOI8_U");
encodingConstants(EncodingClass, "MACCENTEURO MACCROATIAN MACCYRILLIC MACGREEK MACICELAND MACJAPAN");
encodingConstants(EncodingClass, "MACJAPANESE MACROMAN MACROMANIA MACTHAI MACTURKISH MACUKRAINE");
encodingConstants(EncodingClass, "MacCentEuro MacCroatian MacCyrillic MacGreek MacIceland MacJapan");
encodingConstants(EncodingClass, "MacJapanese MacRoman MacRomania MacThai MacTurkish MacUkraine PCK");
encodingConstants(EncodingClass, "SHIFT_JIS SJIS SJIS_DOCOMO SJIS_DoCoMo SJIS_KDDI SJIS_SOFTBANK");
encodingConstants(EncodingClass, "SJIS_SoftBank STATELESS_ISO_2022_JP STATELESS_ISO_2022_JP_KDDI Shift_JIS");
encodingConstants(EncodingClass, "Stateless_ISO_2022_JP Stateless_ISO_2022_JP_KDDI TIS_620 UCS_2BE UCS_4BE");
encodingConstants(EncodingClass, "UCS_4LE UTF8_DOCOMO UTF8_DoCoMo UTF8_KDDI UTF8_MAC UTF8_SOFTBANK");
encodingConstants(EncodingClass, "UTF8_SoftBank UTF_16 UTF_16BE UTF_16LE UTF_32 UTF_32BE UTF_32LE UTF_7");
encodingConstants(EncodingClass, "UTF_8_HFS UTF_8_MAC WINDOWS_1250 WINDOWS_1251 WINDOWS_1252 WINDOWS_1253");
encodingConstants(EncodingClass, "WINDOWS_1254 WINDOWS_1255 WINDOWS_1256 WINDOWS_1257 WINDOWS_1258");
encodingConstants(EncodingClass, "WINDOWS_31J WINDOWS_874 Windows_1250 Windows_1251 Windows_1252");
encodingConstants(EncodingClass, "Windows_1253 Windows_1254 Windows_1255 Windows_1256 Windows_1257");
encodingConstants(EncodingClass, "Windows_1258 Windows_31J Windows_874");
