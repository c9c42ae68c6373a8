import { PREVIEW_PARAM } from "@design/preview-protocol"
import type { ReactNode } from "react"
import { localizeHref } from "@/lib/links"
import { getVisit } from "@/lib/visit"

/** A browser replaces the query of a GET form's address with its fields, so what must stay has to be one of them. */
export async function queryForm(path: string, kept: string[][]): Promise<{ action: string; fields: ReactNode }> {
  const { previewToken, ...visit } = await getVisit()
  const pairs = previewToken ? [...kept, [PREVIEW_PARAM, previewToken]] : kept
  return {
    action: localizeHref(path, visit),
    fields: pairs.map(([name, value], index) => <input key={index} type="hidden" name={name} value={value} />),
  }
}
