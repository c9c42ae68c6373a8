import { Button, Heading, Text, toast } from "@medusajs/ui"
import type { ReactElement } from "react"
import { removeContentPage, setPageDetails } from "../../../../design/edit/content-pages"
import { fieldSchemaOf } from "../../../../design/json-schema"
import { pageDetailsSchema } from "../../../../design/pages"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { ObjectFields } from "./object-fields"

export function PagePanel({ slug }: { slug: string }): ReactElement {
  const { t } = useDesignText()
  const { design, edit } = useEditor()
  const remove = (): void => {
    edit(removeContentPage(design, slug))
    toast.success(t("page.deleted"))
  }
  return (
    <section className="flex flex-col gap-y-4 border-b p-4">
      <div>
        <Heading level="h2">{t("page.settings")}</Heading>
        <Text size="small" className="text-ui-fg-subtle break-words">
          {t("page.address", { slug })}
        </Text>
      </div>
      <ObjectFields
        schema={fieldSchemaOf(pageDetailsSchema)}
        value={design.pageDetails?.[slug]}
        path={["pageDetails", slug]}
        onChange={(details, typedIn) => edit(setPageDetails(design, slug, details), { merge: typedIn?.join(".") })}
      />
      <Button size="small" variant="secondary" onClick={remove}>
        {t("page.delete")}
      </Button>
    </section>
  )
}
