import type { ExecArgs } from "@medusajs/framework/types"
import { readRegions } from "../onboarding/store/read-regions"
import { addCards } from "../workflows/store-setup/steps/ensure-payment"

/** For the demo, in which every region takes cards. */
export default async function addCardPayment({ container }: ExecArgs): Promise<void> {
  await addCards(
    container,
    (await readRegions(container)).map(({ id }) => id),
  )
}
