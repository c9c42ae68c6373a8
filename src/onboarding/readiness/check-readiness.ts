import type { MedusaContainer } from "@medusajs/framework/types"
import { checkInventory } from "./checks/inventory"
import { checkKey } from "./checks/key"
import { checkPayment } from "./checks/payment"
import { checkProducts } from "./checks/products"
import { checkRegions, checkTax } from "./checks/regions"
import { checkShipping } from "./checks/shipping"
import { checkShippingProfiles } from "./checks/shipping-profiles"
import { describe, isOffer, isWaiting, problemId } from "./describe"
import { type Snapshot, takeSnapshot } from "./snapshot"
import { CHECK_TEXT } from "./text"
import { ADMIN_PREFIX, type Check, CHECK_IDS, type CheckId, type Finding, type Readiness } from "./types"

const CHECKS: Record<CheckId, { path: string; run: (snapshot: Snapshot) => Finding[] | Promise<Finding[]> }> = {
  region: { path: "/settings/regions", run: checkRegions },
  publishable_key: { path: "/settings/publishable-api-keys", run: checkKey },
  products: { path: "/products", run: checkProducts },
  inventory: { path: "/inventory", run: checkInventory },
  shipping: { path: "/settings/locations", run: checkShipping },
  shipping_profile: { path: "/settings/locations/shipping-profiles", run: checkShippingProfiles },
  payment: { path: "/settings/regions", run: checkPayment },
  tax: { path: "/settings/tax-regions", run: checkTax },
}

async function runCheck(id: CheckId, snapshot: Snapshot): Promise<Finding[]> {
  // Channels that share a location find the same fault with it.
  const findings = [...new Map((await CHECKS[id].run(snapshot)).map((it) => [problemId(it), it])).values()]
  return findings.every(isWaiting) ? findings : findings.filter((finding) => !isWaiting(finding))
}

export async function findProblems(snapshot: Snapshot): Promise<Finding[]> {
  const findings = await Promise.all(CHECK_IDS.map((id) => runCheck(id, snapshot)))
  return findings.flat().filter((finding) => !isWaiting(finding))
}

export async function checkReadiness(container: MedusaContainer): Promise<Readiness> {
  const snapshot = await takeSnapshot(container)
  const checks = await Promise.all(
    CHECK_IDS.map(async (id): Promise<Check> => {
      const findings = await runCheck(id, snapshot)
      const problems = findings.map(describe)
      return {
        id,
        ok: findings.every(isOffer),
        is_waiting: findings.some(isWaiting),
        message: problems.map(({ message }) => message).join(" ") || CHECK_TEXT[id].ok,
        link: problems.at(0)?.link ?? ADMIN_PREFIX + CHECKS[id].path,
        problems,
      }
    }),
  )
  return { ready: checks.every((check) => check.ok), checks }
}
