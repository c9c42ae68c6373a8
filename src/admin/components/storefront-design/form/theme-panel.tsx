import { Alert, Heading, Text } from "@medusajs/ui"
import type { ReactElement } from "react"
import { MIN_CONTRAST, weakContrasts } from "../../../../design/contrast"
import { fieldSchemaOf } from "../../../../design/json-schema"
import { type ThemeColor, themeSchema } from "../../../../design/theme"
import { useEditor } from "../state/editor-context"
import { useDesignText } from "../use-design-text"
import { ObjectFields } from "./object-fields"

export function ThemePanel(): ReactElement {
  const { t, label } = useDesignText()
  const { design, edit } = useEditor()
  const schema = fieldSchemaOf(themeSchema)
  const nameOf = (color: ThemeColor): string => label(schema.properties?.colors.properties?.[color].title ?? color)
  const weak = weakContrasts(design.theme)

  return (
    <section className="flex flex-col gap-y-4 p-4">
      <div>
        <Heading level="h2">{t("theme.title")}</Heading>
        <Text size="small" className="text-ui-fg-subtle">
          {t("theme.text")}
        </Text>
      </div>
      <ObjectFields
        schema={schema}
        value={design.theme}
        path={["theme"]}
        onChange={(theme, typedIn) => edit({ ...design, theme }, { merge: typedIn?.join(".") })}
      />
      {weak.length > 0 && (
        <Alert role="status" variant="warning" className="sticky bottom-4">
          {weak.map(({ text, behind, ratio }) => (
            <p key={text + behind}>
              {t("theme.weakPair", { text: nameOf(text), behind: nameOf(behind), ratio: Math.floor(ratio * 10) / 10 })}
            </p>
          ))}
          <p className="text-ui-fg-subtle">{t("theme.weakAdvice", { minimum: MIN_CONTRAST })}</p>
        </Alert>
      )}
    </section>
  )
}
