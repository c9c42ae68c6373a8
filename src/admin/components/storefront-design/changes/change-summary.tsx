import { Badge, Text } from "@medusajs/ui"
import { type ReactElement, type ReactNode, useMemo } from "react"
import { compareDesigns, isUnchanged } from "../../../../design/compare/compare-designs"
import type { NodeChange } from "../../../../design/compare/compare-nodes"
import { readNode } from "../../../../design/nodes"
import type { Design } from "../../../../design/types"
import { nodeDetail, useDesignNames } from "../use-design-names"
import { useDesignText } from "../use-design-text"
import { FieldChanges } from "./field-changes"

const COLORS = {
  added: "green",
  removed: "red",
  edited: "blue",
  moved: "purple",
  hidden: "grey",
  shown: "grey",
} as const

function KindBadge({ kind }: { kind: NodeChange["kind"] }): ReactElement {
  const { t } = useDesignText()
  return (
    <Badge size="2xsmall" color={COLORS[kind]} className="shrink-0">
      {t(`changes.${kind}`)}
    </Badge>
  )
}

function Section({ title, badge, children }: { title: string; badge?: ReactNode; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} className="flex flex-col gap-y-2 px-3 py-2.5">
      <h3 className="txt-compact-small-plus flex items-center gap-x-2">
        {title} {badge}
      </h3>
      {children}
    </section>
  )
}

export function ChangeSummary({ before, after }: { before: Design; after: Design }): ReactElement {
  const { t } = useDesignText()
  const { componentName, areaName } = useDesignNames()
  const changes = useMemo(() => compareDesigns(before, after), [before, after])
  if (isUnchanged(changes)) return <Text size="small">{t("changes.none")}</Text>

  return (
    <div className="divide-y rounded-lg border">
      {changes.areas.map(({ area, page, details, nodes }) => (
        <Section
          key={area}
          title={areaName(page === "removed" ? before : after, area)}
          badge={page && <KindBadge kind={page} />}
        >
          {details.length > 0 && <FieldChanges fields={details} />}
          {nodes.map((change, index) => {
            const { key, body } = readNode(change.node)
            return (
              <div key={index} className="flex flex-col gap-y-1">
                <div className="txt-compact-small flex items-center gap-x-2">
                  <KindBadge kind={change.kind} /> <span className="shrink-0">{componentName(key)}</span>{" "}
                  <span className="text-ui-fg-subtle truncate">{nodeDetail(body)}</span>
                </div>
                {change.kind === "edited" && <FieldChanges fields={change.fields} />}
              </div>
            )
          })}
        </Section>
      ))}
      {(["theme", "other"] as const).map(
        (part) =>
          changes[part].length > 0 && (
            <Section key={part} title={t(`changes.${part}`)}>
              <FieldChanges fields={changes[part]} />
            </Section>
          ),
      )}
    </div>
  )
}
