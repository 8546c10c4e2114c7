import type { Translations } from './fence.ts';

type SharedKey = 'copied' | 'copyFailed' | 'textVersion';

// Model-translated from the English.
const SHARED: Record<string, Record<string, string>> = {
  ar: { copied: 'تم النسخ', copyFailed: 'تعذّر النسخ', textVersion: 'النسخة النصية' },
  ca: { copied: 'Copiat', copyFailed: 'No s’ha pogut copiar', textVersion: 'Versió en text' },
  cs: {
    copied: 'Zkopírováno',
    copyFailed: 'Kopírování se nezdařilo',
    textVersion: 'Textová verze',
  },
  da: { copied: 'Kopieret', copyFailed: 'Kunne ikke kopiere', textVersion: 'Tekstversion' },
  de: { copied: 'Kopiert', copyFailed: 'Kopieren fehlgeschlagen', textVersion: 'Textfassung' },
  el: { copied: 'Αντιγράφηκε', copyFailed: 'Η αντιγραφή απέτυχε', textVersion: 'Έκδοση κειμένου' },
  es: { copied: 'Copiado', copyFailed: 'No se pudo copiar', textVersion: 'Versión en texto' },
  fa: { copied: 'کپی شد', copyFailed: 'کپی انجام نشد', textVersion: 'نسخهٔ متنی' },
  fi: { copied: 'Kopioitu', copyFailed: 'Kopiointi epäonnistui', textVersion: 'Tekstiversio' },
  fr: { copied: 'Copié', copyFailed: 'Échec de la copie', textVersion: 'Version texte' },
  gl: { copied: 'Copiado', copyFailed: 'Non se puido copiar', textVersion: 'Versión en texto' },
  he: { copied: 'הועתק', copyFailed: 'ההעתקה נכשלה', textVersion: 'גרסת טקסט' },
  hi: { copied: 'कॉपी हो गया', copyFailed: 'कॉपी नहीं हो सका', textVersion: 'टेक्स्ट संस्करण' },
  hu: { copied: 'Másolva', copyFailed: 'Nem sikerült másolni', textVersion: 'Szöveges változat' },
  id: { copied: 'Tersalin', copyFailed: 'Gagal menyalin', textVersion: 'Versi teks' },
  is: { copied: 'Afritað', copyFailed: 'Ekki tókst að afrita', textVersion: 'Textaútgáfa' },
  it: { copied: 'Copiato', copyFailed: 'Copia non riuscita', textVersion: 'Versione testuale' },
  ja: { copied: 'コピーしました', copyFailed: 'コピーできませんでした', textVersion: 'テキスト版' },
  ko: { copied: '복사 완료', copyFailed: '복사하지 못했습니다', textVersion: '텍스트 버전' },
  lv: { copied: 'Nokopēts', copyFailed: 'Neizdevās nokopēt', textVersion: 'Teksta versija' },
  mk: { copied: 'Копирано', copyFailed: 'Копирањето не успеа', textVersion: 'Текстуална верзија' },
  nb: { copied: 'Kopiert', copyFailed: 'Kunne ikke kopiere', textVersion: 'Tekstversjon' },
  nl: { copied: 'Gekopieerd', copyFailed: 'Kopiëren mislukt', textVersion: 'Tekstversie' },
  pl: {
    copied: 'Skopiowane',
    copyFailed: 'Nie udało się skopiować',
    textVersion: 'Wersja tekstowa',
  },
  pt: { copied: 'Copiado', copyFailed: 'Não foi possível copiar', textVersion: 'Versão em texto' },
  ro: { copied: 'Copiat', copyFailed: 'Nu s-a putut copia', textVersion: 'Versiune text' },
  ru: {
    copied: 'Скопировано',
    copyFailed: 'Не удалось скопировать',
    textVersion: 'Текстовая версия',
  },
  sk: { copied: 'Skopírované', copyFailed: 'Kopírovanie zlyhalo', textVersion: 'Textová verzia' },
  sv: { copied: 'Kopierat', copyFailed: 'Kunde inte kopiera', textVersion: 'Textversion' },
  th: { copied: 'คัดลอกแล้ว', copyFailed: 'คัดลอกไม่สำเร็จ', textVersion: 'ฉบับข้อความ' },
  tr: { copied: 'Kopyalandı', copyFailed: 'Kopyalanamadı', textVersion: 'Metin sürümü' },
  uk: {
    copied: 'Скопійовано',
    copyFailed: 'Не вдалося скопіювати',
    textVersion: 'Текстова версія',
  },
  vi: { copied: 'Đã sao chép', copyFailed: 'Không thể sao chép', textVersion: 'Bản văn bản' },
  zh: { copied: '已复制', copyFailed: '复制失败', textVersion: '文字版' },
  'zh-TW': { copied: '已複製', copyFailed: '複製失敗', textVersion: '文字版' },
};

/** Completes a feature's translations with the UI strings that several features have in common. */
export function withSharedLabels<Labels extends Record<string, string>>(
  en: Labels,
  others: Record<string, Omit<Labels, SharedKey> & Partial<Labels>>,
): Translations<Labels> {
  const completed = Object.entries(others).map(([language, own]) => {
    const all: Partial<Labels> = { ...SHARED[language], ...own };
    return [language, Object.fromEntries(Object.keys(en).map((key) => [key, all[key]]))];
  });
  return { en, ...Object.fromEntries(completed) };
}
