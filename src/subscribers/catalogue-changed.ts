import type { SubscriberArgs, SubscriberConfig } from "@medusajs/framework"
import { noteChange } from "../catalogue/changes/follow-changes"
import { SOURCE_OF_EVENT } from "../catalogue/changes/sources"

type Change = { id?: string | string[]; price_set_ids?: string[] }

export const config: SubscriberConfig = { event: [...SOURCE_OF_EVENT.keys()] }

export default async function catalogueChanged({ event, container }: SubscriberArgs<Change>): Promise<void> {
  const source = SOURCE_OF_EVENT.get(event.name)
  if (source) await noteChange(container, source, [event.data.price_set_ids ?? event.data.id ?? []].flat())
}
