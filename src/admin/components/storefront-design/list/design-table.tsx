import { Table } from "@medusajs/ui"
import type { ReactElement } from "react"
import { Link } from "react-router-dom"
import type { AdminDesignSummary } from "../../../../design/admin-api"
import { DesignBadges } from "../design-badges"
import { useDesignText } from "../use-design-text"
import { DesignActions } from "./design-actions"

export function DesignTable({ designs }: { designs: AdminDesignSummary[] }): ReactElement {
  const { t, time, author } = useDesignText()
  return (
    <div className="overflow-x-auto">
      <Table>
        <Table.Header className="border-t-0">
          <Table.Row>
            <Table.HeaderCell>{t("name")}</Table.HeaderCell>
            <Table.HeaderCell>{t("list.status")}</Table.HeaderCell>
            <Table.HeaderCell>{t("list.saved")}</Table.HeaderCell>
            <Table.HeaderCell>
              <span className="sr-only">{t("list.actions")}</span>
            </Table.HeaderCell>
          </Table.Row>
        </Table.Header>
        <Table.Body className="border-b-0">
          {designs.map((design) => (
            <Table.Row key={design.id} className="relative last:border-b-0">
              <Table.Cell className="max-w-80 truncate">
                <Link
                  to={`/storefront-design/${design.id}`}
                  className="text-ui-fg-base font-medium after:absolute after:inset-0"
                >
                  {design.name}
                </Link>
              </Table.Cell>
              <Table.Cell>
                <DesignBadges design={design} />
              </Table.Cell>
              <Table.Cell className="whitespace-nowrap">
                {t("timeAndAuthor", { time: time(design.saved_at), author: author(design.saved_by) })}
              </Table.Cell>
              <Table.Cell className="relative w-px">
                <DesignActions design={design} />
              </Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
    </div>
  )
}
