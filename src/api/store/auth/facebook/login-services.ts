import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import type { LoginServices } from "../../../../providers/facebook-auth/finish-login"
import { requireFacebookOptions } from "../../../../providers/facebook-auth/options"

export function loginServices(container: MedusaContainer): LoginServices {
  return {
    options: requireFacebookOptions(container),
    cache: container.resolve(Modules.CACHE),
    locking: container.resolve(Modules.LOCKING),
    logger: container.resolve(ContainerRegistrationKeys.LOGGER),
  }
}
