import type { ExecArgs } from "@medusajs/framework/types"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { seedSampleShopWorkflow } from "../workflows/sample-shop/seed-sample-shop"

export default async function seedSampleShop({ container }: ExecArgs): Promise<void> {
  const { result } = await seedSampleShopWorkflow(container).run()
  const logger = container.resolve(ContainerRegistrationKeys.LOGGER)
  logger.info(`The sample shop is ready, with ${result.product_ids.length} products.`)
}
