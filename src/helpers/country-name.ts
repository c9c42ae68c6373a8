const names = new Intl.DisplayNames("en", { type: "region" })

export function countryName(code: string): string {
  return (/^[a-z]{2}$/i.test(code) && names.of(code.toUpperCase())) || code
}
