import { MAX_NAME_LENGTH } from "../limits"

export function designFileName(name: string): string {
  return `${name.replace(/[\\/:*?"<>|\p{C}]+/gu, "-")}.json`
}

export function designNameOf(fileName: string): string {
  return fileName
    .replace(/\.(?:jsonc?|txt)$/i, "")
    .replace(/\p{Cc}+/gu, " ")
    .slice(0, MAX_NAME_LENGTH)
    .toWellFormed()
    .trim()
}
