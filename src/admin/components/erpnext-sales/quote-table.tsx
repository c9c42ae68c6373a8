import { StatusBadge, Table } from "@medusajs/ui"
import type { ReactElement } from "react"
import { Link } from "react-router-dom"
import type { AdminQuote } from "../../../modules/quote/types"
import { DeskLink, LINK } from "./desk-link"
import { useSalesText } from "./use-sales-text"

export const QUOTE_COLORS = {
  requested: "orange",
  ready: "blue",
  accepted: "green",
  declined: "red",
  expired: "grey",
  withdrawn: "grey",
} as const

const COLUMNS = ["quote", "date", "customer", "status", "quotation", "validTill", "total"]

function QuoteRow({ quote }: { quote: AdminQuote }): ReactElement {
  const { t, money, date } = useSalesText()
  const { offer, quotation, problem, order_id } = quote
  return (
    <Table.Row className="whitespace-nowrap">
      <Table.Cell>#{quote.display_id}</Table.Cell>
      <Table.Cell>{date(quote.created_at)}</Table.Cell>
      <Table.Cell>
        <Link to={`/customers/${quote.customer_id}`} className={LINK}>
          {quote.email ?? t("quotes.noEmail")}
        </Link>
      </Table.Cell>
      <Table.Cell>
        <div className="flex items-center gap-3">
          <StatusBadge color={QUOTE_COLORS[quote.status]}>{t(`quotes.status.${quote.status}`)}</StatusBadge>
          {order_id && (
            <Link to={`/orders/${order_id}`} className={LINK}>
              {t("quotes.viewOrder")}
            </Link>
          )}
        </div>
      </Table.Cell>
      <Table.Cell>
        <div className="flex items-center gap-3">
          {quotation?.url ? <DeskLink name={quotation.name} url={quotation.url} /> : quotation?.name}
          {!quotation && !problem && t("quotes.sending")}
          {problem && (
            <Link to="/erpnext" title={problem} className="text-ui-fg-error underline">
              {t("quotes.problem")}
            </Link>
          )}
        </div>
      </Table.Cell>
      <Table.Cell>{offer?.valid_till ? date(offer.valid_till, { timeZone: "UTC" }) : "–"}</Table.Cell>
      <Table.Cell className="text-right">{offer ? money(offer.total, offer.currency_code) : "–"}</Table.Cell>
    </Table.Row>
  )
}

export function QuoteTable({ quotes }: { quotes: AdminQuote[] }): ReactElement {
  const { t } = useSalesText()
  return (
    <div className="overflow-x-auto">
      <Table>
        <Table.Header className="border-t-0">
          <Table.Row>
            {COLUMNS.map((column) => (
              <Table.HeaderCell key={column} className="whitespace-nowrap last:text-right">
                {t(`quotes.columns.${column}`)}
              </Table.HeaderCell>
            ))}
          </Table.Row>
        </Table.Header>
        <Table.Body className="border-b-0">
          {quotes.map((quote) => (
            <QuoteRow key={quote.id} quote={quote} />
          ))}
        </Table.Body>
      </Table>
    </div>
  )
}
