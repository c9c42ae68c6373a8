import { ArrowUpTray } from "@medusajs/icons"
import { Text, toast } from "@medusajs/ui"
import { useMutation } from "@tanstack/react-query"
import { type ReactElement, useState } from "react"
import { useNavigate } from "react-router-dom"
import { designNameOf } from "../../../../design/file/file-name"
import { designApi } from "../../../hooks/storefront-designs"
import { FormDrawer } from "../form-drawer"
import { useDesignText } from "../use-design-text"

export function ImportDesignDrawer({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useDesignText()
  const navigate = useNavigate()
  const [file, setFile] = useState<File>()
  const upload = useMutation({
    mutationFn: (chosen: File) => designApi.import(chosen, designNameOf(chosen.name)),
    onSuccess: ({ storefront_design, warnings }) => {
      const description = warnings.some(({ code }) => code === "starter_layout") ? t("import.starterLayout") : undefined
      toast.success(t("import.done", { name: storefront_design.name }), { description })
      navigate(`/storefront-design/${storefront_design.id}`)
    },
  })

  return (
    <FormDrawer
      title={t("import.title")}
      description={t("import.text")}
      submitLabel={t("import.action")}
      canSubmit={file !== undefined}
      request={upload}
      onSubmit={() => file && upload.mutate(file)}
      onClose={onClose}
    >
      <label className="border-ui-border-strong bg-ui-bg-component hover:border-ui-border-interactive focus-within:shadow-borders-focus relative flex flex-col items-center gap-y-2 rounded-lg border border-dashed p-8 text-center">
        <ArrowUpTray className="text-ui-fg-subtle" />
        <Text as="span" size="small" weight="plus" className="break-all">
          {file?.name ?? t("import.choose")}
        </Text>
        <Text as="span" size="small" className="text-ui-fg-subtle">
          {t("import.hint")}
        </Text>
        <input
          type="file"
          accept=".json,.jsonc,.txt,application/json"
          className="absolute inset-0 cursor-pointer opacity-0"
          onChange={({ target }) => {
            setFile(target.files?.[0])
            upload.reset()
            // Lets the same file be chosen again after it has been corrected.
            target.value = ""
          }}
        />
      </label>
    </FormDrawer>
  )
}
