import { Drawer, Tabs, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useTranslation } from "react-i18next"
import { useMailPreview, useTestMail } from "../../hooks/mail"
import { ActionError } from "../common/action-error"
import { Loaded } from "../common/loaded"
import { TestButton } from "./test-button"

export function PreviewDrawer({ template, onClose }: { template: string; onClose: () => void }): ReactElement {
  const { t } = useTranslation("mail")
  const query = useMailPreview(template)
  const test = useTestMail(template)
  return (
    <Drawer open onOpenChange={onClose}>
      <Drawer.Content>
        <Drawer.Header>
          <Drawer.Title>{t(`templates.${template}`)}</Drawer.Title>
          <Drawer.Description>{t("preview.example")}</Drawer.Description>
        </Drawer.Header>
        <Drawer.Body className="flex min-h-0 flex-col gap-y-3">
          <Loaded query={query} failure={t("preview.loadFailed")}>
            {({ subject, html, text }) => (
              <Tabs defaultValue="html" className="flex min-h-0 flex-1 flex-col gap-y-3">
                <Text size="small" weight="plus">
                  {subject}
                </Text>
                <Tabs.List>
                  <Tabs.Trigger value="html">{t("preview.html")}</Tabs.Trigger>
                  <Tabs.Trigger value="text">{t("preview.text")}</Tabs.Trigger>
                </Tabs.List>
                <Tabs.Content value="html" className="min-h-0 flex-1">
                  {/* A link would open in a new window, which the sandbox refuses, and so the preview stays. */}
                  <iframe
                    title={subject}
                    sandbox=""
                    srcDoc={html.replace("<head>", '<head><base target="_blank">')}
                    className="size-full rounded-lg border"
                  />
                </Tabs.Content>
                <Tabs.Content value="text" className="txt-small overflow-y-auto whitespace-pre-wrap wrap-anywhere">
                  {text}
                </Tabs.Content>
              </Tabs>
            )}
          </Loaded>
          <ActionError error={test.error} />
        </Drawer.Body>
        <Drawer.Footer>
          <TestButton test={test} />
        </Drawer.Footer>
      </Drawer.Content>
    </Drawer>
  )
}
