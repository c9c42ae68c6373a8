/** Whether a path stays on the site that it is resolved against. Browsers read "\" as "/" and skip tabs and newlines. */
export function isReturnPath(value: unknown): value is string {
  if (typeof value !== "string" || value.length > 1000 || !/^\/(?!\/)[^\\\s\p{Cc}]*$/u.test(value)) return false
  // "/.//example.com" becomes "//example.com" once its dots are resolved.
  return !new URL(value, "http://localhost").pathname.startsWith("//")
}
