import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import type { Context } from "@medusajs/framework/types"
import { InjectManager, MedusaContext, MedusaService } from "@medusajs/framework/utils"
import { TAGS } from "../../helpers/cache-tags"
import type { ChangesResponse, HandleType } from "../../helpers/catalogue-api"
import { distinct } from "../../helpers/lists"
import { CatalogueChange } from "./models/catalogue-change"
import { KnownHandle } from "./models/known-handle"

type Db = Context<EntityManager>

const CHANGES = "merchant_suite_catalogue_change"
const HANDLES = "merchant_suite_known_handle"
/** A storefront that is further behind than this starts over. */
const MAX_BEHIND = 200

export default class CatalogueModuleService extends MedusaService({ CatalogueChange, KnownHandle }) {
  /** The lock makes changes appear in the order of their ids, so that no reader passes one by. */
  @InjectManager()
  async addChange(tags: string[], productIds: string[], @MedusaContext() context: Db = {}): Promise<void> {
    await context.manager!.getKnex().transaction(async (db) => {
      await db.raw("select pg_advisory_xact_lock(hashtext(?))", [CHANGES])
      await db(CHANGES).insert({ tags, product_ids: productIds })
    })
  }

  /** A cursor that is unknown, as after a restored backup, gets the tag `all`. */
  @InjectManager()
  async readChanges(after: number | undefined, @MedusaContext() context: Db = {}): Promise<ChangesResponse> {
    const changes = context.manager!.getKnex()<{ id: number; tags: string[] }>(CHANGES)
    if (after !== undefined) {
      const rows = await changes.clone().select("id", "tags").where("id", ">=", after).orderBy("id").limit(MAX_BEHIND)
      const isKnown = after === 0 || rows[0]?.id === after
      const tags = distinct(rows.flatMap((row) => (row.id > after ? row.tags : [])))
      if (isKnown && rows.length < MAX_BEHIND) return { cursor: rows.at(-1)?.id ?? 0, tags }
    }
    const last = await changes.orderBy("id", "desc").first("id")
    return { cursor: last?.id ?? 0, tags: [TAGS.ALL] }
  }

  /** Keeps the last one whatever its age, because it is the storefronts' cursor. */
  @InjectManager()
  async forgetChanges(before: Date, @MedusaContext() context: Db = {}): Promise<void> {
    const db = context.manager!.getKnex()
    await db(CHANGES).where("created_at", "<", before).where("id", "<", db(CHANGES).max("id")).delete()
  }

  /** A handle that another record once had now belongs to this one. Gives every handle that the records ever had. */
  @InjectManager()
  async addHandles(
    type: HandleType,
    records: { id: string; handle: string | null }[],
    @MedusaContext() context: Db = {},
  ): Promise<string[]> {
    const db = context.manager!.getKnex()
    const ids = records.map(({ id }) => id)
    await db.raw(
      `insert into ${HANDLES} as known (id, handle, record_id)
        select :type || ':' || handle, handle, id from unnest(:ids::text[], :handles::text[]) given (id, handle)
        where handle is not null order by handle
        on conflict (id) do update set record_id = excluded.record_id where known.record_id <> excluded.record_id`,
      { type, ids, handles: records.map(({ handle }) => handle) },
    )
    return db(HANDLES).whereRaw("record_id = any(?) and deleted_at is null", [ids]).pluck("handle")
  }
}
