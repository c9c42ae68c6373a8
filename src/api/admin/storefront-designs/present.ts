import type { AdminDesignSummary, AdminVersion, DesignAuthor } from "../../../design/admin-api"
import type { Author, DesignRow, VersionRow } from "../../../modules/storefront-design/types"

/** Everything but the documents, which can be a megabyte each. */
export const SUMMARY_FIELDS = [
  ...["id", "name", "revision", "is_live", "checksum", "published_checksum", "published_at"],
  ...["saved_at", "author_id", "author_name", "created_at"],
  ...["schedule.publish_at", "schedule.checksum", "schedule.author_id", "schedule.author_name"],
]
export const VERSION_FIELDS = ["id", "number", "author_id", "author_name", "created_at"]

function presentAuthor({ author_id, author_name }: Author): DesignAuthor | null {
  return author_id ? { id: author_id, name: author_name } : null
}

export function presentSummary(design: DesignRow): AdminDesignSummary {
  const { id, name, revision, is_live, checksum, schedule } = design
  return {
    id,
    name,
    revision,
    is_live,
    has_unpublished_changes: checksum !== design.published_checksum,
    saved_at: design.saved_at.toISOString(),
    saved_by: presentAuthor(design),
    published_at: design.published_at?.toISOString() ?? null,
    schedule: schedule
      ? {
          publish_at: schedule.publish_at.toISOString(),
          author: presentAuthor(schedule),
          matches_draft: schedule.checksum === checksum,
        }
      : null,
    created_at: design.created_at.toISOString(),
  }
}

export function presentVersion(version: VersionRow): AdminVersion {
  const { id, number, created_at } = version
  return { id, number, author: presentAuthor(version), created_at: created_at.toISOString() }
}
