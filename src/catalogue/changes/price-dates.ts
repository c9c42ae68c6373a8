import type { MedusaContainer } from "@medusajs/framework/types"
import { select } from "../../database/select"
import { schedule } from "../../queue/queue"
import { CATALOGUE_TASKS } from "../names"

/** A list still holds at the very moment of its end. */
const AFTER_MS = 20
/** The nightly repair schedules the later ones in good time. */
const AHEAD = "7 days"

/** Nothing is saved when a price list starts or ends, so no event tells of it. A task at that moment does. */
export async function schedulePriceDates(container: MedusaContainer): Promise<void> {
  const dates = await select<{ id: string; at: Date }>(
    container,
    `select id, at from price_list, unnest(array[starts_at, ends_at]) at
      where deleted_at is null and status = 'active' and at between now() and now() + interval '${AHEAD}'`,
  )
  for (const [moment, lists] of Map.groupBy(dates, ({ at }) => at.getTime())) {
    const tasks = lists.map(({ id }) => ({ key: `${id}@${moment}`, data: { id } }))
    await schedule(container, CATALOGUE_TASKS.PRICE_DATE, tasks, new Date(moment + AFTER_MS))
  }
}
