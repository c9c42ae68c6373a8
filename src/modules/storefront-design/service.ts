import type { EntityManager } from "@medusajs/framework/mikro-orm/knex"
import type { Context } from "@medusajs/framework/types"
import { InjectTransactionManager, MedusaContext, MedusaError, MedusaService } from "@medusajs/framework/utils"
import { type ResolvedOptions, resolveOptions, type SuiteOptions } from "../merchant-suite/options"
import { assertRevision } from "./assert-revision"
import { checksumOf } from "./checksum"
import { StorefrontDesign } from "./models/storefront-design"
import { StorefrontDesignSchedule } from "./models/storefront-design-schedule"
import { StorefrontDesignVersion } from "./models/storefront-design-version"
import type { Author, DesignAt, DesignRow, Publication, Release, ScheduledRelease, VersionRow } from "./types"

type Transaction = Context<EntityManager>

function releaseOf({ document, checksum, css, author_id, author_name }: Release): Release {
  return { document, checksum, css, author_id, author_name }
}

class StorefrontDesignModuleService extends MedusaService({
  StorefrontDesign,
  StorefrontDesignVersion,
  StorefrontDesignSchedule,
}) {
  protected readonly options_: ResolvedOptions

  constructor(container: Record<string, unknown>, options?: SuiteOptions) {
    super(container, options)
    this.options_ = resolveOptions(options)
  }

  async getStorefront(): Promise<{ url: string; uses_design_file: boolean }> {
    const { storefrontUrl, usesDesignFile } = this.options_
    return { url: storefrontUrl, uses_design_file: usesDesignFile }
  }

  async findLiveVersion(): Promise<VersionRow | undefined> {
    const [version] = await this.listStorefrontDesignVersions(
      { design: { is_live: true } },
      { order: { number: "DESC" }, take: 1 },
    )
    return version
  }

  async retrieveVersionOf(design_id: string, id: string): Promise<VersionRow> {
    const [version] = await this.listStorefrontDesignVersions({ id, design_id })
    if (!version)
      throw new MedusaError(MedusaError.Types.NOT_FOUND, "This design has no such version. Reload its history.")
    return version
  }

  /** Answers the design as it was before the save. */
  @InjectTransactionManager()
  async saveDraft(
    { id, revision, name, document, ...author }: DesignAt & Author & { name?: string; document?: string },
    @MedusaContext() context: Transaction = {},
  ): Promise<DesignRow> {
    const before = await this.takeTurn_(id, context)
    assertRevision(before, revision)
    await this.updateStorefrontDesigns(
      {
        id,
        ...author,
        ...(name !== undefined && { name }),
        ...(document !== undefined && { document, checksum: checksumOf(document) }),
        revision: revision + 1,
        saved_at: new Date(),
      },
      context,
    )
    return before
  }

  @InjectTransactionManager()
  async publishRelease(
    { id, revision, release }: DesignAt & { release: Release },
    @MedusaContext() context: Transaction = {},
  ): Promise<Publication> {
    const design = await this.takeTurn_(id, context)
    assertRevision(design, revision)
    return this.goLive_(design, release, context)
  }

  /** The schedule is removed in the transaction that publishes it, so it fires once however many workers try. */
  @InjectTransactionManager()
  async publishSchedule(id: string, @MedusaContext() context: Transaction = {}): Promise<Publication | null> {
    await this.waitForOtherWriters_(context)
    const [schedule] = await this.listStorefrontDesignSchedules({ id }, {}, context)
    if (!schedule) return null
    await this.deleteStorefrontDesignSchedules(id, context)
    const design = await this.retrieveStorefrontDesign(schedule.design_id, {}, context)
    return this.goLive_(design, releaseOf(schedule), context)
  }

  @InjectTransactionManager()
  async undoPublication(
    { design_id, version_id, is_new_version, previous: { live_id, ...published } }: Publication,
    @MedusaContext() context: Transaction = {},
  ): Promise<void> {
    await this.waitForOtherWriters_(context)
    if (is_new_version) await this.deleteStorefrontDesignVersions(version_id, context)
    await this.updateStorefrontDesigns({ id: design_id, ...published }, context)
    await this.setLive_(live_id, context)
  }

  @InjectTransactionManager()
  async scheduleRelease(
    { id, revision, release, publish_at }: DesignAt & ScheduledRelease,
    @MedusaContext() context: Transaction = {},
  ): Promise<ScheduledRelease | null> {
    assertRevision(await this.takeTurn_(id, context), revision)
    return this.replaceSchedule(id, { release, publish_at }, context)
  }

  /** A design has at most one waiting publish. Answers the one that was there. */
  @InjectTransactionManager()
  async replaceSchedule(
    design_id: string,
    next: ScheduledRelease | null,
    @MedusaContext() context: Transaction = {},
  ): Promise<ScheduledRelease | null> {
    await this.takeTurn_(design_id, context)
    const [waiting] = await this.listStorefrontDesignSchedules({ design_id }, {}, context)
    if (waiting) await this.deleteStorefrontDesignSchedules(waiting.id, context)
    if (next)
      await this.createStorefrontDesignSchedules({ ...next.release, design_id, publish_at: next.publish_at }, context)
    return waiting ? { release: releaseOf(waiting), publish_at: waiting.publish_at } : null
  }

  /** Its waiting publish goes with it. */
  @InjectTransactionManager()
  async removeDesign(id: string, @MedusaContext() context: Transaction = {}): Promise<void> {
    if ((await this.takeTurn_(id, context)).is_live) {
      const message = "The live design cannot be deleted. Publish another design first."
      throw new MedusaError(MedusaError.Types.NOT_ALLOWED, message)
    }
    await this.replaceSchedule(id, null, context)
    await this.softDeleteStorefrontDesigns(id, {}, context)
  }

  // A publish touches two designs, and writes are rare, so all of them queue on one lock. It is PostgreSQL's
  // because it must end with the transaction, even when the process does not get to release it.
  private async waitForOtherWriters_(context: Transaction): Promise<void> {
    await context.transactionManager?.execute("select pg_advisory_xact_lock(hashtext('storefront_design'))")
  }

  private async takeTurn_(id: string, context: Transaction): Promise<DesignRow> {
    await this.waitForOtherWriters_(context)
    return this.retrieveStorefrontDesign(id, {}, context)
  }

  private async goLive_(design: DesignRow, release: Release, context: Transaction): Promise<Publication> {
    const { id, published_checksum, published_at } = design
    const [newest] = await this.listStorefrontDesignVersions(
      { design_id: id },
      { select: ["id", "number", "checksum"], order: { number: "DESC" }, take: 1 },
      context,
    )
    const is_new_version = newest?.checksum !== release.checksum
    const number = (newest?.number ?? 0) + 1
    const version = is_new_version
      ? await this.createStorefrontDesignVersions({ ...release, design_id: id, number }, context)
      : newest
    await this.updateStorefrontDesigns({ id, published_checksum: release.checksum, published_at: new Date() }, context)
    const live_id = await this.setLive_(id, context)
    return {
      design_id: id,
      version_id: version.id,
      is_new_version,
      previous: { live_id, published_checksum, published_at },
    }
  }

  /** Answers the design that was live before. */
  private async setLive_(id: string | null, context: Transaction): Promise<string | null> {
    const [live] = await this.listStorefrontDesigns({ is_live: true }, { select: ["id"] }, context)
    if (live?.id === id) return id
    if (live) await this.updateStorefrontDesigns({ id: live.id, is_live: false }, context)
    // The unique index on is_live is checked row by row, so the old design must step down first.
    await context.transactionManager?.flush()
    if (id) await this.updateStorefrontDesigns({ id, is_live: true }, context)
    return live?.id ?? null
  }
}

export default StorefrontDesignModuleService
