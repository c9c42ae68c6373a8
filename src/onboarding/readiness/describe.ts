import { createInstance } from "i18next"
import { PROBLEM_TEXT, REPAIR_TEXT } from "./text"
import { ADMIN_PREFIX, type Finding, type Problem } from "./types"

const english = createInstance()
void english.init({
  lng: "en",
  initAsync: false,
  interpolation: { escapeValue: false },
  resources: { en: { translation: { problems: PROBLEM_TEXT, repairs: REPAIR_TEXT } } },
})

export function problemId({ code, about = [] }: Finding): string {
  return [code, ...about].join(":")
}

export function isWaiting({ code }: Finding): boolean {
  return code.startsWith("waits_for_")
}

/** An offer is listed with its repair, but the store is ready without it. */
export function isOffer({ code }: Finding): boolean {
  return code.startsWith("offer_")
}

export function describe(finding: Finding): Problem {
  const { code, params = {}, path, repair } = finding
  return {
    id: problemId(finding),
    code,
    params,
    message: english.t(`problems.${code}`, params),
    link: ADMIN_PREFIX + path,
    repair: repair ? { type: repair.type, message: english.t(`repairs.${repair.type}`, params) } : null,
  }
}
