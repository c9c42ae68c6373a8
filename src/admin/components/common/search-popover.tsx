import { Popover } from "@medusajs/ui"
import { Command } from "cmdk"
import { type ReactElement, type ReactNode, useState } from "react"

export type SearchOption = { value: string; title: string; detail?: string }
export type SearchGroup = { heading?: string; options: SearchOption[] }

/** `content` is drawn only while the popover is open, so its queries run only then. */
export function SearchPopover({
  trigger,
  content,
}: {
  trigger: ReactElement
  content: (close: () => void) => ReactNode
}): ReactElement {
  const [isOpen, setOpen] = useState(false)
  return (
    <Popover modal open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Content collisionPadding={16} className="flex w-80 flex-col p-0">
        {content(() => setOpen(false))}
      </Popover.Content>
    </Popover>
  )
}

type SearchListProps = {
  label: string
  search: string
  onSearch: (search: string) => void
  groups: SearchGroup[]
  /** Shown under the options: loading, failure, or that nothing matches. */
  status?: ReactNode
  onPick: (value: string) => void
}

export function SearchList({ label, search, onSearch, groups, status, onPick }: SearchListProps): ReactElement {
  return (
    <Command label={label} shouldFilter={false} className="flex min-h-0 flex-col">
      <Command.Input
        value={search}
        onValueChange={onSearch}
        placeholder={label}
        className="txt-compact-small placeholder:text-ui-fg-muted border-b bg-transparent px-3 py-2.5 outline-none"
      />
      <Command.List label={label} className="max-h-96 overflow-y-auto p-1">
        {groups
          .filter(({ options }) => options.length > 0)
          .map(({ heading, options }, index) => (
            <Command.Group
              key={heading ?? index}
              heading={
                heading && (
                  <span className="txt-compact-xsmall-plus text-ui-fg-subtle block px-2 pb-1 pt-2">{heading}</span>
                )
              }
            >
              {options.map(({ value, title, detail }) => (
                <Command.Item
                  key={value}
                  value={value}
                  onSelect={() => onPick(value)}
                  className="data-[selected=true]:bg-ui-bg-base-hover cursor-pointer rounded-md px-2 py-1.5"
                >
                  <span className="txt-compact-small-plus block">{title}</span>
                  <span className="txt-compact-xsmall text-ui-fg-subtle block">{detail}</span>
                </Command.Item>
              ))}
            </Command.Group>
          ))}
      </Command.List>
      {status && (
        <div role="status" className="txt-compact-small text-ui-fg-subtle px-3 pb-4 pt-2 text-center">
          {status}
        </div>
      )}
    </Command>
  )
}
