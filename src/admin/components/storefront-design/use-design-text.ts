import type { TFunction } from "i18next"
import { useMemo } from "react"
import { useTranslation } from "react-i18next"
import type { DesignAuthor } from "../../../design/admin-api"

export type DesignText = {
  t: TFunction
  /** Translates text from the component catalogue, whose English is its own default. */
  label: (english: string) => string
  time: (iso: string) => string
  author: (author: DesignAuthor | null) => string
}

// The dashboard writes some of its languages without a hyphen, such as ptBR.
function localeOf(language: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(language.replace(/^([a-z]{2})([A-Z]{2})$/, "$1-$2"))[0]
  } catch {
    return undefined
  }
}

export function useDesignText(): DesignText {
  const { t, i18n } = useTranslation("storefrontDesign")
  return useMemo(() => {
    const format = new Intl.DateTimeFormat(localeOf(i18n.language), { dateStyle: "medium", timeStyle: "short" })
    return {
      t,
      label: (english) =>
        t(`catalogue.${english.toLowerCase().replace(/[^a-z0-9]+/g, "_")}`, { defaultValue: english }),
      time: (iso) => format.format(new Date(iso)),
      author: (author) => author?.name ?? t("apiClient"),
    }
  }, [t, i18n.language])
}
