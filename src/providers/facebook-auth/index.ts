import { ModuleProvider, Modules } from "@medusajs/framework/utils"
import { FacebookAuthProviderService } from "./service"

export { FacebookAuthProviderService }
export type { FacebookOptionsInput } from "./options"

export default ModuleProvider(Modules.AUTH, { services: [FacebookAuthProviderService] })
