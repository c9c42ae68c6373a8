import { Badge, Button, Drawer, Input, Text, toast } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import type { PartyMatch } from "../../../modules/erpnext-order/types"
import { useLinkCustomer, useParties } from "../../hooks/erpnext-sales"
import { useDebounced } from "../../hooks/use-debounced"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { useSalesText } from "./use-sales-text"

type ChooserProps = { customerId: string; onLinked: () => void }

function PartyChooser({ customerId, onLinked }: ChooserProps): ReactElement {
  const { t } = useSalesText()
  const [search, setSearch] = useState("")
  const parties = useParties(useDebounced(search.trim(), 300))
  const link = useLinkCustomer(customerId)
  const choose = ({ doctype, name }: PartyMatch): void => {
    const onSuccess = (): void => {
      toast.success(t("customer.done", { name }))
      onLinked()
    }
    link.mutate({ doctype, name }, { onSuccess })
  }
  const row = (party: PartyMatch): ReactElement => (
    <li key={`${party.doctype}/${party.name}`} className="flex items-center gap-3 py-3">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <Text size="small" weight="plus">
          {party.title ?? party.name}
        </Text>
        <Text size="small" className="text-ui-fg-subtle">
          {[party.name !== party.title && party.name, party.email].filter(Boolean).join(" · ")}
        </Text>
      </div>
      <Badge size="2xsmall">{t(`doctypes.${party.doctype}`)}</Badge>
      <Button
        size="small"
        variant="secondary"
        aria-label={t("customer.chooseNamed", { name: party.name })}
        disabled={link.isPending}
        onClick={() => choose(party)}
      >
        {t("customer.choose")}
      </Button>
    </li>
  )
  return (
    <Drawer.Body className="flex flex-col gap-y-3 overflow-y-auto">
      <Input
        type="search"
        autoFocus
        maxLength={140}
        aria-label={t("customer.search")}
        placeholder={t("customer.search")}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <ActionError error={link.error} />
      <Loaded query={parties} failure={t("customer.searchFailed")}>
        {({ parties: found }) =>
          found.length ? (
            <ul className="divide-y">{found.map(row)}</ul>
          ) : (
            <Text size="small" role="status" className="text-ui-fg-subtle py-8 text-center">
              {t("customer.noMatch")}
            </Text>
          )
        }
      </Loaded>
    </Drawer.Body>
  )
}

export function LinkPartyDrawer({ customerId, label }: { customerId: string; label: string }): ReactElement {
  const { t } = useSalesText()
  const [open, setOpen] = useState(false)
  return (
    <Drawer open={open} onOpenChange={setOpen}>
      <Drawer.Trigger asChild>
        <Button size="small" variant="secondary">
          {label}
        </Button>
      </Drawer.Trigger>
      <Drawer.Content>
        <Drawer.Header>
          <Drawer.Title>{t("customer.drawerTitle")}</Drawer.Title>
          <Drawer.Description>{t("customer.drawerText")}</Drawer.Description>
        </Drawer.Header>
        <PartyChooser customerId={customerId} onLinked={() => setOpen(false)} />
      </Drawer.Content>
    </Drawer>
  )
}
