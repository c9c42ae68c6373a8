import type { MedusaContainer } from "@medusajs/framework/types"
import { createShippingProfilesWorkflow } from "@medusajs/medusa/core-flows"
import { list } from "../../../onboarding/store/list"

/** Answers the id of the default shipping profile. */
export async function ensureShippingProfile(container: MedusaContainer): Promise<string> {
  const profiles = await list<{ id: string; type: string }>(container, "shipping_profile", { fields: ["id", "type"] })
  const profile = profiles.find(({ type }) => type === "default") ?? profiles.at(0)
  if (profile) return profile.id
  const { result } = await createShippingProfilesWorkflow(container).run({
    input: { data: [{ name: "Default Shipping Profile", type: "default" }] },
  })
  return result[0].id
}
