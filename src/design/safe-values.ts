const ABSOLUTE_URL = /^https?:\/\/[^/\s]/i
const CONTACT_URL = /^(?:mailto|tel):\S/i
// A colon before the first slash would start a scheme, and two slashes would start another host.
const RELATIVE_URL = /^(?!\/\/)[^:/?#]*(?:[/?#]|$)/
// Browsers drop control characters and leading spaces, and read a backslash as a slash.
const MISREAD_BY_BROWSERS = /^\s|[\\\p{Cc}]/u

export function isSafeImageUrl(url: string): boolean {
  return !MISREAD_BY_BROWSERS.test(url) && (ABSOLUTE_URL.test(url) || RELATIVE_URL.test(url))
}

export function isSafeLink(url: string): boolean {
  return isSafeImageUrl(url) || (CONTACT_URL.test(url) && !MISREAD_BY_BROWSERS.test(url))
}

const CLASS_CHARACTERS = /^[\w:/.%#()[\],!*+=&>~@'-]+$/
const LOADS_OR_COMMENTS = /(?:url|src|image|image-set|expression)\(|@import|\/\*|\*\//i
const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]" }

function isBalanced(name: string): boolean {
  const expected: string[] = []
  for (const character of name.replace(/'[^']*'/g, "")) {
    const closer = CLOSERS[character]
    if (closer) expected.push(closer)
    else if (")]'".includes(character) && expected.pop() !== character) return false
  }
  return expected.length === 0
}

/** A Tailwind class that cannot leave its own rule, close a style element or load anything. */
export function isSafeClass(name: string): boolean {
  return CLASS_CHARACTERS.test(name) && !LOADS_OR_COMMENTS.test(name) && isBalanced(name)
}

export function splitClasses(className: string): string[] {
  return className.split(/\s+/).filter(Boolean)
}

export const HEX_COLOR = /^#(?:[0-9a-fA-F]{3}|[0-9a-fA-F]{6})$/
