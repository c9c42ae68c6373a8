import { printParseErrorCode, type ParseErrorCode } from "jsonc-parser"

const ADVICE: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "this is not JSON. Put names and text in double quotes.",
  InvalidNumberFormat: "this number is not written correctly.",
  UnexpectedEndOfNumber: "this number is not finished.",
  PropertyNameExpected: "a name in double quotes should come here.",
  ValueExpected: "a value is missing here.",
  ColonExpected: "a colon is missing before this.",
  CommaExpected: "a comma or a closing bracket is missing before this.",
  CloseBraceExpected: "a closing } is missing here.",
  CloseBracketExpected: "a closing ] is missing here.",
  EndOfFileExpected: "the design has already ended. Remove this, or a closing bracket before it.",
  UnexpectedEndOfComment: "this comment is never closed. End it with */.",
  UnexpectedEndOfString: "this text has no closing quote on its line. Write a line break as \\n.",
  InvalidUnicode: "\\u must be followed by four hexadecimal digits. Write a backslash as \\\\.",
  InvalidEscapeCharacter: "this text has a lone backslash. Write a backslash as \\\\.",
  InvalidCharacter: "this text holds a tab or another control character. Write a tab as \\t.",
}

export function syntaxAdvice(code: ParseErrorCode, character: string): string {
  const name = printParseErrorCode(code)
  if (name === "InvalidSymbol" && /['‘’“”„]/.test(character)) return 'use straight double quotes (") here.'
  if (name === "InvalidSymbol" && character === "`") return "remove the ``` lines around the JSON."
  if (name === "InvalidSymbol" && /[\s\p{C}]/u.test(character))
    return "there is an invisible character here. Delete it."
  return ADVICE[name] ?? "this is not valid JSON."
}
