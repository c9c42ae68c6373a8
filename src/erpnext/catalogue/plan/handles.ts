function slug(text: string): string {
  return text
    .toLowerCase()
    .replaceAll("ß", "ss")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{Ll}\p{Lo}\p{Lm}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
}

/** The handles to try, in order: the title alone, then with each of the further names added. */
export function handlesFor(title: string, ...names: string[]): string[] {
  return [title, ...names.map((name) => `${title} ${name}`)].map(slug).filter(Boolean)
}

/** Also marks it as taken. */
export function takeHandle(candidates: string[], taken: Set<string>): string {
  const last = candidates.at(-1) ?? "item"
  let handle = candidates.find((candidate) => !taken.has(candidate)) ?? last
  for (let number = 2; taken.has(handle); number++) handle = `${last}-${number}`
  taken.add(handle)
  return handle
}
