import type { TFunction } from "i18next"
import { MAX_NAME_LENGTH } from "../../../design/limits"

export function copyName(t: TFunction, name: string): string {
  return t("list.copyName", { name }).slice(0, MAX_NAME_LENGTH).toWellFormed()
}
