import { DesignError, positionAt } from "../design-error"

const SAVE_AS_UTF8 = "Save the file with the encoding UTF-8, then try again."

/** JSON starts with an ASCII character, so zero bytes give UTF-16 away even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be"
  return "utf-8"
}

/** Never guesses a legacy code page: a wrong guess would quietly change the merchant's words. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  const text = new TextDecoder(encoding).decode(bytes)
  if (text.slice(0, 8).includes("\0")) {
    throw new DesignError("syntax", `This is not a text file in UTF-8 or UTF-16. ${SAVE_AS_UTF8}`)
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const position = positionAt(text, text.indexOf("\uFFFD"))
    throw new DesignError("syntax", `this character is neither UTF-8 nor UTF-16. ${SAVE_AS_UTF8}`, { position })
  }
}
