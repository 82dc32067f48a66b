package org.hornbench.formats.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * The encodings that came before UTF-8, and the choice among them. Each reads the same bytes, and the reading is costed
 * in bits as −log₂ of its rough probability in that encoding's language. The national standards put the frequent
 * characters in blocks of their own, so a character's bytes tell how rare it is: a block of n characters that makes up
 * the share p of running text costs log₂(n/p) for each.
 */
public enum LegacyEncoding {
    WESTERN("Windows-1252", "windows-1252"),
    CYRILLIC("Windows-1251", "windows-1251"),
    SHIFT_JIS("Shift_JIS", "windows-31j"),
    EUC_JP("EUC-JP", "EUC-JP"),
    GBK("GBK", "GBK"),
    BIG5("Big5", "x-windows-950"),
    EUC_KR("EUC-KR", "x-windows-949");

    /** A reading that is 2⁶ times less likely than the best is no rival to it. */
    private static final double CERTAIN_BITS = 6;

    /** Western text is the commonest, and so has this start on the others. */
    private static final double WESTERN_LEAD_BITS = 5;

    /** What an ASCII byte costs. It counts because the second byte of a wide character may be one. */
    private static final double ASCII_BITS = 5;

    /** About the share of a text that its language's list of frequent characters covers. */
    private static final double FREQUENT_SHARE = 0.7;

    private static final double FREQUENT_BITS = 9;
    private static final double COMMON_BITS = 13.5;
    private static final double RARE_BITS = 21;

    /** A sign after a digit is most often a unit. */
    private static final double UNIT_BITS = 2;

    /** For what words seldom have: a change of script or to upper case within them, or a run of accents. */
    private static final double ODD_BITS = 6;

    // Characters that are frequent in technical text. The last of each language are those of antenna work.
    private static final String CHINESE = "的一是不了在有这中大为上个到以要时来用们生作地于出就分对成会可主发年动同工也能下过子说产"
            + "种面而方后多定行学法所得经十三之进着等部度电力里如水化高自二理起小物现实加量都两体制机当"
            + "使点从业本去把性好应开合还因由其些然前外天四日那平形相全表间样与关各重新线内数正心反明看"
            + "原利比或但质气第向道变条只没结解问意建月公无系最代已通并提直题程展五果料位入常文总次品式"
            + "设及管特件长求头基资边流路级少图接知较将组见计别手角期根论运指几区强放西被做必先回任取据"
            + "处南给色光门即保北造百规热领海口东导器压世金增阶精术极交受联六共收证改清美再采转更单风切"
            + "打白速带安场身例真具万每目至达积示议声报完类八离华名确才科张信节话米整空元况今集温传许步"
            + "群广记需段研界拉且究观越装影算低持音书布复容须际非验连断深难近千周委素技备半列响约支般史"
            + "感便酸历市克何除消构称太准值号率族维划选标写存候毛快效斯院查型按格易置派层片始状育厂京识"
            + "适属圆包火满局照参红细引该铁严首底液德随病失尔配黄推显呈含企望密批项防球英势告台木帮轮注"
            + "远字材排供态封施减树溶止案均武固叶波视仅紧左章早朝续轻服试充源判护司足某差板田降黑范继似"
            + "余曲输修故城送船占右财富职觉画功血飞检吸助升阳互初创抗考投坏策径换未跑留钢曾端站简述副尽"
            + "射冲承独令限阿宣环双请超微让控州良轴找否纪益依优顶础载倒房突坐粉敌略客袁冷胜绝析块剂测丝"
            + "协诉念陈仍罗盐友洋错苦夜刑移频逐靠混母短皮终聚汽村云哪既距卫停喇叭锥纹馈幅驻损耗辐宽仰俯"
            + "暗室仿模仪赫兹贝铝铜槽壁厚這為個時來們於對會發動過說產種後學經進著電裡現實兩體機當點從業"
            + "應開還與關線內數間樣質氣變條沒結問無並題總設長頭資邊級圖較將組見計別論運幾區強據處給門規"
            + "熱領東導壓階術極聯證採轉單風帶場萬達積議聲報類離確張節話況溫傳許廣記觀裝書複須際驗連斷難"
            + "備響約歷構稱準號維劃選標寫層狀廠識適屬圓滿參紅細該鐵嚴隨顯項勢遠態減視僅緊續輕試護範繼輸"
            + "畫飛檢創徑換鋼簡環雙請讓軸優頂載測協錯頻衛錐紋饋駐損輻寬擬儀茲貝鋁銅";
    private static final String JAPANESE = "定波数周測方向角度性利得試験用円錐形開口径長導管給電位相振幅反射特偏指放水平垂直面設計解"
            + "析結果室暗日時年月本分中大小高低標準較校正実値入出力信号受送機器半全交差主軸比損失帯域型"
            + "製作品名前備考料表示図側背後上下左右回転距離単番目条件温者";
    private static final String KOREAN = "이다는의에을를가하고지로한기서사은도리자대시인어수아일정적해부나으전있구보상주제것들그라"
            + "장성과소원동스요만게화위면우치비조연계용공경내무문신여거방유선미중개관세마실진모오생분터"
            + "회안야물바발트학러드려없되했었니습합된할와명데식각간결측파험테혼뿔형향득편폭특반설석값력"
            + "입출준표급및단년월름길패턴빔축손율역온압류료크프레포호작음차양체행재저점교속평직송암께";
    private static final String ACCENTS = "äöüßéèàçñáíóúãêâôåæ";
    private static final String SIGNS = "°µμ±×²³–—‘’“”…§Øøθφλ℃、。，．：；（）・ー～　";

    private final String label;
    private final Charset charset;

    LegacyEncoding(String label, String charset) {
        this.label = label;
        this.charset = Charset.forName(charset);
    }

    /** Returns the name that people know, and that {@code --encoding} takes. */
    public String label() {
        return label;
    }

    /** Returns the encoding as Windows writes it, with that maker's further characters. */
    public Charset charset() {
        return charset;
    }

    /**
     * Returns the likeliest encoding of some lines, and after it those that read otherwise and are nearly as likely.
     */
    public static List<LegacyEncoding> likely(byte[] text) {
        record Reading(LegacyEncoding encoding, String text, double bits) {}
        List<Reading> readings = new ArrayList<>();
        for (LegacyEncoding encoding : values()) {
            try {
                String read = encoding.charset
                        .newDecoder()
                        .decode(ByteBuffer.wrap(text))
                        .toString();
                readings.add(new Reading(encoding, read, encoding.bits(read)));
            } catch (CharacterCodingException e) {
                // these bytes are not of this encoding
            }
        }
        readings.sort(Comparator.comparingDouble(Reading::bits));
        List<LegacyEncoding> likely = new ArrayList<>();
        for (Reading reading : readings) {
            Reading best = readings.getFirst();
            if (likely.isEmpty() || reading.bits < best.bits + CERTAIN_BITS && !reading.text.equals(best.text)) {
                likely.add(reading.encoding);
            }
        }
        // Ordinary Western text has always been read as that, and a mere doubt does not change it.
        if (likely.contains(WESTERN)
                && new String(text, WESTERN.charset)
                        .matches("[\\p{ASCII}\\u00A0«»" + ACCENTS + ACCENTS.toUpperCase(Locale.ROOT) + SIGNS + "]*")) {
            likely.remove(WESTERN);
            likely.addFirst(WESTERN);
        }
        return likely.isEmpty() ? List.of(WESTERN) : List.copyOf(likely);
    }

    private double bits(String text) {
        double bits = this == WESTERN ? 0 : WESTERN_LEAD_BITS;
        char before = ' ';
        for (char c : text.toCharArray()) {
            bits += c < 0x80 ? ASCII_BITS : Character.isDigit(before) && "°℃λ".indexOf(c) >= 0 ? UNIT_BITS : bits(c);
            if (Character.isLetter(before) && Character.isLetter(c) && (c >= 0x80 || before >= 0x80)) {
                boolean mixed = c < 0x80 || before < 0x80;
                bits += (this == WESTERN ? !mixed : mixed) ? ODD_BITS : 0;
                bits += Character.isLowerCase(before) && Character.isUpperCase(c) ? ODD_BITS : 0;
            }
            bits += this == WESTERN && c == '\\' && before >= 0x80 ? 2 * ODD_BITS : 0; // far likelier a second byte
            before = c;
        }
        return bits;
    }

    private double bits(char c) {
        byte[] bytes = String.valueOf(c).getBytes(charset);
        int lead = bytes[0] & 0xFF;
        boolean national = bytes.length == 2 && (bytes[1] & 0xFF) > 0xA0; // as against Windows' additions
        if (SIGNS.indexOf(c) >= 0) {
            return bytes.length == 1 ? 7 : FREQUENT_BITS;
        }
        return switch (this) {
            case WESTERN -> ACCENTS.indexOf(c) >= 0 ? 6 : Character.isLetter(c) ? 9 : COMMON_BITS;
            case CYRILLIC ->
                "оеаинтсрвл".indexOf(c) >= 0 ? 4 : c >= 'а' && c <= 'я' ? 6 : c >= 'А' && c <= 'Я' ? 7.5 : COMMON_BITS;
            case SHIFT_JIS ->
                bytes.length == 1 ? FREQUENT_BITS : japanese(c, lead <= 0x83 || lead >= 0x88 && lead <= 0x98);
            case EUC_JP -> japanese(c, lead >= 0xA1 && lead <= 0xA3 || lead >= 0xB0 && lead <= 0xCF);
            case GBK -> wide(c, CHINESE, national && (lead >= 0xA1 && lead <= 0xA3 || lead >= 0xB0 && lead <= 0xD7));
            case BIG5 -> wide(c, CHINESE, lead >= 0xA4 && lead <= 0xC6 || c >= '！' && c <= '｝' || c >= '〈' && c <= '】');
            case EUC_KR -> wide(c, KOREAN, national && (lead >= 0xA1 && lead <= 0xA3 || lead >= 0xB0 && lead <= 0xC8));
        };
    }

    private static double japanese(char c, boolean common) {
        return c >= 'ぁ' && c <= 'ヶ' ? 8 : wide(c, JAPANESE, common);
    }

    private static double wide(char c, String frequent, boolean common) {
        return !common
                ? RARE_BITS
                : frequent.indexOf(c) >= 0 ? Math.log(frequent.length() / FREQUENT_SHARE) / Math.log(2) : COMMON_BITS;
    }
}
