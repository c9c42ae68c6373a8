const UNSPACED = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => `\\p{Script=${script}}`)
  .join("")
/** Unicode gives Japanese's long-vowel mark to no script. */
const UNSPACED_RUN = new RegExp(`([${UNSPACED}ー]+)`, "u")

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" }
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g

/** Lower case without accents or punctuation: `Crème-Brûlée` is `creme brulee`. The database's locale plays no part. */
export function foldText(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS, "")
    .normalize("NFC")
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN[letter])
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, " ")
    .trim()
}

function pairsOf(letters: string[]): string[] {
  return letters.slice(1).map((letter, index) => letters[index] + letter)
}

function termsOf(text: string, split: (letters: string[]) => string[]): string[] {
  return foldText(text)
    .split(UNSPACED_RUN)
    .flatMap((part, index) => (index % 2 ? split([...part]) : part.split(" ")))
    .filter(Boolean)
}

/** The words to index. A script without spaces gives each character, and each pair of neighbours. */
export function indexTerms(text: string): string[] {
  return termsOf(text, (letters) => [...letters, ...pairsOf(letters)])
}

/** The words to look for, all of which a match must have. */
export function queryTerms(text: string): string[] {
  return termsOf(text, (letters) => (letters.length > 1 ? pairsOf(letters) : letters))
}

/** Whether a typo in the word can be told from another word. */
export function isCorrectable(word: string): boolean {
  return /^\p{L}{3,30}$/u.test(word) && !UNSPACED_RUN.test(word)
}

/** The word, and the word without each of its letters. Two words that are one typo apart share one of these. */
export function nearForms(word: string): string[] {
  const letters = [...word]
  return [...new Set([word, ...letters.map((_, index) => letters.toSpliced(index, 1).join(""))])]
}
