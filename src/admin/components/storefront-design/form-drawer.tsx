import { Alert, Button, Drawer } from "@medusajs/ui"
import type { ReactElement, ReactNode } from "react"
import { useErrorMessage } from "../../hooks/use-error-message"
import { useDesignText } from "./use-design-text"

type FormDrawerProps = {
  title: string
  description: string
  submitLabel: string
  canSubmit?: boolean
  request?: { isPending: boolean; error: unknown }
  onSubmit: () => void
  onClose: () => void
  children: ReactNode
}

/** A form that stays open, with what was typed, when its request fails. */
export function FormDrawer({ canSubmit = true, request, children, ...props }: FormDrawerProps): ReactElement {
  const { t } = useDesignText()
  const messageOf = useErrorMessage()
  return (
    <Drawer open onOpenChange={props.onClose}>
      <Drawer.Content>
        <Drawer.Header>
          <Drawer.Title>{props.title}</Drawer.Title>
        </Drawer.Header>
        <form
          className="flex min-h-0 flex-1 flex-col"
          onSubmit={(event) => {
            event.preventDefault()
            if (canSubmit && !request?.isPending) props.onSubmit()
          }}
        >
          <Drawer.Body className="flex flex-col gap-y-5 overflow-y-auto">
            <Drawer.Description className="txt-small text-ui-fg-subtle">{props.description}</Drawer.Description>
            {children}
          </Drawer.Body>
          {Boolean(request?.error) && (
            <Alert role="alert" variant="error" className="mx-6 mb-4">
              {messageOf(request?.error)}
            </Alert>
          )}
          <Drawer.Footer>
            <Button type="button" size="small" variant="secondary" onClick={props.onClose}>
              {t("cancel")}
            </Button>
            <Button type="submit" size="small" disabled={!canSubmit} isLoading={request?.isPending}>
              {props.submitLabel}
            </Button>
          </Drawer.Footer>
        </form>
      </Drawer.Content>
    </Drawer>
  )
}
