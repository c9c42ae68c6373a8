import { Input } from "@medusajs/ui"
import { type ReactElement, useState } from "react"
import { addContentPage, slugFrom } from "../../../../design/edit/content-pages"
import { pageArea } from "../../../../design/nodes"
import { contentPageKey, contentPageSlugs, slugOf } from "../../../../design/pages"
import { FormDrawer } from "../form-drawer"
import { FieldFrame } from "../form/field-frame"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"

export function AddPageDrawer({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useDesignText()
  const { design, edit, dispatch } = useEditor()
  const [title, setTitle] = useState("")
  const [typedSlug, setSlug] = useState<string>()
  const slug = typedSlug ?? slugFrom(title)
  const fault = !slugOf(contentPageKey(slug))
    ? t("page.badSlug")
    : contentPageSlugs(design).includes(slug) && t("page.slugTaken")

  const add = (): void => {
    edit(addContentPage(design, slug, title.trim()))
    dispatch({ type: "open", area: pageArea(contentPageKey(slug)) })
    onClose()
  }
  return (
    <FormDrawer
      title={t("page.add")}
      description={t("page.text")}
      submitLabel={t("page.submit")}
      canSubmit={title.trim() !== "" && !fault}
      onSubmit={add}
      onClose={onClose}
    >
      <FieldFrame title={t("page.title")}>
        {(input) => (
          <Input
            {...input}
            autoFocus
            maxLength={200}
            value={title}
            onChange={(event) => setTitle(event.target.value)}
          />
        )}
      </FieldFrame>
      <FieldFrame
        title={t("page.slug")}
        hint={t("page.address", { slug: slug || "…" })}
        problem={fault && (title || slug) ? { severity: "error", advice: fault } : undefined}
      >
        {(input) => <Input {...input} maxLength={200} value={slug} onChange={(event) => setSlug(event.target.value)} />}
      </FieldFrame>
    </FormDrawer>
  )
}
