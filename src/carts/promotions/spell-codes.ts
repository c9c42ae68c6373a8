import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, PromotionStatus } from "@medusajs/framework/utils"

const MAX_LOOKUPS = 10

const fold = (code: string): string => code.trim().toUpperCase()

async function spell(container: MedusaContainer, typed: string, preferred: string[]): Promise<string> {
  const trimmed = typed.trim()
  // PostgreSQL folds only the letters of its locale, so every other character is left open here and compared below.
  const pattern = trimmed.replace(/[^a-z0-9-]/giu, "_")
  const filters = {
    $or: [{ code: { $ilike: pattern } }, { code: { $ilike: `${pattern} ` } }, { code: { $ilike: ` ${pattern}` } }],
  }
  const found = await container.resolve(Modules.PROMOTION).listPromotions(filters, { select: ["code", "status"] })
  const alike = found.filter(({ code }) => fold(code ?? "") === fold(typed))
  const match =
    alike.find(({ code }) => code === typed) ??
    alike.find(({ code }) => code === trimmed) ??
    alike.find(({ code }) => preferred.includes(code ?? "")) ??
    alike.find(({ status }) => status === PromotionStatus.ACTIVE) ??
    alike.at(0)
  return match?.code ?? typed
}

/** The codes as the merchant spelled them: " spring" gives "SPRING". An unknown one stays as it was typed. */
export function spellCodes(container: MedusaContainer, typed: string[], preferred: string[]): Promise<string[]> {
  return Promise.all(typed.map((code, index) => (index < MAX_LOOKUPS ? spell(container, code, preferred) : code)))
}
