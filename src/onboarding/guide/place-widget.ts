import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { withGuideOnTop } from "./widget-layout"

type Input = { zone: string; user_id: string }

async function placeWidget(container: MedusaContainer, { zone, user_id }: Input): Promise<void> {
  const settings = container.resolve(Modules.SETTINGS)
  const shared = withGuideOnTop((await settings.getSystemDefaultLayoutConfiguration(zone))?.configuration.widgets)
  if (shared) await settings.setSystemDefaultLayoutConfiguration(zone, { widgets: shared })

  const [own] = await settings.listLayoutConfigurations({ zone, user_id }, { take: 1 })
  const personal = own && withGuideOnTop(own.configuration.widgets)
  if (personal) await settings.setLayoutConfiguration(zone, user_id, { widgets: personal })
}

/** Medusa draws a widget under the page's own content unless the page's layout says otherwise. */
export function placeGuideOnTop(container: MedusaContainer, input: Input): Promise<void> {
  return container
    .resolve(Modules.LOCKING)
    .execute(`onboarding:layout:${input.zone}`, () => placeWidget(container, input))
}
