import { DocumentText } from "@medusajs/icons"
import { Button, Container, Heading, Input, Select, Text } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { Link } from "react-router-dom"
import type { QuoteStatus } from "../../../modules/quote/types"
import { useQuotes } from "../../hooks/erpnext-sales"
import { useDebounced } from "../../hooks/use-debounced"
import { Loaded } from "../common/loaded"
import { Pager } from "../common/pager"
import { QUOTE_COLORS, QuoteTable } from "./quote-table"
import { useSalesText } from "./use-sales-text"

const PAGE_SIZE = 20

function NoQuotes({ why }: { why: "empty" | "off" | "noMatch" }): ReactElement {
  const { t } = useSalesText()
  return (
    <div role="status" className="flex flex-col items-center gap-y-3 px-6 py-16 text-center">
      <DocumentText className="text-ui-fg-subtle" />
      <div>
        <Text size="small" weight="plus">
          {t(`quotes.${why}Title`)}
        </Text>
        <Text size="small" className="text-ui-fg-subtle">
          {t(`quotes.${why}Text`)}
        </Text>
      </div>
      {why === "off" && (
        <Button size="small" variant="secondary" asChild>
          <Link to="/erpnext">{t("quotes.offAction")}</Link>
        </Button>
      )}
    </div>
  )
}

export function QuoteList(): ReactElement {
  const { t } = useSalesText()
  const [{ page, search, status }, setView] = useState({ page: 0, search: "", status: "all" })
  const change = (changes: object): void => setView({ page: 0, search, status, ...changes })
  const q = useDebounced(search.trim(), 300)
  const filters = { ...(q && { q }), ...(status !== "all" && { status: status as QuoteStatus }) }
  const query = useQuotes({ ...filters, offset: page * PAGE_SIZE, limit: PAGE_SIZE })

  return (
    <Container className="divide-y overflow-hidden p-0">
      <div className="flex flex-wrap items-center justify-between gap-3 px-6 py-4">
        <div>
          <Heading>{t("quotes.title")}</Heading>
          <Text size="small" className="text-ui-fg-subtle">
            {t("quotes.subtitle")}
          </Text>
        </div>
        <div className="flex flex-wrap gap-2">
          <Select size="small" value={status} onValueChange={(value) => change({ status: value })}>
            <Select.Trigger aria-label={t("quotes.filter")} className="w-44">
              <Select.Value />
            </Select.Trigger>
            <Select.Content>
              {["all", ...Object.keys(QUOTE_COLORS)].map((value) => (
                <Select.Item key={value} value={value}>
                  {t(value === "all" ? "quotes.all" : `quotes.status.${value}`)}
                </Select.Item>
              ))}
            </Select.Content>
          </Select>
          <Input
            type="search"
            size="small"
            className="w-60"
            maxLength={140}
            aria-label={t("quotes.search")}
            placeholder={t("quotes.search")}
            value={search}
            onChange={(event) => change({ search: event.target.value })}
          />
        </div>
      </div>
      <Loaded query={query} failure={t("quotes.loadFailed")}>
        {({ quotes, count, enabled }) =>
          count === 0 ? (
            <NoQuotes why={Object.keys(filters).length ? "noMatch" : enabled ? "empty" : "off"} />
          ) : (
            <>
              <QuoteTable quotes={quotes} />
              <Pager page={page} size={PAGE_SIZE} count={count} onChange={(page) => change({ page })} />
            </>
          )
        }
      </Loaded>
    </Container>
  )
}
