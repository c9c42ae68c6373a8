// Medusa's builds copy no assets out of src, but they do emit imported JSON. `npm run sample-pictures` writes this file.
import rendered from "./rendered-pictures.json"

const PICTURES = new Map<string, string>(Object.entries(rendered))

export function readPicture(file: string): Buffer | undefined {
  const base64 = PICTURES.get(file)
  return base64 ? Buffer.from(base64, "base64") : undefined
}
