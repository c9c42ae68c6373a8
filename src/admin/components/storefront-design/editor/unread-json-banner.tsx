import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { Banner } from "./banner"

export function UnreadJsonBanner({ onOpenJson }: { onOpenJson: () => void }): ReactElement {
  const { t } = useDesignText()
  const { dispatch } = useEditor()
  return (
    <Banner tone="warning" text={t("json.unread")}>
      <Button size="small" variant="secondary" onClick={() => dispatch({ type: "discardJson" })}>
        {t("json.discard")}
      </Button>
      <Button size="small" variant="secondary" onClick={onOpenJson}>
        {t("json.return")}
      </Button>
    </Banner>
  )
}
