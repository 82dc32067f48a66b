package org.hornbench.formats.internal.patterntable;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts the headings of other languages and programs into the few English words that the reader goes by. */
final class Vocabulary {
    private static final int LONGEST = 400;

    /** Each word, then what stands for it: whole words without accents, and after a colon any part of a word. */
    private static final Map<String, Pattern> WORDS = compile(
            "crosspol",
            "cruzad[ao]|croisee?|incrociata|contrapolar\\w*|kreuz\\w*|crosspolari\\w*|crpol|cxpol:交叉极化|交差偏波|кросс",
            "copol",
            "kopolar\\w*|copolar\\w+|copolarisee?:主极化|共极化|主偏波",
            "theta",
            "(?<!\\d)th|teta|tetha|thetas|tht|zenith?|zenital|cenit|za|colatitude|тета:θ|ϑ|天顶角|天頂角",
            "phi",
            "fi|phis|фи:φ|ϕ",
            "azimuth",
            "az|azi|azim|azm|azimut\\w*|acimut|azymut|bearing|heading|pan|yaw|азимут:方位角|方位|방위각",
            "elevation",
            "el|ele|elv|elev|eleva[ctz]\\w*|elewacja|pitch|altitude|угол места:俯仰角|仰角|고각",
            "angle",
            "angles|angul\\w*|angol[oi]|\\w*winkel|hoek|vinkel|kulma|kat|uhel|uhol|aci|sudut|goc|szog"
                    + "|unghi|rotation|rotacion|rot|orientation|direction|drehscheibe|turntable|угол|кут|γωνια:角度|각도",
            "deg",
            "degs|degr|degre|degrees?|degres|grad|grados?|graus?|gradi|graden"
                    + "|stopnie|derece|derajat|град|градус\\w*:°|º|度",
            "rad",
            "rads|radians?|radian[eo]s|radianti|рад:弧度",
            "frequency",
            "freq\\w*|frecuencia|frek\\w*|frq|messfrequenz|czestotliwosc|частота:频率|頻率|周波数|주파수",
            "gain",
            "gains|ganancia|ganho|guadagno|gewinn|kazanc|zysk|zisk|grlz|усиление|ку:增益|利得|이득",
            "directivity",
            "directivi\\w+|diretividade|direttivita|richtfaktor|кнд:方向性系数|指向性",
            "power",
            "pow|pwr|poten[ct]ia|potenza|puissance|\\w*leistung|vermogen|moc|vykon|guc|daya|мощность:功率|電力|전력",
            "level",
            "lvl|nivel|niveau|livello|\\w*pegel|poziom|messwert|wert|valor|valeur|values?"
                    + "|reading|lectura|medida|senal|sinal|уровень:电平|レベル|강도|强度|強度",
            "amplitude",
            "amp|ampl|amplitud\\w*|ampiezza|mag|magn|magnitud\\w*|abs|betrag|modul[oe]|амплитуда:幅度|幅值|振幅",
            "field",
            "feld\\w*|campo|champ|efield|поле:场强|電界",
            "phase",
            "pha|phs|ph|phases|fase|faz[ae]?|arg|cang|фаза:相位|位相|위상",
            "re",
            "real|reale|reelle?|realteil:实部",
            "im",
            "imag\\w*|img:虚部",
            "plane",
            "plano?|piano|ebene|vlak|плоскость:平面|面",
            "pol",
            "polari[sz]\\w*|probe|поляризация:极化|偏波",
            "loss",
            "attenuation|atten|att|atenua\\w*|d[ae]+mpfung|pathloss|perdidas?:衰减",
            "linear",
            "lin|lineal|lineaire|lineare:线性",
            "time",
            "zeit|tiempo|tempo|temps|timestamp|date|datetime|fecha|время:时间|時間",
            "db",
            "дб|decibels?",
            "dbm",
            "дбм",
            "dbi",
            "дби",
            "ghz",
            "ггц",
            "mhz",
            "мгц");

    /** Where a capital starts a word, but for those of "dB" and of HFSS's "rE". */
    private static final String CAMEL_CASE = "(?<=\\p{Ll}{2})(?=\\p{Lu})(?!(?<=d)B)"
            + "|(?<=\\p{Lu})(?<!\\brE)(?=\\p{Lu}\\p{Ll}{2})|(?<=\\b[EHV])(?=(Re|Im)\\b)|(?<=\\d)(?=\\p{Lu}\\p{Ll}{2})";

    private static final Pattern MARKS = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{M}+");
    private static final Pattern JOINED_UNIT =
            Pattern.compile("(?<=\\p{L}{3})(?=(db[imd]?c?|deg|[mg]hz)(?!\\p{L}))|(?<=theta|phi|s21"
                    + "|s12|hcp)(?=real|imag|phase|mag|amp|abs|(re|im)\\b)|(?<=theta|phi|angle)(?=rad"
                    + "|\\d)|(?<=gain|power|level|azimuth|elevation|frequency)(?=\\d)");

    private Vocabulary() {}

    private static Map<String, Pattern> compile(String... pairs) {
        Map<String, Pattern> words = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            String[] forms = pairs[i + 1].replace("\\w", "\\p{L}").split(":");
            words.put(
                    pairs[i],
                    Pattern.compile(
                            "(?<!\\p{L})(?:" + forms[0] + ")(?!\\p{L})" + (forms.length > 1 ? "|" + forms[1] : "")));
        }
        return words;
    }

    /** Returns a text in lower case with its words replaced, and its numbers and punctuation as they were. */
    static String translate(String text) {
        String spaced = text.substring(0, Math.min(text.length(), LONGEST)).replaceAll(CAMEL_CASE, " ");
        String plain = MARKS.matcher(Normalizer.normalize(spaced.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("")
                .replace('ı', 'i')
                .replace('−', '-');
        plain = JOINED_UNIT
                .matcher(Normalizer.normalize(plain, Normalizer.Form.NFC))
                .replaceAll(" ")
                .replaceAll("(?<![a-z])x[- _]?pol(ar\\p{L}*)?", "crosspol")
                .replaceAll("(?<![a-z])(co|cross)[- _]pol(ar\\p{L}*)?", "$1pol");
        for (Map.Entry<String, Pattern> word : WORDS.entrySet()) {
            plain = word.getValue().matcher(plain).replaceAll(" " + word.getKey() + " ");
        }
        return plain.replaceAll("\\s+", " ").strip();
    }
}
